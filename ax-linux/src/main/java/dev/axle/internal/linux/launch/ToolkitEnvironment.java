package dev.axle.internal.linux.launch;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.linux.toolkit.Toolkits;
import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import dev.axle.internal.linux.toolkit.swing.SwingLaunch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Applies the launch quirks of every toolkit to an environment. Each method returns a copy. */
public final class ToolkitEnvironment {
  private ToolkitEnvironment() {}

  /** Adds the variables that make each toolkit expose its tree. */
  public static Map<String, String> withAccessibility(Map<String, String> environment) {
    return apply(environment, LaunchQuirks::enableAccessibility);
  }

  /** Adds all that a program is launched with. Doing it twice changes nothing. */
  public static Map<String, String> addTo(Map<String, String> environment) {
    Map<String, String> accessible = withAccessibility(environment);
    return isWayland(environment) ? apply(accessible, LaunchQuirks::useWayland) : accessible;
  }

  /** Adds all that the toolkits need on a private desktop with that scale factor. */
  public static Map<String, String> forPrivateDesktop(Map<String, String> base, int scale) {
    Map<String, String> common = apply(addTo(base), LaunchQuirks::configurePrivateDesktop);
    if (isWayland(base)) {
      return common;
    }
    Map<String, String> environment =
        apply(common, (quirks, copy) -> quirks.usePrivateX11(copy, scale));
    // SDL has no tree, and so no quirks of its own.
    environment.put("SDL_VIDEODRIVER", "x11");
    return environment;
  }

  /** Adds again what the variables that a user gave for a launch have replaced. */
  static Map<String, String> extendUserVariables(Map<String, String> environment) {
    return apply(environment, LaunchQuirks::extendUserVariables);
  }

  /** Adds what the program at the start of {@code command} needs. */
  static Map<String, String> forProgram(List<String> command, Map<String, String> environment) {
    return apply(environment, (quirks, copy) -> quirks.fitToProgram(command, copy));
  }

  /** Takes out what names this system's files, which a sandbox does not have. */
  static Map<String, String> forSandbox(Map<String, String> environment) {
    Map<String, String> copy = new HashMap<>(environment);
    SwingLaunch.removeBridge(copy);
    return copy;
  }

  /** The JVM options that load Swing's bridge to the accessibility bus, if it is installed. */
  public static Optional<String> swingBridge() {
    return SwingLaunch.bridgeOptions();
  }

  private static boolean isWayland(Map<String, String> environment) {
    return DisplayProtocol.of(environment) == DisplayProtocol.WAYLAND;
  }

  private static Map<String, String> apply(
      Map<String, String> environment, BiConsumer<LaunchQuirks, Map<String, String>> change) {
    Map<String, String> copy = new HashMap<>(environment);
    Toolkits.LAUNCH_QUIRKS.forEach(quirks -> change.accept(quirks, copy));
    return copy;
  }
}
