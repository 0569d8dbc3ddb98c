package dev.axle.internal.linux.toolkit.qt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.linux.process.Executables;
import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Qt 5 and Qt 6 need when a program starts. */
public final class QtLaunch implements LaunchQuirks {
  private static final Pattern QT5 = Pattern.compile("libQt5(Core|Gui|Widgets)\\.so|PyQt5|PySide2");
  private static final Pattern QT6 = Pattern.compile("libQt6|PyQt6|PySide6");

  // A program names its libraries near its start.
  private static final int BYTES_TO_READ = 1 << 20;

  @Override
  public void enableAccessibility(Map<String, String> environment) {
    environment.put("QT_LINUX_ACCESSIBILITY_ALWAYS_ON", "1");
    environment.put("QT_ACCESSIBILITY", "1");
  }

  /** Qt chooses Wayland by itself, but Debian 13's Qt 5 has no tree there. */
  @Override
  public void fitToProgram(List<String> command, Map<String, String> environment) {
    if (DisplayProtocol.of(environment) == DisplayProtocol.WAYLAND
        && environment.containsKey("DISPLAY")
        && usesQt5(command, environment)) {
      environment.putIfAbsent("QT_QPA_PLATFORM", "xcb");
    }
  }

  @Override
  public void configurePrivateDesktop(Map<String, String> environment) {
    // Portals are slow to start, and they mount folders.
    environment.put("QT_NO_XDG_DESKTOP_PORTAL", "1");
  }

  @Override
  public void usePrivateX11(Map<String, String> environment, int scale) {
    environment.put("QT_QPA_PLATFORM", "xcb");
    if (scale != 1) {
      environment.put("QT_SCALE_FACTOR", Integer.toString(scale));
    }
  }

  /** Reads the program, and a Python script among its arguments. */
  private static boolean usesQt5(List<String> command, Map<String, String> environment) {
    return Stream.concat(
            Executables.find(command.get(0), environment).stream(),
            command.stream().skip(1).filter(word -> word.endsWith(".py")).limit(1).map(Path::of))
        .filter(Files::isRegularFile)
        .map(QtLaunch::startOf)
        .anyMatch(text -> QT5.matcher(text).find() && !QT6.matcher(text).find());
  }

  private static String startOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(BYTES_TO_READ), ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
