package dev.axle.internal.jni.remote;

import static dev.axle.internal.jni.remote.LocksApi.cString;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
 * Reads KWin's lock keys from its Xwayland. By default KWin passes every key that is no character
 * on to Xwayland, whichever window has the focus, and the state of the locks with it.
 */
public final class XwaylandLocks {
  private static final Pattern SETTING =
      Pattern.compile("(?m)^XwaylandEavesdrops(?:\\[\\$\\w+])?\\s*=\\s*(\\w+)");

  private final Map<String, String> environment;
  private final FailureFactory failures;

  public XwaylandLocks(Map<String, String> environment, FailureFactory failures) {
    this.environment = environment;
    this.failures = failures;
  }

  /** The locks that are on, as X11's mask. Fails with UNSUPPORTED if Xwayland cannot know them. */
  public int read() {
    NativeCore.load(failures);
    X11Address display = X11Address.of(environment);
    if (display.name().isEmpty()) {
      throw unknown(
          "DISPLAY is not set: run KWin with --xwayland, and keep the DISPLAY that it sets.");
    }
    if (keepsKeysFromXwayland()) {
      throw unknown(
          "kwinrc has XwaylandEavesdrops=None: in System Settings, under Legacy X11 App Support,"
              + " allow X11 applications to read the modifier keys.");
    }
    try (NativeError error = new NativeError()) {
      int locks =
          LocksApi.ofXwayland(cString(display.name()), cString(display.authorityFile()), error);
      error.check((kind, message, position) -> unknown(message));
      return locks;
    }
  }

  private RuntimeException unknown(String reason) {
    return failures.create(
        "UNSUPPORTED", "Under KWin, Axle reads Caps Lock from Xwayland. " + reason, -1);
  }

  /** The first file that has the setting decides. */
  private boolean keepsKeysFromXwayland() {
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
