/** Nodes for stock controls, such as buttons, fields and menus. Not API. */
@NullMarked
package dev.axle.swing.internal.control;

import org.jspecify.annotations.NullMarked;
