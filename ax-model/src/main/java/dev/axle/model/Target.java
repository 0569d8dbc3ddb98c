package dev.axle.model;

/** Something that the mouse can aim at: a point, an element, a locator, or a type of your own. */
@FunctionalInterface
public interface Target {
  /** Where to aim now. */
  Point point();
}
