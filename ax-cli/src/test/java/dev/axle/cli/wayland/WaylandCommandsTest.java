package dev.axle.cli.wayland;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.axle.cli.support.Ax;
import dev.axle.cli.support.Result;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.model.SessionType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** {@code ax run}, {@code ax desktop} and {@code ax check} on Wayland. */
@Test(groups = "wayland")
public class WaylandCommandsTest {
  private Path folder;

  @BeforeClass
  public void makeFolder() throws IOException {
    folder = Files.createTempDirectory("ax-test");
  }

  @AfterClass
  public void removeFolder() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @DataProvider
  public Object[][] compositors() {
    return new Object[][] {
      {SessionType.SWAY, "sway"}, {SessionType.KWIN, "KWin"}, {SessionType.GNOME, "GNOME Shell"}
    };
  }

  @Test(dataProvider = "compositors")
  public void theDemoRunsUnchanged(SessionType session, String title) throws IOException {
    Path demo = Path.of(System.getProperty("axle.checkout"), "examples/demo.ax.kts");

    Ax.withoutDesktop()
        .in(folder)
        .with("AXLE_SCRIPT_CACHE", "cache")
        .run("run", "--private", "--session", session.toString(), demo.toString(), title + ".png")
        .done();

    assertThat(ImageIO.read(folder.resolve(title + ".png").toFile()).getWidth()).isEqualTo(1280);
  }

  @Test(dataProvider = "compositors")
  public void checkNamesTheSessionAndWhatWorksInIt(SessionType session, String title) {
    try (Desktop desktop = start(session)) {
      assertThat(Ax.on(desktop.environment()).run("check").done())
          .contains(
              "ok      Session: Wayland, with " + title,
              "ok      Windows",
              "ok      Keyboard and mouse",
              "ok      Pictures",
              session == SessionType.SWAY ? "note    Touch" : "ok      Touch",
              session == SessionType.GNOME ? "note    Exact moves" : "ok      Exact moves",
              "note    Overlay: " + title,
              "note    Recorder: " + title);
    }
  }

  @Test(dataProvider = "compositors")
  public void theCompositorIsFoundBehindItsXwayland(SessionType session, String title) {
    try (Desktop desktop = start(session)) {
      Map<String, String> onlyX = new HashMap<>(desktop.environment());
      List.of("WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "XDG_SESSION_TYPE", "DBUS_SESSION_BUS_ADDRESS")
          .forEach(onlyX::remove);
      onlyX.put("XDG_CURRENT_DESKTOP", session == SessionType.KWIN ? "GNOME" : "KDE");
      desktop.launch("galculator");
      Ax ax = Ax.on(onlyX);

      ax.run("click", "galculator", "button[title=7]").done();

      assertThat(ax.run("get", "galculator", "text_area", "value").done()).isEqualTo("7\n");
      assertThat(ax.run("record", "galculator").failed(1)).contains(title, "record");
    }
  }

  public void anXwaylandWhoseCompositorCannotBeFoundIsNamedAsTheCause() throws IOException {
    try (Desktop desktop = start(SessionType.SWAY)) {
      Map<String, String> onlyX = new HashMap<>(desktop.environment());
      onlyX.remove("WAYLAND_DISPLAY");
      desktop.launch("galculator");
      // A container sees no such lock.
      Files.delete(Path.of(onlyX.get("XDG_RUNTIME_DIR"), "wayland-1.lock"));

      Result result =
          Ax.on(onlyX).in(folder).run("screenshot", "galculator", "--desktop", "--out", "x.png");

      assertThat(result.failed(1)).contains("Xwayland", "WAYLAND_DISPLAY");
    }
  }

  private static Desktop start(SessionType session) {
    return Desktop.startPrivate(DesktopOptions.defaults().withSession(session));
  }
}
