package dev.axle.cli.run;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ErrorReporter;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.ScreenOptions;
import dev.axle.cli.support.StandardOutput;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Runs a Kotlin script.")
public final class RunCommand extends AxCommand {
  @Option(names = "--private", description = "Gives the script a private desktop of its own.")
  private boolean isPrivate;

  @Mixin private ScreenOptions screen = new ScreenOptions();

  @Option(names = "--steps", description = "Prints each step to standard error.")
  private boolean printsSteps;

  @Option(names = "--trace", paramLabel = "FILE", description = "Writes an HTML trace of the run.")
  private @Nullable Path traceFile;

  @Parameters(index = "0", paramLabel = "SCRIPT", description = "An .ax.kts file.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARG", description = "What the script gets as args.")
  private List<String> arguments = List.of();

  @Override
  protected void configure(CommandLine parser) {
    parser.setStopAtPositional(true);
  }

  @Override
  protected int run() throws IOException, ReflectiveOperationException {
    checkArgument(
        isPrivate || !screen.isGiven(), "--session, --size, --layout and --scale need --private.");
    DesktopOptions options = screen.options();
    ScriptSource script = ScriptSource.read(file);
    try (ScriptDesktop desktop =
        new ScriptDesktop(() -> openDesktop(options), traceFile, file.toString())) {
      CompiledScript compiled =
          ScriptCache.of(System.getenv()).compiled(script, ScriptClassPath.ofThisProcess());
      System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
      System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
      try {
        compiled.run(arguments.toArray(String[]::new), desktop);
        return ExitCode.DONE;
      } catch (InvocationTargetException thrown) {
        Throwable failure = thrown.getTargetException();
        desktop.failed(failure);
        return report(failure, compiled.lineOf(failure));
      }
    }
  }

  private Desktop openDesktop(DesktopOptions options) {
    Desktop desktop = isPrivate ? Desktop.startPrivate(options) : Desktop.current();
    if (printsSteps) {
      desktop.printSteps(StandardOutput::error);
    }
    return desktop;
  }

  private int report(Throwable failure, OptionalInt line) {
    // It is how Kotlin's check() and error() fail, so it is a foreseen failure here.
    boolean isCheck =
        failure.getClass() == IllegalStateException.class && failure.getMessage() != null;
    return ErrorReporter.report(
        isCheck ? new AssertionError(failure.getMessage(), failure) : failure,
        file + (line.isPresent() ? ":" + line.getAsInt() : ""));
  }
}
