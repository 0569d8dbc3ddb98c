/** Enters the characters that no key of a compositor's keymap gives. */
@NullMarked
package dev.axle.internal.linux.wayland.typing;

import org.jspecify.annotations.NullMarked;
