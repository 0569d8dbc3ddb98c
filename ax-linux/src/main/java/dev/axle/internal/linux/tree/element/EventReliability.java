package dev.axle.internal.linux.tree.element;

/**
 * For which elements a toolkit sends an event when they are added or renamed. The event must have
 * been sent by the time a walk can see the change.
 */
public enum EventReliability {
  UNRELIABLE,
  SHOWING_ELEMENTS,
  ALL_ELEMENTS
}
