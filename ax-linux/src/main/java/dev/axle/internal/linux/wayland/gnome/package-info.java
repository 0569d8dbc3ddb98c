/**
 * GNOME Shell's windows and monitors, with nothing installed in it. The shell's accessibility tree
 * says where the windows are, the applications' trees say whose they are, and the shell's keyboard
 * shortcuts change them.
 */
@NullMarked
package dev.axle.internal.linux.wayland.gnome;

import org.jspecify.annotations.NullMarked;
