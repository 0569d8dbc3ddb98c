/** What a widget is and shows: its role, title, value and states, and the items of its menu. */
@NullMarked
package dev.axle.internal.linux.tree.content;

import org.jspecify.annotations.NullMarked;
