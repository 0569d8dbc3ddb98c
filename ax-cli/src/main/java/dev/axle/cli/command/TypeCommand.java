package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.TimeoutOption;
import dev.axle.desktop.Desktop;
import dev.axle.keyboard.Keyboard;
import dev.axle.keyboard.Keys;
import dev.axle.model.internal.TextFiles;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Types into the window that has the focus.",
    customSynopsis = "ax type [--app APP] [--literal] [OPTION...] ([--] TEXT | --file FILE)")
public final class TypeCommand extends AxCommand {
  @Option(names = "--app", paramLabel = "APP", description = "Activates this application first.")
  private @Nullable String app;

  @Option(
      names = "--literal",
      description = "Types a backslash as a backslash, and reads no key names.")
  private boolean literal;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Takes the text from a file in UTF-8 or UTF-16; - is standard input.")
  private @Nullable Path file;

  @Option(
      names = "--pace",
      paramLabel = "SECONDS",
      description = "The time from one key to the next.")
  private Duration pace = Duration.ZERO;

  @Parameters(
      arity = "0..1",
      paramLabel = "TEXT",
      description = "Text and keys, such as 'Hello\\CMD+s'.")
  private @Nullable String text;

  @Mixin private final TimeoutOption timeoutOption = new TimeoutOption();

  @Override
  protected int run() {
    String keys = keys();
    if (app == null) {
      try (Keyboard keyboard = Keyboard.open()) {
        type(keyboard, keys);
      }
    } else {
      try (Desktop desktop = Desktop.current()) {
        timeoutOption.app(desktop, app).activate();
        type(desktop.keyboard(), keys);
      }
    }
    return ExitCode.DONE;
  }

  private String keys() {
    checkArgument(text == null || file == null, "Give either TEXT or --file FILE, not both.");
    String keys = file != null ? TextFiles.readInput(file) : text;
    if (keys == null) {
      throw new IllegalArgumentException("There is nothing to type. Give TEXT or --file FILE.");
    }
    if (literal) {
      Keys.checkLiteral(keys);
    } else {
      Keys.check(keys);
    }
    return keys;
  }

  private void type(Keyboard keyboard, String keys) {
    timeoutOption.messagingTimeout().ifPresent(keyboard::setTimeout);
    if (literal) {
      keyboard.typeLiteral(keys, pace);
    } else {
      keyboard.type(keys, pace);
    }
  }
}
