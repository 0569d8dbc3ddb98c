package dev.axle.internal.jni;

import java.util.Map;

/** An X display and the file that holds its cookie; the file's name may be empty. */
public record X11Address(String name, String authorityFile) {
  /** The display that an environment's {@code DISPLAY} names. */
  public static X11Address of(Map<String, String> environment) {
    String name = environment.getOrDefault("DISPLAY", "");
    String home = environment.get("HOME");
    return new X11Address(
        name, environment.getOrDefault("XAUTHORITY", home == null ? "" : home + "/.Xauthority"));
  }
}
