package dev.axle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.cli.support.Ax;
import dev.axle.cli.support.Result;
import dev.axle.cli.support.Running;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.Test;

public class DesktopCommandTest {
  private final Ax ax = Ax.withoutDesktop();

  @Test
  public void passesOnArgumentsInputOutputAndTheExitCode() {
    String script = "read line; printf '%s|' \"$line\" \"$@\"; echo oops >&2; exit 42";
    try (Running running =
        ax.start(
            "desktop",
            "--",
            "sh",
            "-c",
            script,
            "sh",
            "--size",
            "@/etc/hostname",
            "--",
            "",
            "$HOME")) {
      running.send("typed\n");
      assertThat(running.finish())
          .isEqualTo(new Result(42, "typed|--size|@/etc/hostname|--||$HOME|", "oops\n"));
    }
  }

  @Test
  public void theScreenHasTheSizeAndLayoutThatWereAskedFor() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "desktop",
                "--size",
                "800x600",
                "--layout=de",
                "--",
                "sh",
                "-c",
                "setxkbmap -query; \"$@\"",
                "sh"));
    arguments.addAll(Ax.command("check"));
    assertThat(ax.run(arguments.toArray(String[]::new)).done())
        .contains("800x600")
        .containsPattern("layout: +de");
  }

  @Test
  public void aMissingProgramEndsItAsItWouldAShell() {
    assertThat(ax.run("desktop", "--", "no-such-program").failed(127))
        .contains("no-such-program", "PATH");
  }

  @Test
  public void aSignalReachesTheCommandAndLeavesNothingBehind() {
    String script = "trap 'echo tidied; exit' TERM; sleep 600 & echo $! $XAUTHORITY; wait";
    try (Running running = ax.start("desktop", "--", "sh", "-c", script)) {
      String[] told = running.awaitOut("\n").strip().split(" ", 2);
      running.signal("TERM");
      Result result = running.awaitEnd();

      assertThat(result.code()).isEqualTo(143);
      assertThat(result.out()).endsWith("tidied\n");
      assertThat(result.err()).isEmpty();
      assertThat(ProcessHandle.of(Long.parseLong(told[0])).flatMap(child -> child.info().command()))
          .isEmpty();
      assertThat(Path.of(told[1])).doesNotExist();
    }
  }
}
