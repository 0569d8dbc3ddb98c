package dev.axle.internal.linux.wayland.gnome;

import dev.axle.internal.linux.window.WindowInfo;
import java.util.Optional;

/**
 * One actor with all that is known about it.
 *
 * @param pair empty for an X11 window, and for one that no application's tree has
 */
record ShellWindow(WindowInfo info, Actor actor, Optional<Pair> pair) {}
