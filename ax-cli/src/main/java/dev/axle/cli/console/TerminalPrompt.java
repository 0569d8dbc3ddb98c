package dev.axle.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.cli.support.StandardOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A terminal with line editing, completion, and a history that is never written to disk. */
final class TerminalPrompt implements AutoCloseable {
  private final Terminal terminal;
  private final LineReader reader;
  private Supplier<List<String>> labels = List::of;

  TerminalPrompt() throws IOException {
    // Probing the terminal would have a screen reader speak its answers.
    terminal =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .encoding(UTF_8)
            .graphemeCluster(false)
            .build();
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            // A backslash and an exclamation mark are just text.
            .parser(new DefaultParser().escapeChars(null))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.AUTO_MENU, false)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .completer(
                (in, line, candidates) ->
                    words(line.wordIndex()).map(Candidate::new).forEach(candidates::add))
            .build();
  }

  void completeWith(Supplier<List<String>> labels) {
    this.labels = labels;
  }

  /** The next line; empty at the end of the input. Ctrl-C gives a blank one. */
  Optional<String> read() {
    try {
      return Optional.of(reader.readLine("ax> "));
    } catch (UserInterruptException cancelled) {
      return Optional.of("");
    } catch (EndOfFileException end) {
      return Optional.empty();
    }
  }

  /** Any thread may call it: what the user is typing stays whole. */
  void say(String text) {
    reader.printAbove(StandardOutput.harmless(text));
  }

  private Stream<String> words(int index) {
    return index == 0
        ? Stream.of(ConsoleVerb.values()).map(ConsoleVerb::toString)
        : index == 1
            ? labels.get().stream()
                .filter(
                    label -> label.equals(StandardOutput.harmless(label)) && !label.contains("\n"))
            : Stream.of();
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
