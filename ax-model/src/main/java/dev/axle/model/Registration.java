package dev.axle.model;

/** Something that listens, or shows, until it is closed. */
@FunctionalInterface
public interface Registration extends AutoCloseable {
  /** Ends it. Closing again does nothing. */
  @Override
  void close();
}
