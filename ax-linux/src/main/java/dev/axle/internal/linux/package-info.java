/** The Linux back end: a session, its windows and its accessibility bus as one platform. */
@NullMarked
package dev.axle.internal.linux;

import org.jspecify.annotations.NullMarked;
