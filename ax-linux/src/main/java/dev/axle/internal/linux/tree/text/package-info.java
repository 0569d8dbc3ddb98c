/** A widget's text, with its selection and styles. */
@NullMarked
package dev.axle.internal.linux.tree.text;

import org.jspecify.annotations.NullMarked;
