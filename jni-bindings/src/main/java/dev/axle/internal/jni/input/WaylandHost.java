package dev.axle.internal.jni.input;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.input.InputApi.HostFunction;
import dev.axle.internal.jni.input.InputApi.SessionPointer;
import dev.axle.internal.jni.remote.RemoteInputs;
import dev.axle.internal.jni.wayland.InputTargets;
import dev.axle.internal.jni.wayland.RemoteInput;
import dev.axle.internal.jni.wayland.WaylandAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/** Answers a Wayland device's questions, which axle/wayland_session.h lists. One call at a time. */
final class WaylandHost implements AutoCloseable {
  private enum Question {
    EI_SOCKET,
    GROUP,
    CAPS_LOCK,
    NUM_LOCK,
    FOCUSED_PROCESS,
    PROCESS_AT,
    PING
  }

  private static final List<Question> QUESTIONS = List.of(Question.values());
  private static final long NOT_KNOWN = -1;
  private static final AtomicLong LAST_ID = new AtomicLong();
  private static final Map<Long, WaylandHost> OPEN = new ConcurrentHashMap<>();

  /** JavaCPP has room for only a few callbacks, so all devices share one. */
  private static final class Callback extends HostFunction {
    static final Callback INSTANCE = new Callback();

    @Override
    long call(long host, int question, long a, long b) {
      WaylandHost asked = OPEN.get(host);
      return asked == null ? NOT_KNOWN : asked.answerSafely(QUESTIONS.get(question), a, b);
    }
  }

  private final long id = LAST_ID.incrementAndGet();
  private final Map<String, String> environment;
  private final InputTargets targets;
  private final InputInterrupt interrupt;
  private final RemoteInput remote;
  private @Nullable Throwable failure;
  private @Nullable RuntimeException unsupported;
  private String doubt = "";

  WaylandHost(
      Map<String, String> environment,
      InputTargets targets,
      InputInterrupt interrupt,
      FailureFactory failures) {
    this.environment = Map.copyOf(environment);
    this.targets = targets;
    this.interrupt = interrupt;
    remote =
        RemoteInputs.open(
            environment,
            (kind, message, position) -> {
              RuntimeException made = failures.create(kind, message, position);
              unsupported = kind.equals("UNSUPPORTED") ? made : null;
              return made;
            });
    OPEN.put(id, this);
  }

  /** Describes the session to {@code opener}. */
  <P> P open(Function<SessionPointer, P> opener) {
    try (SessionPointer session = new SessionPointer();
        BytePointer socket = text(WaylandAddress.of(environment).socket());
        BytePointer layout = variable("XKB_DEFAULT_LAYOUT");
        BytePointer variant = variable("XKB_DEFAULT_VARIANT");
        BytePointer options = variable("XKB_DEFAULT_OPTIONS");
        BytePointer display = text(X11Address.of(environment).name());
        BytePointer authorityFile = text(X11Address.of(environment).authorityFile())) {
      session.socket(socket);
      session.layout(layout);
      session.variant(variant);
      session.options(options);
      session.display(display);
      session.authorityFile(authorityFile);
      session.ask(Callback.INSTANCE);
      session.host(id);
      return opener.apply(session);
    }
  }

  /** Throws what an answer threw during the last native call. */
  void rethrow() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Why the state of a lock was not known when last asked, after a space; or nothing. */
  String doubt() {
    return doubt;
  }

  @Override
  public void close() {
    OPEN.remove(id);
    remote.close();
  }

  /** No exception may pass through C. An interrupt makes it let go of everything and return. */
  private long answerSafely(Question question, long a, long b) {
    try {
      return failure == null ? answer(question, a, b) : NOT_KNOWN;
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      interrupt.raise();
      return NOT_KNOWN;
    } finally {
      interrupt.listenAgain();
    }
  }

  private long answer(Question question, long a, long b) {
    return switch (question) {
      case EI_SOCKET -> remote.connect();
      case GROUP -> remote.activeLayout().orElse((int) NOT_KNOWN);
      case CAPS_LOCK -> lock(() -> Optional.of(remote.isCapsLockOn()));
      case NUM_LOCK -> lock(remote::numLock);
      case FOCUSED_PROCESS -> targets.focused();
      case PROCESS_AT -> targets.at((int) a, (int) b);
      case PING ->
          switch (b > 0 ? targets.ping((int) a, Duration.ofNanos(b)) : InputTargets.Answer.MISSED) {
            case GIVEN -> 1;
            case MISSED -> 0;
            case IMPOSSIBLE -> NOT_KNOWN;
          };
    };
  }

  /** Many keys do not depend on a lock, so not knowing it is no failure yet. */
  private long lock(Supplier<Optional<Boolean>> state) {
    try {
      doubt = "";
      return state.get().map(on -> on ? 1L : 0L).orElse(NOT_KNOWN);
    } catch (RuntimeException thrown) {
      if (!thrown.equals(unsupported)) {
        throw thrown;
      }
      doubt = " " + thrown.getMessage();
      return NOT_KNOWN;
    }
  }

  private BytePointer variable(String name) {
    return text(environment.getOrDefault(name, ""));
  }

  private static BytePointer text(String text) {
    return new BytePointer(InputDevice.cString(text));
  }
}
