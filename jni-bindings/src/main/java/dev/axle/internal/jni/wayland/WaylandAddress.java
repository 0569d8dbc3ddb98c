package dev.axle.internal.jni.wayland;

import java.util.Map;

/** The path of a compositor's socket. */
public record WaylandAddress(String socket) {
  /**
   * Holds the socket's path of an outer compositor that shows this desktop pixel for pixel on its
   * only output. A private KWin desktop sets it, since KWin itself gives no pictures there.
   */
  public static final String SCREEN_VARIABLE = "AXLE_CAPTURE_DISPLAY";

  /** The socket that an environment's {@code WAYLAND_DISPLAY} names. */
  public static WaylandAddress of(Map<String, String> environment) {
    String name = environment.getOrDefault("WAYLAND_DISPLAY", "");
    String folder = environment.getOrDefault("XDG_RUNTIME_DIR", "");
    return new WaylandAddress(name.startsWith("/") ? name : folder + "/" + name);
  }
}
