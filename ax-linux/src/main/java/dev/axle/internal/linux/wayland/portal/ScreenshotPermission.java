package dev.axle.internal.linux.wayland.portal;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.model.internal.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The user's answer to the Screenshot portal's question, as the permission store keeps it. */
public enum ScreenshotPermission {
  GRANTED,
  REFUSED,
  NOT_ASKED;

  private static final String STORE = "org.freedesktop.impl.portal.PermissionStore";
  private static final String ENTRY = "screenshot";
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  /** How systemd names the unit of an application that a desktop has launched. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?m)/user@\\d+\\.service/(?:[^/\n]+\\.slice/)*app-(?:\\p{Alnum}+-)?([^/\n]+?)"
              + "(?:-\\p{Alnum}*\\.scope|(?:@\\p{Alnum}*)?\\.service)(?:/|$)");

  static ScreenshotPermission read(Map<String, String> environment) {
    try (DbusConnection bus = DbusConnection.toSessionBus(environment, TIMEOUT, Failures::create)) {
      List<String> answer =
          Objects.requireNonNullElse(
              bus.call(call("GetPermission", "sss", ENTRY, ENTRY, ownApplication()), TIMEOUT)
                  .read(in -> in.nextList(DbusReader::nextString)),
              List.of());
      if (answer.contains("yes")) {
        return GRANTED;
      }
      return answer.contains("no") ? REFUSED : NOT_ASKED;
    }
  }

  /**
   * Allows screenshots on a desktop that Axle has just started, and must be given no other. It does
   * nothing where the portal is not installed, which the first screenshot then reports.
   */
  public static void grantOnPrivateDesktop(Map<String, String> environment) {
    try (DbusConnection bus = DbusConnection.toSessionBus(environment, TIMEOUT, Failures::create)) {
      bus.call(
          Stream.of("", ownApplication())
              .distinct()
              .map(id -> call("SetPermission", "sbssas", ENTRY, true, ENTRY, id, List.of("yes")))
              .toList(),
          TIMEOUT);
    }
  }

  /** A command that makes the portal ask again. */
  static String resetCommand() {
    return "busctl --user call %s %s %1$s DeletePermission sss %3$s %3$s '%4$s'"
        .formatted(STORE, path(), ENTRY, ownApplication());
  }

  /** The portal files an answer under the application, such as a terminal, that we run in. */
  private static String ownApplication() {
    try {
      return applicationIn(Files.readString(Path.of("/proc/self/cgroup")));
    } catch (IOException noControlGroups) {
      return "";
    }
  }

  static String applicationIn(String controlGroups) {
    Matcher unit = UNIT.matcher(controlGroups);
    return unit.find() ? unit.group(1).replace("\\x2d", "-") : "";
  }

  private static DbusCall call(String member, String signature, Object... arguments) {
    return new DbusCall(STORE, path(), STORE, member, signature, List.of(arguments));
  }

  private static String path() {
    return "/" + STORE.replace('.', '/');
  }
}
