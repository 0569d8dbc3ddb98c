package dev.axle.suite.platform;

import static dev.axle.suite.platform.DesktopOwner.readField;
import static dev.axle.suite.platform.Machine.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.internal.linux.process.Executables;
import dev.axle.model.Attribute;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.suite.apps.AppLog;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PrivateDesktopTest {
  private static final List<String> NEEDED_PROGRAMS =
      List.of(
          "Xvfb",
          "xkbcomp",
          "openbox",
          "dbus-daemon",
          "dbus-send",
          "setsid",
          "prlimit",
          "cat",
          "echo",
          "grep",
          "cut",
          "sort",
          "sleep",
          "rm");

  private Desktop desktop;

  @BeforeClass
  public void start() {
    desktop =
        Desktop.startPrivate(
            DesktopOptions.defaults().withSize(1400, 900).withLayout("us(dvorak),ru").withScale(2));
    desktop.setTimeout(AppLog.PATIENCE);
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @Test
  public void itHasTheSizeAndLayoutThatWereAskedFor() {
    assertThat(desktop.screenSize()).isEqualTo(new Size(1400, 900));
    assertThat(Machine.run(desktop.environment(), "xdotool", "getdisplaygeometry").output())
        .isEqualTo("1400 900\n");
    assertThat(Machine.run(desktop.environment(), "setxkbmap", "-print").output())
        .contains("us(dvorak)+ru:2");
  }

  @Test
  public void applicationsAreDrawnAtItsScale() {
    App app = desktop.launch(WindowsApp.named("scaled"));

    assertThat(app.find(Role.BUTTON, "Paint").get(Attribute.SIZE)).isEqualTo(new Size(800, 600));
    app.kill();
  }

  @Test
  public void itAdmitsNobodyWithoutItsCookieAndListensOnNoPort() throws IOException {
    Map<String, String> stranger = new HashMap<>(desktop.environment());
    stranger.put("XAUTHORITY", "/dev/null");
    int port = 6000 + Integer.parseInt(stranger.get("DISPLAY").substring(1));

    assertThat(Machine.run(desktop.environment(), "xprop", "-root").exitCode()).isZero();
    assertThat(Machine.run(stranger, "xprop", "-root").output()).contains("Authorization required");
    assertThat(Files.getPosixFilePermissions(Path.of(stranger.get("HOME")).getParent()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThatThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), port).close())
        .isInstanceOf(ConnectException.class);
  }

  @Test
  public void aDesktopStartedFromInsideAnotherLeavesThatOneAlone() throws IOException {
    Map<String, String> outer = desktop.environment();
    String propertiesBefore = Machine.run(outer, "xprop", "-root", "AT_SPI_BUS").output();
    ProcessBuilder builder = Machine.java(List.of(), DesktopOwner.class);
    builder.environment().putAll(outer);
    builder.environment().put("WAYLAND_DISPLAY", "wayland-9");
    builder.environment().put("NO_AT_BRIDGE", "1");
    builder.environment().put("OWN_SETTING", "kept");

    Process owner = Machine.start(builder);
    try {
      String folder = readField(owner.inputReader(UTF_8), "folder");
      long inner = Machine.processOf(Map.of("XDG_RUNTIME_DIR", folder), "galculator");

      assertThat(Machine.processFile(inner, "environ"))
          .contains("OWN_SETTING=kept")
          .doesNotContain("WAYLAND_DISPLAY", "NO_AT_BRIDGE", "GDK_SCALE")
          .doesNotContain("DISPLAY=" + outer.get("DISPLAY") + "\0")
          .doesNotContain(Path.of(outer.get("HOME")).getParent().toString());
      assertThat(desktop.apps()).extracting(App::pid).doesNotContain(inner);
    } finally {
      owner.getOutputStream().close();
      owner.onExit().join();
    }
    assertThat(Path.of(outer.get("XDG_CONFIG_HOME"), "galculator")).doesNotExist();
    assertThat(Machine.run(outer, "xprop", "-root", "AT_SPI_BUS").output())
        .contains("unix:")
        .isEqualTo(propertiesBefore);
  }

  @Test
  public void closingEndsEveryProcessAndRemovesEveryFile() {
    Desktop doomed = Desktop.startPrivate();
    Map<String, String> environment;
    long daemon;
    Process guest;
    try (doomed) {
      environment = doomed.environment();
      daemon = DesktopOwner.launchWithDaemon(doomed);
      guest = Machine.start(Machine.command(environment, List.of("sleep", "600")));
      assertThat(Machine.processesOf(environment.get("XDG_RUNTIME_DIR"))).hasSizeGreaterThan(5);
      assertThat(Machine.isRunning(daemon)).isTrue();
    }

    assertThat(Machine.processesOf(environment.get("XDG_RUNTIME_DIR"))).isEmpty();
    assertThat(Machine.isRunning(daemon)).isFalse();
    assertThat(Machine.isRunning(guest.pid())).isFalse();
    assertThat(Path.of(environment.get("HOME")).getParent()).doesNotExist();
    assertThat(Path.of("/tmp/.X11-unix/X" + environment.get("DISPLAY").substring(1)))
        .doesNotExist();
    doomed.close();
  }

  @Test
  public void killingTheJvmEndsEveryProcessAndRemovesEveryFile() throws IOException {
    Process owner = Machine.start(Machine.java(List.of(), DesktopOwner.class));
    long daemon;
    String folder;
    List<ProcessHandle> children;
    try {
      daemon = Long.parseLong(readField(owner.inputReader(UTF_8), "daemon"));
      folder = readField(owner.inputReader(UTF_8), "folder");
      children = owner.descendants().toList();
      assertThat(Machine.isRunning(daemon)).isTrue();
    } finally {
      owner.toHandle().destroyForcibly();
    }

    eventually("the files have gone", () -> !Files.exists(Path.of(folder).getParent()));
    assertThat(Machine.processesOf(folder)).isEmpty();
    assertThat(Machine.isRunning(daemon)).isFalse();
    eventually(
        "the helpers have ended",
        () -> children.stream().noneMatch(child -> Machine.isRunning(child.pid())));
  }

  @Test
  public void closingAnAttachedDesktopEndsOnlyWhatItLaunched() {
    App others = desktop.launch(WindowsApp.named("others"));
    long own;
    try (Desktop attached = Desktop.attach(desktop.environment())) {
      own = attached.launch(WindowsApp.named("own")).pid();
      assertThat(attached.app("OTHERS").pid()).isEqualTo(others.pid());
    }

    assertThat(Machine.isRunning(own)).isFalse();
    assertThat(Machine.isRunning(others.pid())).isTrue();
    others.kill();
  }

  @Test
  public void withACompositorThatIsNotThereTheTreeWorksAndInputNamesItsSocket() {
    Map<String, String> wayland = new HashMap<>(desktop.environment());
    wayland.put("WAYLAND_DISPLAY", "wayland-9");
    try (Desktop attached = Desktop.attach(wayland)) {
      App app = attached.launch(WindowsApp.named("wayland"));

      app.find(Role.BUTTON, "Paint").press();

      eventually("the button was pressed", () -> app.output().contains("painted"));
      assertThatThrownBy(attached::keyboard)
          .isInstanceOf(NoDesktopException.class)
          .hasMessageContainingAll("wayland-9", "WAYLAND_DISPLAY");
    }
  }

  @Test
  public void withNoDisplayTheErrorPointsToAPrivateDesktop() {
    assertThatThrownBy(() -> Desktop.attach(Map.of()))
        .isInstanceOf(NoDesktopException.class)
        .hasMessageContainingAll("DISPLAY is not set", "ax desktop");
  }

  @DataProvider
  public Object[] badLayouts() {
    return new Object[] {"klingon", "us(nonesuch)", "us; reboot", "-print", ""};
  }

  @Test(dataProvider = "badLayouts")
  public void aBadLayoutIsNamedAndLeavesNothingRunning(String layout) {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();

    assertThatThrownBy(() -> Desktop.startPrivate(DesktopOptions.defaults().withLayout(layout)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll('"' + layout + '"', "us(dvorak)");
    eventually(
        "its processes have ended",
        () -> ProcessHandle.current().children().allMatch(before::contains));
  }

  @DataProvider
  public Object[][] missingPrograms() {
    return new Object[][] {{"Xvfb", "xvfb"}, {"openbox", "openbox"}};
  }

  @Test(dataProvider = "missingPrograms")
  public void aMissingProgramIsNamedWithItsPackage(String missing, String debianPackage)
      throws IOException {
    Path path = Files.createTempDirectory("axle-path");
    try {
      for (String name : NEEDED_PROGRAMS) {
        Files.createSymbolicLink(
            path.resolve(name), Executables.find(name, System.getenv()).orElseThrow());
      }
      Files.delete(path.resolve(missing));
      ProcessBuilder owner = Machine.java(List.of(), DesktopOwner.class);
      owner.environment().put("PATH", path.toString());

      assertThat(Machine.run(owner).output())
          .contains("no desktop: The program " + missing, "apt-get install " + debianPackage);
    } finally {
      MoreFiles.deleteRecursively(path);
    }
  }
}
