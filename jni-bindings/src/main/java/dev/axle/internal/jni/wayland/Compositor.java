package dev.axle.internal.jni.wayland;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The kind of compositor of a Wayland session. Each has its own way to input and windows. */
public enum Compositor {
  SWAY("sway"),
  KWIN("KWin"),
  GNOME("GNOME Shell"),
  OTHER("This Wayland compositor");

  private final String title;

  Compositor(String title) {
    this.title = title;
  }

  /**
   * The compositor that programs with that environment would use. Its process tells best, since the
   * variables may be missing, or inherited from an outer session.
   */
  public static Compositor of(Map<String, String> environment) {
    return CompositorProcess.at(WaylandAddress.of(environment).socket())
        .map(CompositorProcess::kind)
        .orElseGet(() -> namedBy(environment));
  }

  private static Compositor namedBy(Map<String, String> environment) {
    List<String> desktops =
        List.of(
            environment
                .getOrDefault("XDG_CURRENT_DESKTOP", "")
                .toLowerCase(Locale.ROOT)
                .split(":", -1));
    if (desktops.contains("kde")) {
      return KWIN;
    }
    if (desktops.contains("gnome")) {
      return GNOME;
    }
    return environment.getOrDefault("SWAYSOCK", "").isEmpty() ? OTHER : SWAY;
  }

  /** How a message names it at the start of a sentence. */
  public String title() {
    return title;
  }
}
