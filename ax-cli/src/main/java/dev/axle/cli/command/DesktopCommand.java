package dev.axle.cli.command;

import com.google.common.base.Throwables;
import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.ScreenOptions;
import dev.axle.cli.support.ShutdownSignals;
import dev.axle.cli.support.StandardOutput;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs a command on a private desktop, and passes on its exit code.",
    customSynopsis = "ax desktop [--session S] [--size WxH] [--layout L] [--scale N] -- COMMAND...")
public final class DesktopCommand extends AxCommand {
  // As a shell does, so that a script can tell this from the command's own failures.
  private static final int CANNOT_RUN = 127;
  private static final long SECONDS_TO_END = 5;

  @Mixin private final ScreenOptions screen = new ScreenOptions();

  @Parameters(arity = "1..*", paramLabel = "COMMAND", description = "A program and its arguments.")
  private List<String> command = List.of();

  @Override
  protected void configure(CommandLine parser) {
    parser.setStopAtPositional(true);
  }

  @Override
  protected int run() {
    DesktopOptions options = screen.options();
    return ShutdownSignals.finishing(
        () -> {
          try (Desktop desktop = Desktop.startPrivate(options)) {
            return runOn(desktop);
          }
        },
        Thread.currentThread()::interrupt);
  }

  private int runOn(Desktop desktop) {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().clear();
    builder.environment().putAll(desktop.environment());
    try {
      return await(builder.start());
    } catch (IOException e) {
      String why =
          String.valueOf(Throwables.getRootCause(e).getMessage()).replaceFirst("^error=\\d+, ", "");
      StandardOutput.error(
          "ax: Cannot run "
              + Texts.quoteBriefly(command.get(0))
              + ": "
              + why
              + ". Check its name and the PATH.");
      return CANNOT_RUN;
    }
  }

  private static int await(Process process) {
    try {
      return process.waitFor();
    } catch (InterruptedException signal) {
      // It may tidy up while it still has a desktop. Closing that ends whatever is left.
      process.destroy();
      process.onExit().completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS).join();
      return ExitCode.FAILED;
    }
  }
}
