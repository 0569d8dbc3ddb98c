package dev.axle.internal.linux.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** Reads a program's output as it comes, so that the program never blocks, and keeps its end. */
public final class OutputTail {
  private static final int CAPACITY = 64 * 1024;
  private static final int LAST_LINES = 20;

  private final byte[] kept = new byte[CAPACITY];
  private int length;
  private long dropped;
  private boolean ended;

  private OutputTail() {}

  static OutputTail follow(InputStream output, String name) {
    OutputTail tail = new OutputTail();
    Thread reader = new Thread(() -> tail.drain(output), "axle-output-" + name);
    reader.setDaemon(true);
    reader.start();
    return tail;
  }

  /** The last 64 KiB, after a line that says how much came before them, if anything did. */
  public synchronized String text() {
    String text = new String(kept, 0, length, UTF_8);
    return dropped == 0 ? text : "[" + dropped + " earlier bytes left out]\n" + text;
  }

  /** The last few lines as the end of an error message. */
  public String describeEnd() {
    // The frames of a Java stack trace would crowd out its message.
    List<String> lines = text().strip().lines().filter(line -> !line.startsWith("\tat ")).toList();
    if (lines.isEmpty()) {
      return "It printed nothing.";
    }
    return "Its last output:\n  "
        + String.join("\n  ", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
  }

  /** Waits for {@code pattern} to be printed. False if the output or the time ends first. */
  public boolean awaitMatch(Pattern pattern, Deadline deadline) {
    return await(() -> pattern.matcher(text()).find(), deadline);
  }

  public synchronized boolean hasEnded() {
    return ended;
  }

  /** Waits until every process that could print has ended. False if the time ends first. */
  public boolean awaitEnd(Deadline deadline) {
    return await(() -> ended, deadline);
  }

  private synchronized boolean await(BooleanSupplier condition, Deadline deadline) {
    try {
      while (!condition.getAsBoolean()) {
        if (ended || deadline.hasPassed()) {
          return false;
        }
        NANOSECONDS.timedWait(this, deadline.remainingNanos());
      }
      return true;
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for a program");
    }
  }

  private void drain(InputStream output) {
    byte[] chunk = new byte[8192];
    try (output) {
      for (int count = output.read(chunk); count >= 0; count = output.read(chunk)) {
        append(chunk, count);
      }
    } catch (IOException closed) {
      // A pipe that cannot be read any more has ended.
    } finally {
      end();
    }
  }

  private synchronized void append(byte[] chunk, int count) {
    int excess = Math.max(0, length + count - CAPACITY);
    System.arraycopy(kept, excess, kept, 0, length - excess);
    System.arraycopy(chunk, 0, kept, length - excess, count);
    length += count - excess;
    dropped += excess;
    notifyAll();
  }

  private synchronized void end() {
    ended = true;
    notifyAll();
  }
}
