package dev.axle.internal.linux.wayland.clipboard;

import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusCall.Variant;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.jni.dbus.DbusSignal;
import dev.axle.internal.jni.dbus.Descriptor;
import dev.axle.internal.jni.remote.InputRoute;
import dev.axle.internal.jni.remote.RemoteSession;
import dev.axle.internal.jni.remote.RestoreToken;
import dev.axle.model.AxleException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * GNOME's clipboard, through a remote desktop session of Mutter's own. On a user's desktop the
 * portal gives the consent, but does not carry the data: it cannot be asked which types the
 * clipboard holds, and GNOME 48's crashes when an empty one is read.
 */
final class MutterClipboard implements WaylandClipboard {
  private static final String SERVICE = "org.gnome.Mutter.RemoteDesktop";
  private static final String SESSION = SERVICE + ".Session";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** Mutter brings back the last text when the clipboard is emptied. This makes it forget that. */
  private static final ClipboardContent NO_TEXT =
      new ClipboardContent(ImmutableMap.of(ClipboardContent.NO_HISTORY, new byte[0]));

  private final RemoteSession session;
  private final DbusConnection bus;

  /** Held from taking signals until they are handled, so that a caller can catch up with them. */
  private final Lock listening = new ReentrantLock(true);

  private volatile @Nullable ClipboardOffer offer;

  /** The types of another program's content. Mutter names them at the start and at each change. */
  private volatile List<String> foreignTypes = List.of();

  private MutterClipboard(RemoteSession session) {
    this.session = session;
    this.bus = session.bus();
  }

  static MutterClipboard open(Map<String, String> environment) {
    if (InputRoute.of(environment, Failures::create) == InputRoute.PORTAL) {
      requireConsent(environment);
    }
    Map<String, String> direct = new HashMap<>(environment);
    direct.put(InputRoute.VARIABLE, "direct");
    RemoteSession session = RemoteSession.start(direct, Failures::create);
    try {
      MutterClipboard clipboard = new MutterClipboard(session);
      clipboard.enable();
      ClipboardOffer.inBackground(clipboard::serve);
      return clipboard;
    } catch (RuntimeException failure) {
      session.close();
      throw failure;
    }
  }

  @Override
  public boolean isEmpty(Deadline deadline) {
    catchUp(deadline);
    ClipboardOffer own = offer;
    return own == null && foreignTypes.isEmpty();
  }

  @Override
  public ClipboardContent read(Deadline deadline) {
    catchUp(deadline);
    // A session may not read what it offers itself.
    ClipboardOffer own = offer;
    if (own != null) {
      return own.content;
    }
    return ClipboardContent.read(
        foreignTypes,
        type -> pipe(call("SelectionRead", "s", type), deadline.remaining()),
        deadline);
  }

  @Override
  public ClipboardOffer write(ClipboardContent content, Deadline deadline) {
    boolean empties = content.types().isEmpty();
    if (empties) {
      var unused = write(NO_TEXT, deadline);
    }
    Map<String, Variant> options =
        empties ? Map.of() : Map.of("mime-types", new Variant("as", content.types()));
    ClipboardOffer next = new ClipboardOffer(content);
    whileListening(
        () -> {
          handleSignals(Duration.ZERO);
          run(call("SetSelection", "a{sv}", options), deadline.remaining());
          replaceOffer(empties ? null : next);
          foreignTypes = List.of();
        });
    return next;
  }

  @Override
  public void close() {
    session.close();
  }

  private static void requireConsent(Map<String, String> environment) {
    try (RemoteSession portal = RemoteSession.start(environment, Failures::create)) {
      if (!portal.hasClipboard()) {
        throw new UnsupportedException(
            "The desktop's permission for remote control does not include the clipboard. To be asked again, delete "
                + RestoreToken.file(environment)
                + ".");
      }
    }
  }

  private void enable() {
    String rule = "type='signal',sender='%s',interface='%s',path='%s'";
    run(DbusCall.toBus("AddMatch", rule.formatted(SERVICE, SESSION, session.path())), TIMEOUT);
    run(call("EnableClipboard", "a{sv}", Map.of()), TIMEOUT);
  }

  private void catchUp(Deadline deadline) {
    whileListening(
        () -> {
          // Its answer follows the signals that were on their way.
          run(
              DbusCall.property(SERVICE, session.path(), SESSION, "SessionId"),
              deadline.remaining());
          handleSignals(Duration.ZERO);
        });
  }

  private void serve() {
    try {
      while (true) {
        listening.lock();
        try {
          handleSignals(Duration.ofMinutes(1));
        } finally {
          listening.unlock();
        }
      }
    } catch (AxleException | IllegalStateException sessionEnded) {
      replaceOffer(null);
    }
  }

  private void whileListening(Runnable work) {
    // A wake-up that comes before the other thread waits may be spent on its previous turn.
    do {
      bus.wake();
    } while (!Uninterruptibles.tryLockUninterruptibly(listening, Duration.ofMillis(5)));
    try {
      work.run();
    } finally {
      listening.unlock();
    }
  }

  private void handleSignals(Duration wait) {
    for (DbusSignal signal : bus.awaitSignals(wait).received()) {
      if (signal.member().equals("SelectionOwnerChanged")) {
        Optional.ofNullable(signal.body().read(DbusReader::nextDictionary))
            .ifPresent(this::ownerChanged);
      } else if (signal.member().equals("SelectionTransfer")) {
        Optional.ofNullable(signal.body().read(in -> Map.entry(in.nextString(), in.nextInt())))
            .ifPresent(asked -> transfer(asked.getKey(), asked.getValue()));
      }
    }
  }

  private void ownerChanged(Map<String, DbusReply> options) {
    if (!option(options, "session-is-owner", DbusReader::nextBoolean).orElse(false)) {
      Optional<List<String>> types = option(options, "mime-types", MutterClipboard::strings);
      foreignTypes = types.orElse(List.of());
      replaceOffer(null);
    }
  }

  private static <T> Optional<T> option(
      Map<String, DbusReply> options, String name, Function<DbusReader, T> parser) {
    return Optional.ofNullable(options.get(name))
        .flatMap(value -> Optional.ofNullable(value.read(parser)));
  }

  /** Mutter wraps the list in a structure. */
  private static List<String> strings(DbusReader in) {
    in.enter();
    if (in.isAtContainer()) {
      in.enter();
    }
    List<String> all = new ArrayList<>();
    while (in.hasNext()) {
      all.add(in.nextString());
    }
    return all;
  }

  private void transfer(String type, int serial) {
    ClipboardOffer asked = offer;
    Optional<Descriptor> pipe =
        asked == null
            ? Optional.empty()
            : bus.callForDescriptor(call("SelectionWrite", "u", serial), TIMEOUT).descriptor();
    if (asked != null && pipe.isPresent()) {
      asked.send(type, pipe.get(), sent -> finishTransfer(serial, sent));
    } else {
      finishTransfer(serial, false);
    }
  }

  private void finishTransfer(int serial, boolean sent) {
    try {
      run(call("SelectionWriteDone", "ub", serial, sent), TIMEOUT);
    } catch (AxleException | IllegalStateException nobodyWaitsForIt) {
      // The reader has all that it will get, and the pipe is closed.
    }
  }

  private void replaceOffer(@Nullable ClipboardOffer next) {
    ClipboardOffer last = offer;
    offer = next;
    if (last != null) {
      last.markReplaced();
    }
  }

  private DbusCall call(String member, String signature, Object... arguments) {
    return new DbusCall(SERVICE, session.path(), SESSION, member, signature, List.of(arguments));
  }

  private void run(DbusCall call, Duration timeout) {
    DbusReply reply = bus.call(call, timeout);
    if (reply.isError()) {
      throw refusal(call, reply);
    }
  }

  private Descriptor pipe(DbusCall call, Duration timeout) {
    DbusConnection.DescriptorReply answer = bus.callForDescriptor(call, timeout);
    return answer.descriptor().orElseThrow(() -> refusal(call, answer.reply()));
  }

  private static AxleException refusal(DbusCall call, DbusReply reply) {
    return new AxleException(
        "The desktop refused the clipboard's %s: %s".formatted(call.member(), reply.errorText()));
  }
}
