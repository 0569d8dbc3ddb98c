package dev.axle.model.internal.platform;

import dev.axle.model.AxleException;
import org.jspecify.annotations.Nullable;

/**
 * The result of one check of a machine, which {@code ax check} prints as one line.
 *
 * @param failure why the subject is missing; null unless it is
 */
public record Diagnostic(
    Verdict verdict, String subject, String detail, @Nullable AxleException failure) {
  /** How a check came out. */
  public enum Verdict {
    OK,
    /** Automation works, with a limit that the user should know. */
    NOTE,
    MISSING
  }

  public static Diagnostic ok(String subject, String detail) {
    return new Diagnostic(Verdict.OK, subject, detail, null);
  }

  public static Diagnostic note(String subject, String detail) {
    return new Diagnostic(Verdict.NOTE, subject, detail, null);
  }

  public static Diagnostic missing(String subject, AxleException failure) {
    return new Diagnostic(Verdict.MISSING, subject, String.valueOf(failure.getMessage()), failure);
  }
}
