package dev.axle.internal.linux.wayland.sway;

import com.google.common.collect.Streams;
import java.util.Map;

/** What input devices a sway has. */
public final class SwaySeats {
  private static final int KEYBOARD = 2;

  private SwaySeats() {}

  /** False for a sway that runs without a screen, until a program gives it a keyboard. */
  public static boolean haveKeyboard(Map<String, String> environment) {
    try (SwayIpc sway = new SwayIpc(environment.getOrDefault("SWAYSOCK", ""))) {
      return Streams.stream(sway.seats())
          .anyMatch(seat -> (seat.path("capabilities").asInt() & KEYBOARD) != 0);
    }
  }
}
