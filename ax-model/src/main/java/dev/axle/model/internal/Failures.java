package dev.axle.model.internal;

import dev.axle.model.AxleException;
import dev.axle.model.ElementGoneException;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.LimitException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.SyntaxException;
import dev.axle.model.UnsupportedException;

/** Turns failures of the layers below the model into its exceptions. */
public final class Failures {
  private Failures() {}

  /** The exception for one of the C core's error kinds. */
  public static RuntimeException create(String kind, String message, int position) {
    return switch (kind) {
      case "ARGUMENT" -> new IllegalArgumentException(message);
      case "SYNTAX" -> new SyntaxException(message, position);
      case "LIMIT" -> new LimitException(message);
      case "UNSUPPORTED" -> new UnsupportedException(message);
      case "NO_DESKTOP" -> new NoDesktopException(message);
      case "NOT_RESPONDING" -> new NotRespondingException(message);
      case "GONE" -> new ElementGoneException(message);
      case "INTERRUPTED" -> {
        Thread.currentThread().interrupt();
        yield new InterruptedCallException(message);
      }
      default -> new AxleException(message);
    };
  }

  /** Sets the interrupt flag again and returns the exception to throw. */
  public static InterruptedCallException interrupted(String activity) {
    Thread.currentThread().interrupt();
    return new InterruptedCallException("Interrupted while " + activity + ".");
  }

  /** Throws if this thread has been interrupted. */
  public static void checkInterrupt(String activity) {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted(activity);
    }
  }
}
