package dev.axle.internal.jni.wayland;

import java.util.OptionalInt;

/** A compositor's permission to send input through libei. It ends when this is closed. */
public interface RemoteInput extends AutoCloseable {
  /** Returns a socket for libei, which the caller then owns. */
  int connect();

  /** The active layout's place in the compositor's keymap, from 0. libei does not report it. */
  OptionalInt activeLayout();

  /** Whether Caps Lock is on. libei does not report it. */
  boolean isCapsLockOn();

  @Override
  void close();
}
