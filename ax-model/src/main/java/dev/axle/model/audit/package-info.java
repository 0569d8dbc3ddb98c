/** The accessibility doctor: rules that judge a snapshot, and their reports. */
@NullMarked
package dev.axle.model.audit;

import org.jspecify.annotations.NullMarked;
