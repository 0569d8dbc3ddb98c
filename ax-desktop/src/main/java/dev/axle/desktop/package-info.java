/** The front door: desktops, applications, locators and expectations. */
@NullMarked
package dev.axle.desktop;

import org.jspecify.annotations.NullMarked;
