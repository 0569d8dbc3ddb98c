package dev.axle.internal.jni.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.input.InputApi.InterruptPointer;
import dev.axle.internal.jni.input.InputApi.SessionPointer;
import dev.axle.internal.jni.wayland.InputTargets;
import dev.axle.internal.jni.wayland.WaylandEnvironment;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a native keyboard and mouse share: one call at a time, interrupts, and a close that lets go
 * of everything, also when the JVM shuts down.
 */
final class InputDevice<P> implements AutoCloseable {
  private static final int LONGEST_BLOCK_SECONDS = 60;
  private static final Duration LONGEST_TIME = Duration.ofDays(1);

  interface X11Opener<P> {
    P open(byte[] display, byte[] authorityFile, InterruptPointer interrupt, NativeError error);
  }

  interface WaylandOpener<P> {
    P open(SessionPointer session, InterruptPointer interrupt, NativeError error);
  }

  /** The natives that open and free one kind of device. */
  record Kind<P>(String name, X11Opener<P> onX11, WaylandOpener<P> onWayland, Consumer<P> free) {}

  private final String name;
  private final FailureFactory failures;
  private final InputInterrupt interrupt;
  private final @Nullable WaylandHost host;
  private final P pointer;
  private final Consumer<P> free;
  private final ReentrantLock gestureLock = new ReentrantLock(true);
  private final ReentrantLock callLock = new ReentrantLock(true);
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Thread shutdownHook;

  InputDevice(
      Kind<P> kind, Map<String, String> named, InputTargets targets, FailureFactory failures) {
    Map<String, String> environment = WaylandEnvironment.complete(named);
    DisplayProtocol protocol = DisplayProtocol.of(environment);
    if (protocol == DisplayProtocol.NONE) {
      throw DisplayProtocol.noDisplay(failures);
    }
    NativeCore.load(failures);
    this.failures = failures;
    name = kind.name();
    free = kind.free();
    interrupt = new InputInterrupt(failures);
    host =
        protocol == DisplayProtocol.WAYLAND
            ? new WaylandHost(environment, targets, interrupt, failures)
            : null;
    try (NativeError error = new NativeError()) {
      pointer = open(kind, environment, error);
      check(error);
    } catch (RuntimeException | Error failure) {
      freeHelpers();
      throw failure;
    }
    shutdownHook = new Thread(this::close, "axle-release-" + name);
    changeHooks(runtime -> runtime.addShutdownHook(shutdownHook));
  }

  private P open(Kind<P> kind, Map<String, String> environment, NativeError error) {
    if (host != null) {
      return host.open(session -> kind.onWayland().open(session, interrupt.pointer, error));
    }
    X11Address display = X11Address.of(environment);
    return kind.onX11()
        .open(cString(display.name()), cString(display.authorityFile()), interrupt.pointer, error);
  }

  private void check(NativeError error) {
    if (host != null) {
      host.rethrow();
    }
    error.check(this::failure);
  }

  private void freeHelpers() {
    interrupt.free();
    if (host != null) {
      host.close();
    }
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
    if (callLock.isHeldByCurrentThread()) {
      throw new IllegalStateException("The " + name + " was called from inside its own call.");
    }
    callLock.lock();
    try (NativeError error = new NativeError()) {
      checkOpen();
      R result = interrupt.during(() -> body.apply(pointer, error));
      check(error);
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
    String doubt = host != null && kind.equals("UNSUPPORTED") ? host.doubt() : "";
    return failures.create(kind, message + doubt, position);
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
      freeHelpers();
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
