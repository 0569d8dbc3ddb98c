package dev.axle.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.cli.support.Ax;
import dev.axle.cli.support.DesktopTestBase;
import dev.axle.cli.support.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.testng.annotations.Test;

public class CheckTest extends DesktopTestBase {
  @Test
  public void aSoundDesktopPassesAndASwitchThatHidesTreesIsNoted() {
    launchOdd();
    assertThat(ax.with("NO_AT_BRIDGE", "1").run("check").done())
        .contains(
            "ok      Display",
            "ok      Keyboard and mouse",
            "ok      Application \"odd\": GTK 3, 1 window",
            "unset NO_AT_BRIDGE")
        .doesNotContain("MISSING");
  }

  @Test
  public void aBareMachineGetsACureForEachLack() throws IOException {
    Path programs = Files.createDirectory(folder.resolve("bin"));
    try (Stream<Path> all = Files.list(Path.of("/usr/bin"))) {
      for (Path program : all.filter(each -> !each.endsWith("Xvfb")).toList()) {
        Files.createSymbolicLink(programs.resolve(program.getFileName()), program);
      }
    }
    Result result = Ax.withoutDesktop().with("PATH", programs.toString()).run("check");
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.out())
        .contains(
            "MISSING Display",
            "ax desktop -- COMMAND",
            "MISSING Private desktops",
            "apt-get install xvfb");
  }

  @Test
  public void aCompositorThatIsNotThereIsNamedAndTheTreeStillWorks() {
    Result result = ax.with("WAYLAND_DISPLAY", "wayland-none").run("check");
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.out())
        .contains(
            "MISSING Display",
            "MISSING Keyboard and mouse",
            "wayland-none",
            "ok      Accessibility");
  }
}
