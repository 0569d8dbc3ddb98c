package dev.axle.internal.jni.wayland;

import java.util.Optional;
import java.util.OptionalInt;

/** A compositor's permission to send input through libei. It ends when this is closed. */
public interface RemoteInput extends AutoCloseable {
  /** Returns a socket for libei, which the caller then owns. It may wait for the user's consent. */
  int connect();

  /** The active layout's place in the compositor's keymap, from 0; empty if not known. */
  OptionalInt activeLayout();

  /** Whether Caps Lock is on, which libei does not report. Fails where it cannot be known. */
  boolean isCapsLockOn();

  /** Whether Num Lock is on. It fails where {@link #isCapsLockOn} does. */
  Optional<Boolean> numLock();

  @Override
  void close();
}
