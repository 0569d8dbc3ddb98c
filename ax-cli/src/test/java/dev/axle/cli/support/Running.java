package dev.axle.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.Duration;

/** A process that a test talks to. Closing it kills it. */
public final class Running implements AutoCloseable {
  // Only a failing test waits this long, so it is set for a busy machine.
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("axle.test.patience", 30) * 3);

  private final Process process;
  private final Transcript out;
  private final Transcript err;

  Running(Process process) {
    this.process = process;
    out = new Transcript(process.getInputStream());
    err = new Transcript(process.getErrorStream());
  }

  /** Waits for text on standard output, and gives all since the last wait up to its end. */
  public String awaitOut(String text) {
    return out.await(text, err);
  }

  /** The same on standard error. */
  public String awaitErr(String text) {
    return err.await(text, out);
  }

  public void send(String text) {
    try {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends a signal such as INT or TERM. */
  public void signal(String name) {
    signal(name, process.pid());
  }

  public static void signal(String name, long pid) {
    Ax.withoutDesktop().shell("kill -" + name + " " + pid).done();
  }

  /** Ends its standard input, and waits for its end. */
  public Result finish() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return awaitEnd();
  }

  public Result awaitEnd() {
    boolean ended =
        process.onExit().completeOnTimeout(null, PATIENCE.toNanos(), NANOSECONDS).join() != null;
    assertThat(ended).as("It ends, after writing %s and %s", out, err).isTrue();
    return new Result(process.exitValue(), out.whole(), err.whole());
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroyForcibly();
  }

  private static final class Transcript {
    private final StringBuilder text = new StringBuilder();
    private final Thread reader;
    private int seen;
    private boolean ended;

    Transcript(InputStream stream) {
      reader = new Thread(() -> read(stream));
      reader.setDaemon(true);
      reader.start();
    }

    private void read(InputStream stream) {
      char[] buffer = new char[8192];
      try (Reader in = new InputStreamReader(stream, UTF_8)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          add(new String(buffer, 0, count), false);
        }
      } catch (IOException killed) {
        // What came before is all there is.
      }
      add("", true);
    }

    private synchronized void add(String more, boolean last) {
      text.append(more);
      ended = last;
      notifyAll();
    }

    synchronized String await(String wanted, Transcript other) {
      long end = System.nanoTime() + PATIENCE.toNanos();
      while (text.indexOf(wanted, seen) < 0) {
        if (ended || end - System.nanoTime() <= 0) {
          throw new AssertionError(
              "It never wrote \"" + wanted + "\", only:\n" + text + "\nand:\n" + other);
        }
        try {
          NANOSECONDS.timedWait(this, end - System.nanoTime());
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new AssertionError(e);
        }
      }
      int start = seen;
      seen = text.indexOf(wanted, seen) + wanted.length();
      return text.substring(start, seen);
    }

    String whole() {
      Uninterruptibles.joinUninterruptibly(reader, PATIENCE);
      return toString();
    }

    @Override
    public synchronized String toString() {
      return text.toString();
    }
  }
}
