package dev.axle.desktop;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.stream.Collectors.joining;

import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.Registration;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.platform.Platform;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;

/** Finds a running application, waiting for one that is still starting. */
final class AppLookup {
  // An application can take its name after it has registered, and sends no event for that.
  private static final long SLOW_POLL = MILLISECONDS.toNanos(200);

  private AppLookup() {}

  /** The newest application of that name, in any letter case. */
  static Program byName(Platform platform, Duration timeout, String name) {
    String wanted = Texts.asRead(name);
    return await(
        platform,
        timeout,
        "is named " + Texts.quoteBriefly(name),
        program -> Texts.asRead(program.name()).equalsIgnoreCase(wanted));
  }

  static Program byPid(Platform platform, Duration timeout, long pid) {
    return await(
        platform, timeout, "has process id " + pid, program -> program.backend().pid() == pid);
  }

  private static Program await(
      Platform platform, Duration timeout, String wanted, Predicate<Program> fits) {
    Deadline deadline = Deadline.after(timeout);
    return newest(platform.applications(), fits)
        .orElseGet(() -> awaitArrival(platform, deadline, wanted, fits));
  }

  private static Program awaitArrival(
      Platform platform, Deadline deadline, String wanted, Predicate<Program> fits) {
    Semaphore arrivals = new Semaphore(0);
    try (Registration listening = platform.listen(event -> arrivals.release())) {
      while (true) {
        List<Program> running = platform.applications();
        Optional<Program> found = newest(running, fits);
        if (found.isPresent()) {
          return found.get();
        }
        if (deadline.hasPassed()) {
          throw new NoSuchApplicationException(explain(wanted, deadline, running));
        }
        var unused =
            arrivals.tryAcquire(Math.min(SLOW_POLL, deadline.remainingNanos()), NANOSECONDS);
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for an application");
    }
  }

  private static Optional<Program> newest(List<Program> running, Predicate<Program> fits) {
    return running.stream().filter(fits).reduce((older, newer) -> newer);
  }

  private static String explain(String wanted, Deadline deadline, List<Program> running) {
    String others =
        running.stream()
            .map(
                program ->
                    Texts.quoteBriefly(program.name()) + " (" + program.backend().pid() + ")")
            .collect(joining(", "));
    return "No application %s after %s. %s Start it; if it runs already, it hides its accessibility tree: launch it through Axle, or see `ax check`."
        .formatted(
            wanted,
            deadline,
            others.isEmpty() ? "None is running." : "These are running: " + others + ".");
  }
}
