package dev.axle.model.internal.platform;

import dev.axle.model.Registration;

/** Delivers one application's input to a listener until it is closed. */
public interface InputSubscription extends Registration {
  /** Returns once the listener has received all that happened before the call. */
  void catchUp();
}
