package dev.axle.internal.linux.tree;

/** Which new and renamed elements a toolkit has sent an event for by the time it lists them. */
public enum Announcing {
  NOT_RELIABLY,
  THOSE_SHOWING,
  ALL
}
