package dev.axle.internal.jni.wayland;

import java.util.Map;

/** The path of a compositor's socket. */
public record WaylandAddress(String socket) {
  /** The socket that an environment's {@code WAYLAND_DISPLAY} names. */
  public static WaylandAddress of(Map<String, String> environment) {
    String name = environment.getOrDefault("WAYLAND_DISPLAY", "");
    String folder = environment.getOrDefault("XDG_RUNTIME_DIR", "");
    return new WaylandAddress(name.startsWith("/") ? name : folder + "/" + name);
  }
}
