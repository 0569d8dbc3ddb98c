/** KWin's windows and monitors, through a script that runs inside it. */
@NullMarked
package dev.axle.internal.linux.wayland.kwin;

import org.jspecify.annotations.NullMarked;
