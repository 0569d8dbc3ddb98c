package dev.axle.internal.linux.wayland.gnome;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.linux.connection.ConnectionPool;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What GNOME Shell offers to every program on the session bus. */
final class ShellServices implements AutoCloseable {
  private static final String SHELL = "org.gnome.Shell";
  private static final String SHELL_PATH = "/org/gnome/Shell";
  private static final String DISPLAY_CONFIG = "org.gnome.Mutter.DisplayConfig";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final Map<String, String> environment;
  private final ConnectionPool bus;
  private volatile boolean hasAnswered;

  ShellServices(Map<String, String> environment) {
    this.environment = environment;
    bus =
        new ConnectionPool(() -> DbusConnection.toSessionBus(environment, TIMEOUT, this::failure));
  }

  /** How long the shell may take to answer. An overdue verb still reads it for its message. */
  static Duration patience() {
    Duration left = VerbDeadline.atMost(TIMEOUT).remaining();
    return Duration.ofSeconds(Math.max(2, left.plusMillis(500).toSeconds()));
  }

  static NoDesktopException lost() {
    return new NoDesktopException(
        "GNOME Shell has gone: the desktop has ended. Start or attach to another.");
  }

  MonitorSetup monitors() {
    String path = "/org/gnome/Mutter/DisplayConfig";
    DbusReply reply =
        call(new DbusCall(DISPLAY_CONFIG, path, DISPLAY_CONFIG, "GetCurrentState", "", List.of()));
    MonitorSetup setup = reply.read(MonitorSetup::parse);
    if (setup == null) {
      throw new UnsupportedException(
          "GNOME Shell describes its monitors in a form that Axle does not know.");
    }
    return setup;
  }

  long pid() {
    DbusReply reply = call(DbusCall.toBus("GetConnectionUnixProcessID", SHELL));
    return Objects.requireNonNullElse(reply.read(DbusReader::nextInt), 0);
  }

  boolean isInOverview() {
    DbusReply reply = call(DbusCall.property(SHELL, SHELL_PATH, SHELL, "OverviewActive"));
    return Boolean.TRUE.equals(reply.read(DbusReader::nextBoolean));
  }

  void leaveOverview() {
    List<?> arguments = List.of(SHELL, "OverviewActive", new DbusCall.Variant("b", false));
    call(
        new DbusCall(
            SHELL, SHELL_PATH, "org.freedesktop.DBus.Properties", "Set", "ssv", arguments));
  }

  /** The bus that the shell's own tree is on. */
  AccessibilityBus openAccessibilityBus() {
    String named = environment.getOrDefault("AT_SPI_BUS_ADDRESS", "");
    if (!named.isEmpty()) {
      try {
        return AccessibilityBus.open(named);
      } catch (NoDesktopException ended) {
        // The variable can outlast its bus.
      }
    }
    return AccessibilityBus.open(
        AccessibilityBus.addressFrom(DbusConnection.sessionBusAddress(environment).orElseThrow()));
  }

  @Override
  public void close() {
    bus.close();
  }

  private DbusReply call(DbusCall call) {
    DbusReply reply = bus.use(connection -> connection.call(call, patience()));
    if (reply.isError("ServiceUnknown")
        || reply.isError("NameHasNoOwner")
        || reply.isError("NoReply")) {
      throw hasAnswered
          ? lost()
          : new UnsupportedException(
              "XDG_CURRENT_DESKTOP names GNOME, but GNOME Shell is not on the session bus, so Axle"
                  + " cannot reach its windows. Check that it runs, and that"
                  + " DBUS_SESSION_BUS_ADDRESS is its own.");
    }
    if (reply.isError()) {
      throw new UnsupportedException(
          "GNOME Shell refused %s: %s".formatted(call, reply.errorText()));
    }
    hasAnswered |= call.destination().equals(DISPLAY_CONFIG);
    return reply;
  }

  private RuntimeException failure(String kind, String message, int position) {
    return switch (kind) {
      case "GONE" -> lost();
      case "NOT_RESPONDING" ->
          new NotRespondingException("GNOME Shell is not responding. " + message);
      default -> Failures.create(kind, message, position);
    };
  }
}
