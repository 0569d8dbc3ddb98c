package dev.axle.cli.check;

import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.model.AxleException;
import dev.axle.model.internal.platform.DesktopHosts;
import dev.axle.model.internal.platform.Diagnostic;
import picocli.CommandLine.Command;

@Command(description = "Says what is missing for automation here, and how to mend it.")
public final class CheckCommand extends AxCommand {
  private int code = ExitCode.DONE;

  @Override
  protected int run() {
    DesktopHosts.local().diagnose(this::print);
    return code;
  }

  private void print(Diagnostic result) {
    String verdict =
        switch (result.verdict()) {
          case OK -> "ok";
          case NOTE -> "note";
          case MISSING -> "MISSING";
        };
    out.line("%-8s%s: %s".formatted(verdict, result.subject(), result.detail()));
    out.flush();
    AxleException failure = result.failure();
    if (failure != null) {
      code = Math.max(code, ExitCode.of(failure));
    }
  }
}
