package dev.axle.cli.support;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/** Lets a command finish its work when SIGINT, SIGTERM or SIGHUP ends the process. */
public final class ShutdownSignals {
  private static final long SECONDS_TO_FINISH = 20;

  private ShutdownSignals() {}

  /**
   * Runs {@code body} and returns its exit code. A signal runs {@code stop} on another thread, and
   * the process then ends with 128 plus the signal's number once the body has.
   */
  public static int finishing(IntSupplier body, Runnable stop) {
    return run(body, stop, false);
  }

  /** The same where a signal is the usual way to stop: the process ends with the body's code. */
  public static int until(IntSupplier body, Runnable stop) {
    return run(body, stop, true);
  }

  /** Whether the process is already on its way out. */
  public static boolean hasCome() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  private static int run(IntSupplier body, Runnable stop, boolean keepsCode) {
    CountDownLatch finished = new CountDownLatch(1);
    AtomicInteger code = new AtomicInteger(ExitCode.FAILED);
    Thread hook =
        new Thread(
            () -> {
              stop.run();
              if (Uninterruptibles.awaitUninterruptibly(finished, SECONDS_TO_FINISH, SECONDS)
                  && keepsCode) {
                Runtime.getRuntime().halt(code.get());
              }
            },
            "ax-signal");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      code.set(body.getAsInt());
      return code.get();
    } finally {
      finished.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and ends the process.
      }
    }
  }
}
