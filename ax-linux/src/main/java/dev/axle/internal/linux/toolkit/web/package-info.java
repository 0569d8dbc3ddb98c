/** All that is odd about Chromium and Firefox. */
@NullMarked
package dev.axle.internal.linux.toolkit.web;

import org.jspecify.annotations.NullMarked;
