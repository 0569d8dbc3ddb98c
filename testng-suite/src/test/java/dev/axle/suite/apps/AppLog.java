package dev.axle.suite.apps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** What really happened to a test application, in its own words. A line break is a written \n. */
public final class AppLog {
  /** Only a failing test waits this long, so it is set for a busy machine. */
  public static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("axle.test.patience", 30));

  private final List<String> lines = new ArrayList<>();
  private final List<String> unclaimed = new ArrayList<>();

  public synchronized void add(String line) {
    lines.add(line);
    unclaimed.add(line);
    notifyAll();
  }

  /** Waits for each line. A logged line satisfies one wait, whether it came before or after. */
  public void await(String... expected) {
    for (String line : expected) {
      await('"' + line + '"', line::equals, PATIENCE);
    }
  }

  /** Waits for a line that starts with the prefix, and gives the rest of it. */
  public String awaitStart(String prefix) {
    return await('"' + prefix + "…\"", line -> line.startsWith(prefix), PATIENCE)
        .substring(prefix.length());
  }

  synchronized String await(String description, Predicate<String> wanted, Duration patience) {
    long end = System.nanoTime() + patience.toNanos();
    while (true) {
      for (int index = 0; index < unclaimed.size(); index++) {
        if (wanted.test(unclaimed.get(index))) {
          return unclaimed.remove(index);
        }
      }
      long left = end - System.nanoTime();
      if (left <= 0) {
        throw new AssertionError("The application never logged " + description + ", only " + lines);
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError("Interrupted while waiting for " + description, e);
      }
    }
  }

  /** Gives every line and forgets them. If there is none, it first waits for one, up to a limit. */
  public synchronized List<String> take(Duration limit) {
    long end = System.nanoTime() + limit.toNanos();
    try {
      while (lines.isEmpty() && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("Interrupted while waiting for the log", e);
    }
    List<String> taken = lines();
    clear();
    return taken;
  }

  /** Every line since the last {@link #clear}. */
  public synchronized List<String> lines() {
    return List.copyOf(lines);
  }

  public synchronized void clear() {
    lines.clear();
    unclaimed.clear();
  }
}
