package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A connection to a bus of the desktop, whose failures name the service that was called. */
final class DesktopBus implements AutoCloseable {
  /** A service that the bus must start first can take this long on a busy machine. */
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  private final DbusConnection connection;
  private final String service;
  private final FailureFactory failures;

  private DesktopBus(DbusConnection connection, String service, FailureFactory failures) {
    this.connection = connection;
    this.service = service;
    this.failures = failures;
  }

  /** Opens the session bus. Messages start with {@code service}, such as "KWin". */
  static DesktopBus open(Map<String, String> environment, String service, FailureFactory failures) {
    return new DesktopBus(
        DbusConnection.toSessionBus(environment, TIMEOUT, naming(service, failures)),
        service,
        failures);
  }

  /** Opens another bus. */
  DesktopBus openAt(String address, String itsService) {
    return new DesktopBus(
        DbusConnection.toBus(address, TIMEOUT, naming(itsService, failures)), itsService, failures);
  }

  private static FailureFactory naming(String service, FailureFactory failures) {
    return (kind, message, position) ->
        switch (kind) {
          case "GONE" ->
              failures.create("NO_DESKTOP", "The desktop's bus closed the connection.", -1);
          case "NOT_RESPONDING" ->
              failures.create(kind, service + " is not responding. " + message, -1);
          default -> failures.create(kind, message, position);
        };
  }

  DbusConnection connection() {
    return connection;
  }

  DbusReply call(DbusCall call) {
    return connection.call(call, TIMEOUT);
  }

  List<DbusReply> call(List<DbusCall> calls) {
    return connection.call(calls, TIMEOUT);
  }

  /** Makes a call that must succeed. */
  void run(DbusCall call) {
    DbusReply reply = call(call);
    if (reply.isError()) {
      throw failure(call, reply);
    }
  }

  /** Makes a call that must give a value. */
  <T> T read(DbusCall call, Function<DbusReader, T> parser) {
    DbusReply reply = call(call);
    T value = reply.read(parser);
    if (value == null) {
      throw failure(call, reply);
    }
    return value;
  }

  /**
   * Makes a call that must give a file descriptor, which the caller then owns.
   *
   * @param ifUnknown the message for a service that lacks the method
   */
  int readDescriptor(DbusCall call, String ifUnknown) {
    DbusConnection.DescriptorReply answer = connection.callForDescriptor(call, TIMEOUT);
    if (isUnknown(answer.reply())) {
      throw fail("UNSUPPORTED", ifUnknown);
    }
    return answer.descriptor().orElseThrow(() -> failure(call, answer.reply())).release();
  }

  /** Whether the reply says that the service is not on the bus, or left before it answered. */
  static boolean isAbsent(DbusReply reply) {
    return reply.isError("ServiceUnknown")
        || reply.isError("NameHasNoOwner")
        || reply.isError("NoReply");
  }

  /** Whether the reply says that the service lacks what was called. */
  static boolean isUnknown(DbusReply reply) {
    return reply.isError("UnknownMethod")
        || reply.isError("UnknownInterface")
        || reply.isError("UnknownObject");
  }

  RuntimeException failure(DbusCall call, DbusReply reply) {
    if (isAbsent(reply)) {
      return fail("NO_DESKTOP", service + " is not on the bus (" + reply.errorText() + ").");
    }
    return fail(
        isUnknown(reply) ? "UNSUPPORTED" : "SYSTEM",
        "%s answered %s with %s"
            .formatted(
                service, call.member(), reply.isError() ? reply.errorText() : "another type."));
  }

  RuntimeException fail(String kind, String message) {
    return failures.create(kind, message, -1);
  }

  @Override
  public void close() {
    connection.close();
  }
}
