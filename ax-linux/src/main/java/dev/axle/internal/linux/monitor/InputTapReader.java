package dev.axle.internal.linux.monitor;

import dev.axle.internal.jni.DisplayAddress;
import dev.axle.internal.jni.x11.InputTap;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Registration;
import dev.axle.model.internal.Failures;
import java.util.Map;
import java.util.function.Consumer;

/** Reads one process's input on a thread of its own, while the keymap is still the one it met. */
public final class InputTapReader implements Registration {
  private final InputTap tap;
  private final Consumer<InputTap.Event> receiver;

  private InputTapReader(InputTap tap, Consumer<InputTap.Event> receiver) {
    this.tap = tap;
    this.receiver = receiver;
  }

  public static InputTapReader start(
      Map<String, String> environment, long pid, Consumer<InputTap.Event> receiver) {
    InputTap tap =
        InputTap.open(DisplayAddress.of(environment, Failures::create), pid, Failures::create);
    InputTapReader follower = new InputTapReader(tap, receiver);
    Thread thread = new Thread(follower::follow, "axle-input-monitor");
    thread.setDaemon(true);
    thread.start();
    return follower;
  }

  /** Returns once the receiver has had all that happened before the call. */
  public void catchUp() {
    tap.catchUp();
    tap.read(receiver);
  }

  @Override
  public void close() {
    tap.close();
  }

  private void follow() {
    try {
      do {
        tap.read(receiver);
      } while (tap.awaitInput());
    } catch (NoDesktopException | NotRespondingException | IllegalStateException ended) {
      // The next call of catchUp finds this out for itself.
    }
  }
}
