package dev.axle.internal.jni.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.input.InputApi.InterruptPointer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * What a native keyboard and mouse share: one call at a time, interrupts, and a close that lets go
 * of everything, also when the JVM shuts down.
 */
final class InputDevice<P> implements AutoCloseable {
  private static final int LONGEST_BLOCK_SECONDS = 60;
  private static final Duration LONGEST_TIME = Duration.ofDays(1);

  interface Opener<P> {
    P open(byte[] display, byte[] authorityFile, InterruptPointer interrupt, NativeError error);
  }

  private final String name;
  private final FailureFactory failures;
  private final InputInterrupt interrupt;
  private final P pointer;
  private final Consumer<P> free;
  private final ReentrantLock gestureLock = new ReentrantLock(true);
  private final ReentrantLock callLock = new ReentrantLock(true);
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Thread shutdownHook;

  InputDevice(
      String name,
      Map<String, String> environment,
      FailureFactory failures,
      Opener<P> opener,
      Consumer<P> free) {
    X11Address display = chooseDisplay(environment, failures);
    NativeCore.load(failures);
    this.name = name;
    this.failures = failures;
    this.free = free;
    interrupt = new InputInterrupt(failures);
    try (NativeError error = new NativeError()) {
      pointer =
          opener.open(
              cString(display.name()), cString(display.authorityFile()), interrupt.pointer, error);
      error.check(failures);
    } catch (RuntimeException failure) {
      interrupt.free();
      throw failure;
    }
    shutdownHook = new Thread(this::close, "axle-release-" + name);
    changeHooks(runtime -> runtime.addShutdownHook(shutdownHook));
  }

  /** Chooses the input driver. The C core has one, for X11. */
  private static X11Address chooseDisplay(
      Map<String, String> environment, FailureFactory failures) {
    return switch (DisplayProtocol.of(environment)) {
      case X11 -> X11Address.of(environment);
      case WAYLAND -> throw DisplayProtocol.waylandUnsupported(failures);
      case NONE -> throw DisplayProtocol.noDisplay(failures);
    };
  }

  static byte[] cString(String text) {
    return (text + '\0').getBytes(UTF_8);
  }

  /** The time in nanoseconds; {@code what} names it if it is out of range. */
  static long nanos(Duration time, String what) {
    if (time.isNegative() || time.compareTo(LONGEST_TIME) > 0) {
      throw new IllegalArgumentException("The " + what + " must be from zero to a day: " + time);
    }
    return time.toNanos();
  }

  <R> R call(BiFunction<P, NativeError, R> body) {
    enterGesture();
    try {
      return callNow(body);
    } finally {
      gestureLock.unlock();
    }
  }

  /** For letting go: no interrupt and no other thread's block keeps it from being called. */
  <R> R callNow(BiFunction<P, NativeError, R> body) {
    callLock.lock();
    try (NativeError error = new NativeError()) {
      checkOpen();
      R result = interrupt.during(() -> body.apply(pointer, error));
      error.check(this::failure);
      return result;
    } finally {
      callLock.unlock();
    }
  }

  /** Runs {@code block} with no other thread's calls in between. */
  void gesture(Runnable block) {
    enterGesture();
    try {
      block.run();
    } finally {
      gestureLock.unlock();
    }
  }

  void checkOpen() {
    if (closed.get()) {
      throw new IllegalStateException("The " + name + " is closed.");
    }
  }

  private RuntimeException failure(String kind, String message, int position) {
    checkOpen();
    return failures.create(kind, message, position);
  }

  private void enterGesture() {
    checkOpen();
    try {
      // A long string ends by itself. A block that waits for this thread would not.
      while (!gestureLock.tryLock(LONGEST_BLOCK_SECONDS, SECONDS)) {
        if (!callLock.isLocked()) {
          throw failure(
              "NOT_RESPONDING",
              "Another thread has kept the "
                  + name
                  + " in a holding block for 60 s. Make the calls"
                  + " on that thread, or use down and up.",
              -1);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw failure("INTERRUPTED", "Interrupted while waiting for the " + name + ".", -1);
    }
  }

  /** Every caller returns only when all is released: the JVM may halt right after. */
  @Override
  public synchronized void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    interrupt.raiseForGood();
    callLock.lock();
    try {
      free.accept(pointer);
      interrupt.free();
    } finally {
      callLock.unlock();
    }
    changeHooks(runtime -> runtime.removeShutdownHook(shutdownHook));
  }

  private static void changeHooks(Consumer<Runtime> change) {
    try {
      change.accept(Runtime.getRuntime());
    } catch (IllegalStateException shuttingDown) {
      // The hooks are running already, and can no longer change.
    }
  }
}
