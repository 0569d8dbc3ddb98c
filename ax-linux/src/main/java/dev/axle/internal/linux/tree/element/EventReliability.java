package dev.axle.internal.linux.tree.element;

/** Which new and renamed elements a toolkit has sent an event for by the time it lists them. */
public enum EventReliability {
  UNRELIABLE,
  SHOWING_ELEMENTS,
  ALL_ELEMENTS
}
