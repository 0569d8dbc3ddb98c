package dev.axle.model;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** The display server that a private desktop runs. All but {@link #X11} are Wayland compositors. */
public enum SessionType {
  /** An X server with the Openbox window manager. This is the default. */
  X11,
  /** The sway compositor, with floating windows. */
  SWAY,
  /** KWin, the compositor of KDE Plasma, without Plasma's panels. */
  KWIN,
  /** GNOME Shell. */
  GNOME;

  /**
   * The session type with a name such as {@code sway}, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static SessionType parse(String name) {
    return Stream.of(values())
        .filter(type -> type.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no session type \""
                        + name
                        + "\". Name one of "
                        + Stream.of(values()).map(SessionType::toString).collect(joining(", "))
                        + "."));
  }

  /** The name in lower case, as {@code ax desktop --session} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
