package dev.axle.internal.linux.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The variables that make each toolkit expose its tree. */
public final class ToolkitEnvironment {
  private static final Map<String, String> SWITCHES =
      Map.of(
          "QT_LINUX_ACCESSIBILITY_ALWAYS_ON", "1",
          "QT_ACCESSIBILITY", "1",
          "ACCESSIBILITY_ENABLED", "1", // Chromium
          "GNOME_ACCESSIBILITY", "1", // Firefox
          "SAL_USE_VCLPLUGIN", "gtk3"); // LibreOffice
  private static final List<String> OFF_SWITCHES = List.of("NO_AT_BRIDGE", "GTK_A11Y");

  private static final String JAVA_OPTIONS = "JAVA_TOOL_OPTIONS";
  private static final String SWING_BRIDGE_CLASS = "org.GNOME.Accessibility.AtkWrapper";
  private static final List<String> SWING_BRIDGE_JARS =
      List.of(
          "/usr/share/java/java-atk-wrapper.jar",
          "/usr/lib64/java-atk-wrapper/java-atk-wrapper.jar",
          "/usr/lib/java-atk-wrapper/java-atk-wrapper.jar");

  private ToolkitEnvironment() {}

  /** A copy of {@code environment} with the variables added. Doing it twice changes nothing. */
  public static Map<String, String> addTo(Map<String, String> environment) {
    Map<String, String> result = new HashMap<>(environment);
    OFF_SWITCHES.forEach(result::remove);
    result.putAll(SWITCHES);
    return addSwingBridge(result);
  }

  /** A copy whose JVM options load Swing's bridge, beside any options that it has already. */
  public static Map<String, String> addSwingBridge(Map<String, String> environment) {
    Map<String, String> result = new HashMap<>(environment);
    if (!result.getOrDefault(JAVA_OPTIONS, "").contains(SWING_BRIDGE_CLASS)) {
      swingBridge()
          .map(ToolkitEnvironment::swingOptions)
          .ifPresent(added -> result.merge(JAVA_OPTIONS, added, (own, ours) -> own + " " + ours));
    }
    return result;
  }

  /** The jar of Swing's bridge to the accessibility bus, if it is installed. */
  public static Optional<Path> swingBridge() {
    return SWING_BRIDGE_JARS.stream().map(Path::of).filter(Files::isRegularFile).findFirst();
  }

  // The boot class path is the one that -jar and -cp leave alone. scripts/ax takes these two
  // options out again for its own JVM.
  private static String swingOptions(Path jar) {
    return "-Xbootclasspath/a:"
        + jar
        + " -Djavax.accessibility.assistive_technologies="
        + SWING_BRIDGE_CLASS;
  }
}
