/** Describes Swing views for assistive technology, and turns them into elements. */
@NullMarked
package dev.axle.swing;

import org.jspecify.annotations.NullMarked;
