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
import dev.axle.internal.jni.remote.RemoteSession;
import dev.axle.model.AxleException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * GNOME's clipboard, through a remote desktop session. Mutter's interface and the portal's differ
 * only in their names, and in that the portal's calls and signals name the session first.
 */
final class RemoteClipboard implements WaylandClipboard {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** Mutter brings back the last text when the clipboard is emptied. This makes it forget that. */
  private static final ClipboardContent NO_TEXT =
      new ClipboardContent(ImmutableMap.of(ClipboardContent.NO_HISTORY, new byte[0]));

  private final RemoteSession session;
  private final DbusConnection bus;

  /** Held from taking signals until they are handled, so that a caller can catch up with them. */
  private final Lock listening = new ReentrantLock(true);

  private volatile @Nullable ClipboardOffer offer;

  /** The types of another program's content. Null until a signal has named them. */
  private volatile @Nullable List<String> foreignTypes;

  private RemoteClipboard(RemoteSession session) {
    this.session = session;
    this.bus = session.bus();
  }

  /** Takes over the session. */
  static RemoteClipboard over(RemoteSession session) {
    try {
      RemoteClipboard clipboard = new RemoteClipboard(session);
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
    List<String> types = own != null ? own.content.types() : foreignTypes;
    return types != null ? types.isEmpty() : !hasOwner(deadline);
  }

  @Override
  public ClipboardContent read(Deadline deadline) {
    if (isEmpty(deadline)) {
      return ClipboardContent.EMPTY;
    }
    // A session may not read what it offers itself.
    ClipboardOffer own = offer;
    if (own != null) {
      return own.content;
    }
    List<String> types = foreignTypes;
    if (types == null) {
      throw new UnsupportedException(
          "The desktop has not said which types its clipboard holds. It does so at the next copy.");
    }
    return ClipboardContent.read(
        types, type -> pipe(call("SelectionRead", "s", type), deadline.remaining()), deadline);
  }

  @Override
  public ClipboardOffer write(ClipboardContent content, Deadline deadline) {
    boolean empties = content.types().isEmpty();
    if (empties) {
      var unused = write(NO_TEXT, deadline);
    }
    Map<String, Variant> options =
        empties
            ? Map.of()
            : Map.of(
                session.isPortal() ? "mime_types" : "mime-types",
                new Variant("as", content.types()));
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

  private void enable() {
    if (!session.hasClipboard()) {
      throw new UnsupportedException(
          "The desktop's permission for remote control does not include the clipboard.");
    }
    DbusCall enable = call("EnableClipboard", "a{sv}", Map.of());
    String rule = "type='signal',sender='%s',interface='%s',path='%s'";
    run(
        DbusCall.toBus(
            "AddMatch",
            rule.formatted(enable.destination(), enable.interfaceName(), enable.path())),
        TIMEOUT);
    if (!session.isPortal()) {
      run(enable, TIMEOUT);
    }
  }

  /** The portal does not name the types of what was copied before the session began. */
  private boolean hasOwner(Deadline deadline) {
    Optional<Descriptor> pipe =
        bus.callForDescriptor(
                call("SelectionRead", "s", ClipboardContent.TEXT), deadline.remaining())
            .descriptor();
    pipe.ifPresent(Descriptor::close);
    return pipe.isPresent();
  }

  private void catchUp(Deadline deadline) {
    DbusCall any = call("", "");
    whileListening(
        () -> {
          // Its answer follows the signals that were on their way.
          run(
              DbusCall.property(
                  any.destination(),
                  any.path(),
                  any.interfaceName(),
                  session.isPortal() ? "version" : "SessionId"),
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
        Optional.ofNullable(signal.body().read(in -> afterSession(in).nextDictionary()))
            .ifPresent(this::ownerChanged);
      } else if (signal.member().equals("SelectionTransfer")) {
        Optional.ofNullable(
                signal.body().read(in -> Map.entry(afterSession(in).nextString(), in.nextInt())))
            .ifPresent(asked -> transfer(asked.getKey(), asked.getValue()));
      }
    }
  }

  private void ownerChanged(Map<String, DbusReply> options) {
    if (!option(options, "session-is-owner", DbusReader::nextBoolean).orElse(false)) {
      Optional<List<String>> types = option(options, "mime-types", RemoteClipboard::strings);
      foreignTypes = types.orElse(List.of());
      replaceOffer(null);
    }
  }

  private <T> Optional<T> option(
      Map<String, DbusReply> options, String name, Function<DbusReader, T> parser) {
    return Optional.ofNullable(options.get(session.isPortal() ? name.replace('-', '_') : name))
        .map(value -> value.read(parser));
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

  private DbusReader afterSession(DbusReader in) {
    return session.isPortal() ? in.skip() : in;
  }

  private DbusCall call(String member, String signature, Object... arguments) {
    String mutter = "org.gnome.Mutter.RemoteDesktop";
    return session.isPortal()
        ? new DbusCall(
            "org.freedesktop.portal.Desktop",
            "/org/freedesktop/portal/desktop",
            "org.freedesktop.portal.Clipboard",
            member,
            "o" + signature,
            Stream.concat(Stream.of(session.path()), Stream.of(arguments)).toList())
        : new DbusCall(
            mutter, session.path(), mutter + ".Session", member, signature, List.of(arguments));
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
