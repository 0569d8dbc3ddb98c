package dev.axle.suite.wayland;

import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.model.Attribute;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.SessionType;
import dev.axle.model.Size;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.platform.Machine;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Windows under KWin, and the script through which Axle reaches them. */
@Test(groups = "wayland")
public class KWinWindowsTest {
  private static final DesktopOptions KWIN =
      DesktopOptions.defaults().withSession(SessionType.KWIN);
  private static final Pattern SCRIPT = Pattern.compile("<node name=\"Script\\d+\"");

  private Desktop desktop;

  /** Uses the windows of the desktop that it runs on, says so, and waits to be killed. */
  public static final class User {
    private User() {}

    public static void main(String[] arguments) throws IOException {
      System.out.println(Desktop.current().screenSize());
      System.exit(System.in.read());
    }
  }

  @BeforeClass(alwaysRun = true)
  public void start() {
    desktop = Pad.startDesktop(KWIN);
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @DataProvider
  Object[][] toolkits() {
    return SampleToolkit.among(SampleToolkit.GTK3, GTK4, QT6);
  }

  @Test(groups = "wayland-short")
  public void windowVerbsAndClicksReachTheirWindow() {
    try (Pad pad = Pad.launch(desktop, QT6, "\"); throw 1; (\"");
        Pad other = Pad.launch(desktop, GTK4, "Other")) {
      Pad.assertWindowVerbsWork(pad, other);
    }
  }

  @Test(dataProvider = "toolkits")
  public void clicksAreExactInAMovedAndResizedWindow(SampleToolkit toolkit) {
    try (Pad pad = Pad.launch(desktop, toolkit, "Pad")) {
      pad.window().set(Attribute.POSITION, new Point(41, 73));
      pad.window().set(Attribute.SIZE, new Size(450, 333));

      assertThat(pad.window().get(Attribute.FRAME)).isEqualTo(new Rect(41, 73, 450, 333));
      pad.assertClickIsExact(1);
    }
  }

  public void clicksAreExactAtScaleTwo() {
    try (Desktop doubled = Pad.startDesktop(KWIN.withSize(1600, 1200).withScale(2))) {
      for (SampleToolkit toolkit : List.of(GTK4, QT6)) {
        try (Pad pad = Pad.launch(doubled, toolkit, "Pad")) {
          pad.assertClickIsExact(2);
        }
      }
    }
  }

  public void aClickGoesToTheWindowsVirtualDesktop() {
    try (Pad pad = Pad.launch(desktop, GTK4, "Pad")) {
      call(
          "/VirtualDesktopManager",
          "org.kde.KWin.VirtualDesktopManager.createDesktop",
          "uint32:1",
          "string:Second");
      call("/KWin", "org.kde.KWin.setCurrentDesktop", "int32:2");
      assertThat(call("/KWin", "org.kde.KWin.currentDesktop")).contains("int32 2");

      pad.assertClickIsExact(1);

      assertThat(call("/KWin", "org.kde.KWin.currentDesktop")).contains("int32 1");
    }
  }

  public void noScriptOutlivesItsProcess() throws IOException {
    Size size = desktop.screenSize();
    long before = scripts();
    ProcessBuilder builder = Machine.java(List.of(), User.class);
    builder.environment().putAll(desktop.environment());
    Process user = Machine.start(builder);
    try (BufferedReader output = user.inputReader()) {
      assertThat(output.lines().filter(size.toString()::equals).findFirst()).isPresent();
      assertThat(scripts()).isEqualTo(before + 1);
    } finally {
      user.destroyForcibly();
    }

    eventually("the killed process's script is unloaded", () -> scripts() == before);
    assertThat(new File(desktop.environment().get("XDG_RUNTIME_DIR")).list())
        .noneMatch(name -> name.endsWith(".js"));
  }

  /** KWin numbers a new script by how many there are, so the third takes the second's number. */
  public void severalClientsWorkAtOnceAndEachUnloadsItsScript() {
    Size size = desktop.screenSize();
    long before = scripts();
    try (Desktop second = Desktop.attach(desktop.environment());
        Desktop third = Desktop.attach(desktop.environment())) {
      try (Desktop first = Desktop.attach(desktop.environment())) {
        assertThat(first.screenSize()).isEqualTo(size);
        assertThat(second.screenSize()).isEqualTo(size);
        assertThat(scripts()).isEqualTo(before + 2);
      }
      eventually("the first script is unloaded", () -> scripts() == before + 1);
      assertThat(third.screenSize()).isEqualTo(size);
      assertThat(second.screenSize()).isEqualTo(size);
    }
    eventually("all are unloaded", () -> scripts() == before);
  }

  public void theDeathOfKWinIsATypedException() {
    try (Desktop doomed = Pad.startDesktop(KWIN)) {
      assertThat(doomed.screenSize().width()).isPositive();
      long kwin = Machine.processOf(doomed.environment(), "kwin_wayland");
      Machine.signal("KILL", kwin);
      eventually("KWin has ended", () -> !Machine.isRunning(kwin));

      assertThatThrownBy(doomed::screenSize)
          .isInstanceOf(NoDesktopException.class)
          .hasMessageContaining("KWin has gone");
    }
  }

  private long scripts() {
    String objects = call("/Scripting", "org.freedesktop.DBus.Introspectable.Introspect");
    return SCRIPT.matcher(objects).results().count();
  }

  private String call(String path, String method, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("dbus-send", "--print-reply", "--dest=org.kde.KWin", path, method));
    command.addAll(List.of(arguments));
    return Machine.run(Machine.command(desktop.environment(), command)).output();
  }
}
