package dev.axle.internal.jni.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.X11Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads KWin's lock keys from Xwayland. KWin tells them only to programs that it has a permission
 * file for, but by default it passes every key that is no character on to Xwayland, whichever
 * window has the focus.
 */
final class KWinLocks {
  static final int CAPS_LOCK = 1 << 1;
  static final int NUM_LOCK = 1 << 4;

  private static final Pattern SETTING =
      Pattern.compile("(?m)^XwaylandEavesdrops(?:\\[\\$\\w+])?\\s*=\\s*(\\w+)");

  private KWinLocks() {}

  /** The modifiers that are on. Fails with UNSUPPORTED where Xwayland cannot know them. */
  static int read(Map<String, String> environment, FailureFactory failures) {
    FailureFactory unknown =
        (kind, reason, position) ->
            failures.create(
                "UNSUPPORTED",
                "Axle cannot tell whether Caps Lock is on, so typed text could be wrong. Under KWin"
                    + " it asks Xwayland. "
                    + reason,
                -1);
    X11Address display = X11Address.of(environment);
    if (display.name().isEmpty()) {
      throw unknown.create(
          "",
          "DISPLAY is not set: run KWin with --xwayland, and keep the DISPLAY that it sets.",
          -1);
    }
    if (keepsKeysFromXwayland(environment)) {
      throw unknown.create(
          "",
          "kwinrc has XwaylandEavesdrops=None: in System Settings, under Legacy X11 App Support,"
              + " allow X11 applications to read the modifier keys.",
          -1);
    }
    NativeCore.load(failures);
    try (NativeError error = new NativeError()) {
      int mask =
          XwaylandApi.modifiers(
              (display.name() + '\0').getBytes(UTF_8),
              (display.authorityFile() + '\0').getBytes(UTF_8),
              error);
      error.check(unknown);
      return mask;
    }
  }

  /** The first file that has the setting decides. */
  private static boolean keepsKeysFromXwayland(Map<String, String> environment) {
    String own = environment.getOrDefault("XDG_CONFIG_HOME", "");
    String shared = environment.getOrDefault("XDG_CONFIG_DIRS", "");
    return Stream.concat(
            Stream.of(own.isEmpty() ? environment.getOrDefault("HOME", "") + "/.config" : own),
            Stream.of((shared.isEmpty() ? "/etc/xdg" : shared).split(":", -1)))
        .flatMap(folder -> settingIn(Path.of(folder, "kwinrc")).stream())
        .findFirst()
        .filter(value -> value.equalsIgnoreCase("None") || value.equals("0"))
        .isPresent();
  }

  private static Optional<String> settingIn(Path file) {
    try {
      return SETTING
          .matcher(Files.readString(file, ISO_8859_1))
          .results()
          .map(match -> match.group(1))
          .reduce((earlier, later) -> later);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
