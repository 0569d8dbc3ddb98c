package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.jni.dbus.DbusSignal;
import dev.axle.internal.jni.wayland.Compositor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A connection to xdg-desktop-portal. Closing it ends its sessions and takes its open dialogs off
 * the screen. One thread at a time may make requests.
 */
public final class Portal implements AutoCloseable {
  /** How long the user has to answer a dialog. */
  public static final Duration TIME_TO_ANSWER = Duration.ofSeconds(60);

  static final String SERVICE = "org.freedesktop.portal.Desktop";

  private static final String PATH = "/org/freedesktop/portal/desktop";
  private static final String PREFIX = "org.freedesktop.portal.";

  /** An interrupt cannot end a native wait, so each is this short. */
  private static final Duration SLICE = Duration.ofMillis(50);

  /** How a request ended. */
  public record Response(int code, Map<String, DbusReply> results) {
    public boolean isSuccess() {
      return code == 0;
    }

    /** Whether the user declined. Any other failure has another code, and comes with no reason. */
    public boolean isCancelled() {
      return code == 1;
    }

    public <T> Optional<T> result(String key, Function<DbusReader, T> parser) {
      DbusReply value = results.get(key);
      return value == null ? Optional.empty() : Optional.ofNullable(value.read(parser));
    }
  }

  private final DesktopBus bus;
  private final Compositor compositor;
  private boolean subscribed;
  private int requests;

  public Portal(Map<String, String> environment, FailureFactory failures) {
    bus = DesktopBus.open(environment, "The desktop portal", failures);
    compositor = Compositor.of(environment);
  }

  /**
   * The version of a portal such as "Screenshot". Fails with UNSUPPORTED if the desktop lacks it.
   *
   * @param otherCure ends that failure's message
   */
  public int version(String name, String otherCure) {
    DbusReply reply = bus.call(DbusCall.property(SERVICE, PATH, PREFIX + name, "version"));
    Integer version = reply.read(DbusReader::nextInt);
    if (version != null) {
      return version;
    }
    throw bus.fail(
        "UNSUPPORTED",
        "This desktop has no %s portal (%s). It comes with xdg-desktop-portal and %s. %s"
            .formatted(name, reply.errorText().strip(), backEnd(), otherCure)
            .strip());
  }

  /** Ends the message for a refusal. KDE also refuses when it cannot load its dialog. */
  String ifNoDialogAppeared() {
    return compositor == Compositor.KWIN ? " If no dialog appeared, install plasma-workspace." : "";
  }

  private String backEnd() {
    return switch (compositor) {
      case GNOME -> "xdg-desktop-portal-gnome";
      case KWIN -> "xdg-desktop-portal-kde";
      case SWAY, OTHER -> "a back end for the compositor that implements it";
    };
  }

  /**
   * Makes a request and waits for its end. Empty if {@code timeout} passes first.
   *
   * @param signature of {@code arguments}, which {@code options} follow
   */
  public Optional<Response> request(
      String name,
      String member,
      String signature,
      List<?> arguments,
      Map<String, DbusCall.Variant> options,
      Duration timeout) {
    subscribe();
    Map<String, DbusCall.Variant> allOptions = new HashMap<>(options);
    allOptions.put("handle_token", new DbusCall.Variant("s", "axle" + ++requests));
    List<Object> all = new ArrayList<>(arguments);
    all.add(allOptions);
    String request = bus.read(call(name, member, signature + "a{sv}", all), DbusReader::nextString);
    String owner = bus.read(DbusCall.toBus("GetNameOwner", SERVICE), DbusReader::nextString);
    return awaitResponse(owner, request, timeout);
  }

  static DbusCall call(String name, String member, String signature, List<?> arguments) {
    return new DbusCall(SERVICE, PATH, PREFIX + name, member, signature, arguments);
  }

  DesktopBus bus() {
    return bus;
  }

  /** A response is addressed to this connection, so only the portal's end needs a match rule. */
  private void subscribe() {
    if (!subscribed) {
      bus.run(
          DbusCall.toBus(
              "AddMatch",
              "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='%s'"
                  .formatted(SERVICE)));
      subscribed = true;
    }
  }

  private Optional<Response> awaitResponse(String owner, String request, Duration timeout) {
    long start = System.nanoTime();
    do {
      for (DbusSignal signal : bus.connection().awaitSignals(SLICE).received()) {
        if (signal.sender().equals(owner)
            && signal.path().equals(request)
            && signal.member().equals("Response")) {
          Response response =
              signal.body().read(in -> new Response(in.nextInt(), in.nextDictionary()));
          if (response == null) {
            throw bus.fail("SYSTEM", "The desktop portal sent a response of another type.");
          }
          return Optional.of(response);
        }
        if (signal.member().equals("NameOwnerChanged")
            && owner.equals(signal.body().read(in -> in.skip().nextString()))) {
          throw bus.fail("NO_DESKTOP", "The desktop portal ended before it answered.");
        }
      }
      if (Thread.currentThread().isInterrupted()) {
        throw bus.fail("INTERRUPTED", "Interrupted while waiting for the desktop portal.");
      }
    } while (System.nanoTime() - start < timeout.toNanos());
    return Optional.empty();
  }

  @Override
  public void close() {
    bus.close();
  }
}
