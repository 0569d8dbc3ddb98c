/** Gives each TestNG test a private desktop, an application and a trace. */
@NullMarked
package dev.axle.testng;

import org.jspecify.annotations.NullMarked;
