/** Self-contained pages, in which text from applications stays text. Not API. */
@NullMarked
package dev.axle.model.internal.html;

import org.jspecify.annotations.NullMarked;
