package dev.axle.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ErrorReporter;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.StandardOutput;
import dev.axle.cli.support.TimeoutOption;
import dev.axle.desktop.Desktop;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.NoDesktopException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Browses and operates applications in plain lines of text.")
public final class ConsoleCommand extends AxCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "APP",
      description = "Where to start; else at the list of applications.")
  private @Nullable String app;

  @Mixin private final TimeoutOption timeoutOption = new TimeoutOption();

  @Override
  protected int run() throws IOException {
    try (Desktop desktop = Desktop.current()) {
      Optional<Element> start =
          Optional.ofNullable(app).map(name -> timeoutOption.app(desktop, name).element());
      return StandardOutput.isTerminal(0) && StandardOutput.isTerminal(1)
          ? talk(desktop, start)
          : obeyPipe(desktop, start);
    }
  }

  private static int talk(Desktop desktop, Optional<Element> start) throws IOException {
    try (TerminalPrompt prompt = new TerminalPrompt()) {
      ConsoleSession session = new ConsoleSession(new TreeNavigator(desktop), prompt::say);
      prompt.completeWith(session::labels);
      prompt.say("Type help for the commands.");
      session.begin(start);
      try (ChangeAnnouncer announcer = new ChangeAnnouncer(desktop, session)) {
        for (boolean goesOn = true; goesOn; ) {
          try {
            announcer.followApplication();
            goesOn = prompt.read().map(line -> answer(desktop, session, line)).orElse(false);
          } catch (NoDesktopException fatal) {
            throw fatal;
          } catch (AxleException | IllegalArgumentException failure) {
            prompt.say(ErrorReporter.explain(failure));
          }
        }
      }
    }
    return ExitCode.DONE;
  }

  private static boolean answer(Desktop desktop, ConsoleSession session, String line) {
    return TimeoutOption.matchingWithin(desktop.timeout(), () -> session.answer(line));
  }

  /** The first line that fails ends it: the later ones were written for another state. */
  private int obeyPipe(Desktop desktop, Optional<Element> start) throws IOException {
    ConsoleSession session = new ConsoleSession(new TreeNavigator(desktop), out::line);
    session.begin(start);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    while (out.flush()) {
      String line = in.readLine();
      if (line == null || !answer(desktop, session, line.replaceFirst("^\ufeff", ""))) {
        break;
      }
    }
    return ExitCode.DONE;
  }
}
