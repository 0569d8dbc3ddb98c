package dev.axle.internal.linux.toolkit.swing;

import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a Swing program needs when it starts: the JVM options that load its bridge. */
public final class SwingLaunch implements LaunchQuirks {
  private static final String FATAL_WARNINGS = "DBUS_FATAL_WARNINGS";

  /** The setting that lets a Swing program survive a typed emoji. */
  static final String EMOJI_SAFEGUARD = FATAL_WARNINGS + "=0";

  private static final String JAVA_OPTIONS = "JAVA_TOOL_OPTIONS";
  private static final String BRIDGE_CLASS = "org.GNOME.Accessibility.AtkWrapper";
  private static final List<String> JAR_FOLDERS =
      List.of("/usr/share/java", "/usr/lib64/java-atk-wrapper", "/usr/lib/java-atk-wrapper");
  private static final List<String> LIBRARY_FOLDERS =
      List.of(
          "/usr/lib/x86_64-linux-gnu/jni",
          "/usr/lib/aarch64-linux-gnu/jni",
          "/usr/lib64/java-atk-wrapper",
          "/usr/lib/java-atk-wrapper");

  @Override
  public void enableAccessibility(Map<String, String> environment) {
    // Without this, the bridge aborts the JVM when an emoji is typed.
    environment.put(FATAL_WARNINGS, "0");
    extendUserVariables(environment);
  }

  @Override
  public void extendUserVariables(Map<String, String> environment) {
    if (!environment.getOrDefault(JAVA_OPTIONS, "").contains(BRIDGE_CLASS)) {
      bridgeOptions()
          .ifPresent(
              added -> environment.merge(JAVA_OPTIONS, added, (own, ours) -> own + " " + ours));
    }
  }

  @Override
  public void useWayland(Map<String, String> environment) {
    // Swing goes through Xwayland. It stays blank if it waits for a frame that sway never adds.
    if (Compositor.of(environment) == Compositor.SWAY) {
      environment.putIfAbsent("_JAVA_AWT_WM_NONREPARENTING", "1");
    }
  }

  /** For a program that cannot reach the bridge's files. AWT would refuse to start. */
  public static void removeBridge(Map<String, String> environment) {
    String options =
        environment.getOrDefault(JAVA_OPTIONS, "").replace(bridgeOptions().orElse(""), "").strip();
    environment.compute(JAVA_OPTIONS, (name, old) -> options.isEmpty() ? null : options);
  }

  /** The JVM options that load Swing's bridge to the accessibility bus, if it is installed. */
  public static Optional<String> bridgeOptions() {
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
                                + BRIDGE_CLASS));
  }

  private static Optional<String> firstWith(List<String> folders, String file) {
    return folders.stream().filter(folder -> Files.exists(Path.of(folder, file))).findFirst();
  }
}
