package dev.axle.cli.support;

import com.google.common.base.Strings;
import dev.axle.model.internal.IoFailures;
import dev.axle.model.internal.text.Names;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Puts into words what the JDK, Kotlin or a script threw, without the name of its class. */
final class ForeignFailures {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?<![\\w./])(?:class )?(?:javax?|jdk|sun|kotlinx?|picocli|com\\.(?:google|fasterxml)"
              + "|org\\.jetbrains|dev\\.axle)(?:\\.[a-z][a-z0-9]*+){0,8}+\\.(?=[A-Z])");
  private static final Pattern MODULES = Pattern.compile(" \\([^()]* of loader .*\\)$");
  private static final int DEEPEST_CAUSE = 16;

  private ForeignFailures() {}

  /** One sentence, without its full stop. */
  static String describe(Throwable failure) {
    String message = withoutPackages(Strings.nullToEmpty(failure.getMessage()));
    if (failure instanceof PatternSyntaxException bad) {
      return "Bad regular expression %s: %s"
          .formatted(
              Texts.shorten("/" + Texts.escapeControls(bad.getPattern()) + "/"),
              Texts.shorten(bad.getDescription()));
    } else if (failure instanceof StackOverflowError) {
      return "The stack overflowed: calls nest too deeply";
    } else if (failure instanceof NullPointerException) {
      // The JVM's own message is about methods and local variables of the compiled code.
      boolean isReadable = !message.isEmpty() && !message.matches("(?s)(Cannot|Parameter) .*");
      return "A value is null where one is needed" + (isReadable ? ": " + message : "");
    } else if (failure instanceof FileSystemException file) {
      return file.getFile() + ": " + IoFailures.reason(file);
    } else if (failure instanceof NumberFormatException) {
      return "This is no number: " + message.replace("For input string: ", "");
    }
    String kind = failure instanceof IOException ? "" : kindOf(failure);
    if (message.isEmpty()) {
      return kind.isEmpty() ? "It failed without a message" : kind;
    }
    return kind.isEmpty() ? message : kind + ": " + message;
  }

  /** Whether its message is only that of its cause, with the cause's class before it. */
  private static boolean isWrapper(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null
        && (failure.getMessage() == null || failure.getMessage().equals(cause.toString()));
  }

  /** The failure inside those that only carry it, as a future's does. */
  static Throwable unwrap(Throwable failure) {
    Throwable inner = failure;
    for (int depth = 0; depth < DEEPEST_CAUSE && isWrapper(inner); depth++) {
      inner = Objects.requireNonNull(inner.getCause());
    }
    return inner;
  }

  static String withoutPackages(String message) {
    return PACKAGE.matcher(MODULES.matcher(message).replaceFirst("")).replaceAll("");
  }

  /** "No such element" for a NoSuchElementException; nothing for a class that says nothing. */
  private static String kindOf(Throwable failure) {
    String name =
        failure
            .getClass()
            .getSimpleName()
            .replaceFirst("^Runtime|^Throwable$", "")
            .replaceFirst("(Exception|Error)$", "");
    String words = Names.snakeCase(name).replace('_', ' ');
    return words.isEmpty()
        ? ""
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
