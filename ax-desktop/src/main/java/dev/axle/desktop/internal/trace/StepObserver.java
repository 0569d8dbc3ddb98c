package dev.axle.desktop.internal.trace;

import dev.axle.model.Element;
import dev.axle.model.internal.backend.Program;

/** Follows a desktop's steps, on the threads that take them. It never throws. */
public interface StepObserver {
  void started(TraceStep step);

  /** The step is about to act on that element, or has found what it waited for. */
  default void targetFound(TraceStep step, Element target) {}

  void ended(TraceStep step);

  /** An application was launched or attached to. */
  default void appAttached(Program program) {}
}
