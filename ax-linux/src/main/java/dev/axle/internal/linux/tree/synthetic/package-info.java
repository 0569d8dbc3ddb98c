/** Elements that a toolkit lacks, and that Axle adds. */
@NullMarked
package dev.axle.internal.linux.tree.synthetic;

import org.jspecify.annotations.NullMarked;
