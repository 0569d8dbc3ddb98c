package dev.axle.cli.support;

import com.google.common.collect.Comparators;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.text.MatchingBudget;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --timeout} option, and the wait for an application that it governs. A mixin. */
public final class TimeoutOption {
  // Even "--timeout 0" has to leave an application the time to answer.
  private static final Duration SHORTEST_MESSAGING_TIMEOUT = Duration.ofSeconds(2);
  private static final Duration LONGEST_MESSAGING_TIMEOUT = Duration.ofDays(1);

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 100,
      description = "How long to wait; 5 if not given.")
  private @Nullable Duration timeout;

  /** Waits for the application with that name or process id. What time is left goes to locators. */
  public App app(Desktop desktop, String nameOrPid) {
    if (timeout != null) {
      desktop.setTimeout(timeout);
    }
    messagingTimeout().ifPresent(desktop::setMessagingTimeout);
    long start = System.nanoTime();
    App app = find(desktop, nameOrPid);
    desktop.setTimeout(left(desktop.timeout(), start));
    return app;
  }

  /** What is left of a timeout that began at that reading of {@code System.nanoTime}. */
  public static Duration left(Duration timeout, long startNanos) {
    // In whole seconds, so that a message gives a time that the user knows again.
    return Comparators.max(
        timeout.minusSeconds(Duration.ofNanos(System.nanoTime() - startNanos).toSeconds()),
        Duration.ZERO);
  }

  /** Runs work that is no verb of a locator, but whose regular expressions obey the timeout too. */
  public static <T> T matchingWithin(Duration timeout, Supplier<T> work) {
    return MatchingBudget.until(Deadline.after(timeout)::hasPassed, work);
  }

  /** How long an application may take to answer, if the option was given. */
  public Optional<Duration> messagingTimeout() {
    return Optional.ofNullable(timeout)
        .map(
            given ->
                Comparators.min(
                    Comparators.max(given, SHORTEST_MESSAGING_TIMEOUT), LONGEST_MESSAGING_TIMEOUT));
  }

  private static App find(Desktop desktop, String nameOrPid) {
    boolean isPid =
        nameOrPid.matches("\\d{1,18}")
            && desktop.apps().stream().noneMatch(app -> app.name().equals(nameOrPid));
    return isPid ? desktop.app(Long.parseLong(nameOrPid)) : desktop.app(nameOrPid);
  }
}
