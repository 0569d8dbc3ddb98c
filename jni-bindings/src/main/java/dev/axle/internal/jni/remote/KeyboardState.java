package dev.axle.internal.jni.remote;

import java.util.OptionalInt;

/** Asks a compositor what libei does not tell about the keyboard. */
interface KeyboardState extends AutoCloseable {
  /** Empty if the compositor does not tell. */
  OptionalInt activeLayout();

  /** Fails if the compositor does not tell, since a guess could type the wrong case. */
  boolean isCapsLockOn();

  boolean isNumLockOn();

  @Override
  void close();
}
