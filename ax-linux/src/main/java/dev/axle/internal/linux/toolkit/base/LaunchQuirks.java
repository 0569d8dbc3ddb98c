package dev.axle.internal.linux.toolkit.base;

import java.util.List;
import java.util.Map;

/**
 * What a toolkit needs when a program starts, so that it exposes its tree. The toolkit of a program
 * is not known until it runs, so every toolkit's quirks are applied to every launch.
 *
 * <p>The methods that take an environment change it in place. Doing so twice changes nothing.
 */
public interface LaunchQuirks {
  /** Turns accessibility on. The variables that a user gives for a launch override these. */
  void enableAccessibility(Map<String, String> environment);

  /** Adds to a variable that a user may have set for a launch, and keeps the user's part. */
  default void extendUserVariables(Map<String, String> environment) {}

  /** Fits the toolkit to a private desktop, which has no graphics card. */
  default void configurePrivateDesktop(Map<String, String> environment) {}

  /** Makes the toolkit use a private desktop's X server, and draw at that scale. */
  default void usePrivateX11(Map<String, String> environment, int scale) {}

  /** Fits the toolkit to a Wayland session, whose compositor tells it the scale. */
  default void useWayland(Map<String, String> environment) {}

  /** Adds the variables that only some programs need. {@code command} starts with the program. */
  default void fitToProgram(List<String> command, Map<String, String> environment) {}

  /** The arguments to put before the user's, if {@code program} is one of this toolkit's. */
  default List<String> extraArguments(
      String program, List<String> arguments, Map<String, String> environment) {
    return List.of();
  }
}
