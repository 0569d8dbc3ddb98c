package dev.axle.cli.support;

import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import dev.axle.model.AxleException;
import dev.axle.model.internal.text.Texts;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Prints a failure's cause and cure, with no stack trace. */
public final class ErrorReporter {
  private static final String DEBUG_VARIABLE = "AXLE_DEBUG";

  private ErrorReporter() {}

  /** Writes the failure to standard error, and returns the exit code that goes with it. */
  public static int report(Throwable failure) {
    return report(failure, "ax");
  }

  /** The same, headed by the place of the failure, such as a script's line. */
  public static int report(Throwable failure, String place) {
    // A call that a signal cut short is no news to the one who sent the signal.
    if (!ShutdownSignals.hasCome()) {
      StandardOutput.error(place + ": " + explain(failure));
      if (System.getenv(DEBUG_VARIABLE) != null) {
        StandardOutput.error(Throwables.getStackTraceAsString(failure));
      }
    }
    return ExitCode.of(failure);
  }

  /** The failure in words. */
  public static String explain(Throwable thrown) {
    Throwable failure = ForeignFailures.unwrap(thrown);
    if (failure instanceof ParameterException usage) {
      return explainUsage(usage);
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Name a part of the tree with a selector, or set JAVA_TOOL_OPTIONS=-Xmx4g.";
    }
    String message = failure.getMessage();
    if (message != null
        && (failure instanceof AxleException || failure instanceof AssertionError)) {
      return message;
    }
    if (message != null && failure.getClass() == IllegalArgumentException.class) {
      return ForeignFailures.withoutPackages(message);
    }
    return CharMatcher.is('.').trimTrailingFrom(ForeignFailures.describe(failure))
        + ". Set "
        + DEBUG_VARIABLE
        + "=1 to see where it came from.";
  }

  private static String explainUsage(ParameterException usage) {
    Throwable cause = usage.getCause();
    if (cause instanceof AxleException) {
      return explain(cause);
    }
    boolean mayBeText =
        usage instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption();
    return Texts.shorten(Texts.escapeControls(String.valueOf(usage.getMessage())))
            .replaceFirst("is not an? (int|long)$", "is no whole number, or too large")
            .replaceFirst("is not a boolean$", "is neither true nor false")
        + (mayBeText ? ". If it is text, put -- before it." : ".")
        + "\nUsage: "
        + usage.getCommandLine().setSeparator(" ").getHelp().synopsis("Usage: ".length()).strip()
        + "\n`"
        + usage.getCommandLine().getCommandName()
        + " --help` tells more.";
  }
}
