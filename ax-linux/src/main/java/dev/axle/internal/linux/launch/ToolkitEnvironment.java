package dev.axle.internal.linux.launch;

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
          "QT_LINUX_ACCESSIBILITY_ALWAYS_ON",
          "1",
          "QT_ACCESSIBILITY",
          "1",
          "ACCESSIBILITY_ENABLED",
          "1", // Chromium
          "GNOME_ACCESSIBILITY",
          "1", // Firefox
          "DBUS_FATAL_WARNINGS",
          "0", // Or Swing's bridge aborts the JVM when an emoji is typed.
          "SAL_USE_VCLPLUGIN",
          "gtk3"); // LibreOffice
  private static final List<String> OFF_SWITCHES = List.of("NO_AT_BRIDGE", "GTK_A11Y");

  private static final String JAVA_OPTIONS = "JAVA_TOOL_OPTIONS";
  private static final String SWING_BRIDGE_CLASS = "org.GNOME.Accessibility.AtkWrapper";
  private static final List<String> JAR_FOLDERS =
      List.of("/usr/share/java", "/usr/lib64/java-atk-wrapper", "/usr/lib/java-atk-wrapper");
  private static final List<String> LIBRARY_FOLDERS =
      List.of(
          "/usr/lib/x86_64-linux-gnu/jni",
          "/usr/lib/aarch64-linux-gnu/jni",
          "/usr/lib64/java-atk-wrapper",
          "/usr/lib/java-atk-wrapper");

  private static final Map<String, String> PLAIN_X11 =
      Map.of(
          "GDK_BACKEND", "x11",
          "QT_QPA_PLATFORM", "xcb",
          "SDL_VIDEODRIVER", "x11",
          // There is no graphics card.
          "GSK_RENDERER", "cairo",
          // Portals and virtual file systems are slow to start, and they mount folders.
          "GTK_USE_PORTAL", "0",
          "GDK_DEBUG", "no-portals",
          "GIO_USE_VFS", "local",
          "GIO_USE_VOLUME_MONITOR", "unix");

  private ToolkitEnvironment() {}

  /** The variables to add on a private desktop that has that scale factor. */
  public static Map<String, String> forPrivateDesktop(Map<String, String> base, int scale) {
    Map<String, String> environment = addTo(base);
    environment.putAll(PLAIN_X11);
    if (scale != 1) {
      // Swing, Chromium and Firefox follow GTK's variable.
      environment.put("GDK_SCALE", Integer.toString(scale));
      environment.put("QT_SCALE_FACTOR", Integer.toString(scale));
    }
    return environment;
  }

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
          .ifPresent(added -> result.merge(JAVA_OPTIONS, added, (own, ours) -> own + " " + ours));
    }
    return result;
  }

  /** The JVM options that load Swing's bridge to the accessibility bus, if it is installed. */
  public static Optional<String> swingBridge() {
    // The boot paths are those that -jar and -cp leave alone, and a JVM adds this library folder
    // to its own. The ax launcher takes these options out again.
    return firstWith(JAR_FOLDERS, "java-atk-wrapper.jar")
        .flatMap(
            jars ->
                firstWith(LIBRARY_FOLDERS, "libatk-wrapper.so")
                    .map(
                        libraries ->
                            "-Xbootclasspath/a:"
                                + jars
                                + "/java-atk-wrapper.jar -Dsun.boot.library.path="
                                + libraries
                                + " -Djavax.accessibility.assistive_technologies="
                                + SWING_BRIDGE_CLASS));
  }

  private static Optional<String> firstWith(List<String> folders, String file) {
    return folders.stream().filter(folder -> Files.exists(Path.of(folder, file))).findFirst();
  }
}
