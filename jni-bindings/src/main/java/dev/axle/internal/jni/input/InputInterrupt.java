package dev.axle.internal.jni.input;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.input.InputApi.InterruptPointer;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries {@link Thread#interrupt} into a native call, which cannot see the thread's flag. */
final class InputInterrupt {
  final InterruptPointer pointer;
  private @Nullable Call running;
  private boolean raisedForGood;

  InputInterrupt(FailureFactory failures) {
    try (NativeError error = new NativeError()) {
      pointer = InputApi.interruptNew(error);
      error.check(failures);
    }
  }

  /** Runs one call at a time. The thread's flag stays as it is. */
  <R> R during(Supplier<R> body) {
    Call call = new Call();
    setRunning(call);
    try {
      return call.run(body);
    } finally {
      setRunning(null);
    }
  }

  /** Stops the running call and all later ones. Call it once, before {@link #free}. */
  synchronized void raiseForGood() {
    raisedForGood = true;
    InputApi.interruptRaise(pointer);
  }

  /** Stops the running call. */
  void raise() {
    InputApi.interruptRaise(pointer);
  }

  /** Call it after Java code has run inside the call: any other channel takes the hook away. */
  void listenAgain() {
    Call call;
    synchronized (this) {
      call = running;
    }
    if (call != null) {
      call.listen();
    }
  }

  void free() {
    InputApi.interruptFree(pointer);
  }

  private synchronized void setRunning(@Nullable Call call) {
    running = call;
    if (!raisedForGood) {
      InputApi.interruptClear(pointer);
    }
  }

  private synchronized void raiseFor(Call call) {
    if (call.equals(running)) {
      InputApi.interruptRaise(pointer);
    }
  }

  /** A channel is the JDK's only hook that runs when a thread is interrupted. */
  private final class Call extends AbstractInterruptibleChannel {
    <R> R run(Supplier<R> body) {
      begin();
      try {
        return body.get();
      } finally {
        try {
          end(true);
        } catch (AsynchronousCloseException interrupted) {
          // The native call has reported it, unless it had finished by then.
        }
      }
    }

    void listen() {
      begin();
    }

    @Override
    protected void implCloseChannel() {
      raiseFor(this);
    }
  }
}
