package dev.axle.cli.support;

import dev.axle.model.LimitException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.SyntaxException;
import picocli.CommandLine.ParameterException;

/** The exit codes of {@code ax}, and which failure gets which. */
public final class ExitCode {
  public static final int DONE = 0;

  /** No match, a failed expectation, findings, or a verb that had no effect. */
  public static final int FAILED = 1;

  /** Bad usage or syntax. */
  public static final int USAGE = 2;

  /** No desktop, no such application, or it does not respond. */
  public static final int UNREACHABLE = 3;

  private ExitCode() {}

  public static int of(Throwable failure) {
    if (failure instanceof NoDesktopException
        || failure instanceof NoSuchApplicationException
        || failure instanceof NotRespondingException) {
      return UNREACHABLE;
    }
    boolean isUsage =
        failure instanceof ParameterException
            || failure instanceof SyntaxException
            || failure instanceof LimitException
            || failure instanceof IllegalArgumentException;
    return isUsage ? USAGE : FAILED;
  }
}
