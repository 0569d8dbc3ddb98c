package dev.axle.internal.linux.display;

import dev.axle.model.internal.platform.InputSubscription;
import dev.axle.model.internal.platform.MonitoredInput;
import java.util.function.Consumer;

/** Observes the keys and clicks that a display server sends to an application. */
public interface InputTap {
  /** Starts to report one process's input, in order and from any thread. */
  InputSubscription monitor(long pid, Consumer<MonitoredInput> listener);
}
