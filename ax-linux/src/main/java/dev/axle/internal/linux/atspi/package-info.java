/** The AT-SPI back end: the desktop's applications, their trees and their notifications. */
@NullMarked
package dev.axle.internal.linux.atspi;

import org.jspecify.annotations.NullMarked;
