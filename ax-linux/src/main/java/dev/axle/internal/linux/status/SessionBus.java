package dev.axle.internal.linux.status;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.process.Processes;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Asks the session bus whether a screen reader runs, and waits on it for changed settings. */
public final class SessionBus implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final Duration WAIT = Duration.ofHours(1);
  private static final String SETTINGS_WRITER = "ca.desrt.dconf.Writer";
  private static final List<String> CHANGES =
      List.of(
          "interface='" + SETTINGS_WRITER + "',member='Notify'",
          "member='PropertiesChanged',arg0='org.a11y.Status'",
          "sender='org.freedesktop.DBus',member='NameOwnerChanged'");

  private final DbusConnection connection;

  private SessionBus(DbusConnection connection) {
    this.connection = connection;
  }

  /** The address of a desktop's session bus; empty if it has none. */
  public static Optional<String> address(Map<String, String> environment) {
    return DbusConnection.sessionBusAddress(environment);
  }

  /** Empty if the desktop has none. */
  static Optional<SessionBus> open(Map<String, String> environment) {
    try {
      return address(environment)
          .map(address -> new SessionBus(DbusConnection.toBus(address, TIMEOUT, Failures::create)));
    } catch (NoDesktopException none) {
      return Optional.empty();
    }
  }

  /** The accessibility service's switch for a screen reader. It has none from at-spi2-core 2.61. */
  Optional<Boolean> screenReaderSwitch() {
    DbusCall get =
        new DbusCall(
            "org.a11y.Bus",
            "/org/a11y/bus",
            "org.freedesktop.DBus.Properties",
            "Get",
            "ss",
            List.of("org.a11y.Status", "ScreenReaderEnabled"));
    return Optional.ofNullable(connection.call(get, TIMEOUT).read(DbusReader::nextBoolean));
  }

  void subscribe() {
    connection.call(
        CHANGES.stream().map(rule -> DbusCall.toBus("AddMatch", "type='signal'," + rule)).toList(),
        TIMEOUT);
  }

  /**
   * Waits for any sign of change, or for {@link #close}. True if settings were written. Reading
   * them connects to the bus, so a new connection must not be a reason to read them again.
   */
  boolean awaitChange() {
    DbusConnection.Signals signals = connection.awaitSignals(WAIT);
    return signals.dropped() > 0
        || signals.received().stream()
            .anyMatch(signal -> signal.interfaceName().equals(SETTINGS_WRITER));
  }

  @Override
  public void close() {
    connection.close();
  }

  boolean hasOrca() {
    List<String> names =
        connection
            .call(DbusCall.toBus("ListNames"), TIMEOUT)
            .read(reply -> reply.nextList(DbusReader::nextString));
    List<DbusCall> questions =
        Objects.requireNonNullElse(names, List.<String>of()).stream()
            .map(name -> DbusCall.toBus("GetConnectionUnixProcessID", name))
            .toList();
    return connection.call(questions, TIMEOUT).stream()
        .map(reply -> Optional.ofNullable(reply.read(DbusReader::nextInt)))
        .anyMatch(pid -> pid.isPresent() && Processes.name(pid.get()).equals("orca"));
  }
}
