/** The inspector: a page of an application, and the element under the pointer. */
@NullMarked
package dev.axle.cli.inspect;

import org.jspecify.annotations.NullMarked;
