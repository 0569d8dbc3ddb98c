/** All that is odd about LibreOffice. */
@NullMarked
package dev.axle.internal.linux.toolkit.libreoffice;

import org.jspecify.annotations.NullMarked;
