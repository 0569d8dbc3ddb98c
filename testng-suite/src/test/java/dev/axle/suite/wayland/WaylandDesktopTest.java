package dev.axle.suite.wayland;

import static dev.axle.suite.platform.Machine.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Launch;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.Size;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.platform.DesktopOwner;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Private Wayland desktops: what programs find on them, and what they leave behind. */
@Test(groups = "wayland")
public class WaylandDesktopTest {
  @DataProvider
  public Object[] compositors() {
    return new Object[] {SessionType.SWAY, SessionType.KWIN, SessionType.GNOME};
  }

  @Test(dataProvider = "compositors")
  public void aNativeClientFindsTheSizeScaleAndLayout(SessionType session) {
    DesktopOptions options =
        on(session).withSize(1800, 1200).withScale(2).withLayout("us(dvorak),de");
    try (Desktop desktop = Desktop.startPrivate(options)) {
      assertThat(desktop.screenSize()).isEqualTo(new Size(1800, 1200));
      assertThat(report(desktop, reporter()))
          .contains("display GdkWaylandDisplay", "screen 900x600 scale 2", "key f");
    }
  }

  @Test(dataProvider = "compositors")
  public void twoRunSideBySideAndClosingOneLeavesOnlyTheOther(SessionType session) {
    try (Desktop staying = Desktop.startPrivate(on(session).withSize(1000, 700))) {
      Map<String, String> ended;
      try (Desktop ending = Desktop.startPrivate(on(session))) {
        ended = ending.environment();
        App other = ending.launch(reporter());
        assertThat(staying.apps()).extracting(App::pid).doesNotContain(other.pid());
      }

      assertNothingLeft(ended.get("XDG_RUNTIME_DIR"), ended.get("DISPLAY"));
      assertThat(report(staying, reporter().withEnvironment("GDK_BACKEND", "x11")))
          .contains("X11Display", "screen 1000x700");
    }
  }

  @Test(dataProvider = "compositors")
  public void killingTheJvmLeavesNothing(SessionType session) throws IOException {
    Process owner = Machine.start(Machine.java(List.of(), DesktopOwner.class, session.name()));
    String folder;
    String display;
    try {
      folder = DesktopOwner.readField(owner.inputReader(UTF_8), "folder");
      display = DesktopOwner.readField(owner.inputReader(UTF_8), "display");
    } finally {
      owner.toHandle().destroyForcibly();
    }

    eventually("the files have gone", () -> !Files.exists(Path.of(folder).getParent()));
    assertNothingLeft(folder, display);
  }

  @Test(groups = "wayland-short")
  public void aKilledCompositorLeavesNoXSocket() {
    Map<String, String> environment;
    try (Desktop desktop = Desktop.startPrivate(on(SessionType.SWAY).withLayout("de"))) {
      environment = desktop.environment();
      assertThat(report(desktop, reporter())).contains("GdkWaylandDisplay", "key z");
      assertThat(socketOf(environment.get("DISPLAY"))).exists();

      Machine.signal("KILL", Machine.processOf(environment, "sway.conf"));
    }

    assertNothingLeft(environment.get("XDG_RUNTIME_DIR"), environment.get("DISPLAY"));
  }

  @Test(dataProvider = "compositors")
  public void anotherServersSocketWithoutALockIsLeftAlone(SessionType session) throws IOException {
    String first =
        IntStream.iterate(0, number -> number + 1)
            .mapToObj(number -> ":" + number)
            .filter(display -> !Files.exists(socketOf(display)) && !Files.exists(lockOf(display)))
            .findFirst()
            .orElseThrow();
    var address = UnixDomainSocketAddress.of(socketOf(first));
    Files.createDirectories(socketOf(first).getParent());
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(address).configureBlocking(false);
      try (Desktop desktop = Desktop.startPrivate(on(session))) {
        assertThat(desktop.environment().get("DISPLAY")).isNotEqualTo(first);
        // Another desktop that is starting may hold the lock by now.
        assertThat(lockOf(first).toFile().getCanonicalPath())
            .isNotEqualTo(Path.of(desktop.environment().get("HOME")).getParent().toString());
        try (SocketChannel client = SocketChannel.open(address);
            SocketChannel accepted = server.accept()) {
          assertThat(client.isConnected()).isTrue();
          assertThat(accepted).isNotNull();
        }
      } finally {
        Files.delete(socketOf(first));
      }
    }
  }

  @Test(groups = "wayland-short")
  public void anUnknownLayoutIsNamed() {
    assertThatThrownBy(() -> Desktop.startPrivate(on(SessionType.SWAY).withLayout("us,klingon")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("\"us,klingon\"");
  }

  private static DesktopOptions on(SessionType session) {
    return DesktopOptions.defaults().withSession(session);
  }

  private static Launch reporter() {
    return Launch.of(Machine.python("session/report.py"));
  }

  private static String report(Desktop desktop, Launch reporter) {
    desktop.setTimeout(AppLog.PATIENCE);
    App app = desktop.launch(reporter);
    app.find(Role.BUTTON, "Report").press();
    eventually("it has reported", () -> app.output().matches("(?s).*\nkey.*\n"));
    return app.output();
  }

  private static void assertNothingLeft(String runtimeFolder, String display) {
    assertThat(Machine.processesOf(runtimeFolder)).isEmpty();
    assertThat(Path.of(runtimeFolder).getParent()).doesNotExist();
    eventually("its X display is free, or another's", () -> isFreeOrInUse(display));
  }

  /** Another test's compositor may take the number at once. */
  private static boolean isFreeOrInUse(String display) {
    try {
      return Machine.isRunning(Long.parseLong(Files.readString(lockOf(display)).trim()));
    } catch (IOException | NumberFormatException noOwner) {
      return !Files.exists(socketOf(display)) && !Files.exists(lockOf(display));
    }
  }

  private static Path socketOf(String display) {
    return Path.of("/tmp/.X11-unix/X" + display.substring(1));
  }

  private static Path lockOf(String display) {
    return Path.of("/tmp/.X" + display.substring(1) + "-lock");
  }
}
