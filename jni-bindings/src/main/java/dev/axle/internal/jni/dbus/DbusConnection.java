package dev.axle.internal.jni.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.NativeHandle;
import java.io.File;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A connection to a D-Bus bus or peer that sends calls in pipelined batches. Threads take turns, so
 * give each destination that may stall a connection of its own.
 *
 * <p>A call fails with the kinds NOT_RESPONDING, GONE (the connection is lost) and INTERRUPTED.
 */
public final class DbusConnection implements AutoCloseable {
  /** Native waits are this short, because an interrupt cannot end one. */
  private static final int SLICE_MILLIS = 20;

  /** The signals that arrived, and how many more did not fit the buffer. */
  public record Signals(List<DbusSignal> received, int dropped) {}

  /** A reply, and the descriptor with which it begins. The caller must close that. */
  public record DescriptorReply(DbusReply reply, Optional<Descriptor> descriptor) {}

  private final NativeHandle<DbusApi.Bus> handle;
  private final FailureFactory failures;
  // Fair, so that a thread that loops on signals lets a caller in.
  private final ReentrantLock turn = new ReentrantLock(true);
  private final AtomicInteger threadsWaiting = new AtomicInteger();
  private volatile boolean awaitingSignals;
  private volatile String uniqueName = "";
  private int batchSize;

  private DbusConnection(DbusApi.Bus bus, FailureFactory failures) {
    this.handle = new NativeHandle<>("D-Bus connection", bus, DbusApi::free);
    this.failures = failures;
  }

  /** Connects straight to another process. Fails with NO_DESKTOP if nothing listens there. */
  public static DbusConnection toPeer(String address, FailureFactory failures) {
    NativeCore.load(failures);
    try (NativeError error = new NativeError()) {
      DbusApi.Bus bus = DbusApi.open(cString(address), error);
      if (bus == null) {
        throw error.toException(failures);
      }
      return new DbusConnection(bus, failures);
    }
  }

  /** Connects to a message bus. Fails with NO_DESKTOP if there is none at the address. */
  public static DbusConnection toBus(String address, Duration timeout, FailureFactory failures) {
    DbusConnection connection = toPeer(address, failures);
    try {
      DbusReply hello = connection.call(DbusCall.toBus("Hello"), timeout);
      if (hello.isError()) {
        throw failures.create("NO_DESKTOP", "The bus refused us: " + hello.errorText(), -1);
      }
      connection.uniqueName = Objects.requireNonNullElse(hello.read(DbusReader::nextString), "");
      return connection;
    } catch (RuntimeException failure) {
      connection.close();
      throw failure;
    }
  }

  /** Connects to a desktop's session bus. Fails with NO_DESKTOP if it has none. */
  public static DbusConnection toSessionBus(
      Map<String, String> environment, Duration timeout, FailureFactory failures) {
    String address =
        sessionBusAddress(environment)
            .orElseThrow(
                () ->
                    failures.create(
                        "NO_DESKTOP",
                        "There is no session bus: DBUS_SESSION_BUS_ADDRESS is not set. Run in a"
                            + " desktop session, or use a private desktop.",
                        -1));
    return toBus(address, timeout, failures);
  }

  /** The address of a desktop's session bus; empty if it has none. */
  public static Optional<String> sessionBusAddress(Map<String, String> environment) {
    return Optional.ofNullable(environment.get("DBUS_SESSION_BUS_ADDRESS"))
        .filter(address -> !address.isEmpty())
        .or(
            () ->
                Optional.ofNullable(environment.get("XDG_RUNTIME_DIR"))
                    .map(runtime -> new File(runtime, "bus"))
                    .filter(File::exists)
                    .map(socket -> "unix:path=" + socket));
  }

  /** The name that the bus gave this connection, such as ":1.42"; empty for a peer. */
  public String uniqueName() {
    return uniqueName;
  }

  /**
   * From now on a method call to {@link #uniqueName} arrives among the signals. Any client of the
   * bus can call, so check the sender.
   */
  public void acceptCalls() {
    inTurn(
        bus -> {
          DbusApi.acceptCalls(bus);
          return true;
        });
  }

  /** Answers an accepted call. The end of a long text leaves during the waits that follow. */
  public void reply(DbusSignal call, String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("D-Bus cannot carry a zero character.");
    }
    inTurn(
        bus -> {
          try (NativeError error = new NativeError()) {
            boolean sent =
                DbusApi.reply(bus, cString(call.sender()), call.serial(), cString(text), error);
            error.check(failures);
            return sent;
          }
        });
  }

  /** Makes a call whose reply begins with a file descriptor. In the reply itself it reads as -1. */
  public DescriptorReply callForDescriptor(DbusCall call, Duration timeout) {
    DbusRequests requests = new DbusRequests(List.of(call));
    return inTurn(
        bus -> {
          try (NativeError error = new NativeError()) {
            DbusApi.beginForDescriptor(bus, requests.bytes(), requests.size(), error);
            error.check(failures);
          }
          batchSize = 1;
          awaitSteadyReplies(bus, 1, timeout);
          DbusReply reply = takeReplies(bus, 1)[0];
          int number = DbusApi.takeDescriptor(bus);
          return new DescriptorReply(
              reply, number < 0 ? Optional.empty() : Optional.of(new Descriptor(number, failures)));
        });
  }

  public DbusReply call(DbusCall call, Duration timeout) {
    return call(List.of(call), timeout).get(0);
  }

  /** Returns a reply for each call, in order. Gives up when none arrives for {@code timeout}. */
  public List<DbusReply> call(List<DbusCall> calls, Duration timeout) {
    return Arrays.asList(exchange(calls, calls.size(), timeout));
  }

  /**
   * Sends all calls and returns as soon as any is answered: the first call's reply, or null if
   * another came before it. {@link #isSettled} says when the rest have arrived.
   */
  public @Nullable DbusReply callUntilAnyReply(List<DbusCall> calls, Duration timeout) {
    return exchange(calls, 1, timeout)[0];
  }

  /**
   * Sends a call to a peer that must receive nothing more on this connection until it has handled
   * it. The call gains two descriptors as arguments; by them the connection stays open for the peer
   * even if it is closed here, and {@link #isSettled} says when the peer is done.
   */
  public void sendHeld(DbusCall call) {
    DbusRequests requests = new DbusRequests(List.of(call));
    inTurn(
        bus -> {
          try (NativeError error = new NativeError()) {
            boolean begun = DbusApi.beginHeld(bus, requests.bytes(), requests.size(), error);
            error.check(failures);
            batchSize = 1;
            return begun;
          }
        });
  }

  /** The reply to {@link #sendHeld}, if it comes within one short wait. */
  public Optional<DbusReply> pollReply() {
    return inTurn(
        bus ->
            awaitReplies(bus, 1, SLICE_MILLIS) == 0
                ? Optional.empty()
                : Optional.ofNullable(takeReplies(bus, 1)[0]));
  }

  /** Whether the other end is done with the last batch. Does not wait. */
  public boolean isSettled() {
    return inTurn(
        bus -> {
          int answered = DbusApi.awaitReplies(bus, batchSize, 0);
          return answered < 0 || (answered == batchSize && !DbusApi.isHeld(bus));
        });
  }

  /**
   * Waits for signals. Returns none if the time passes, or if another thread calls, wakes or closes
   * the connection. An interrupt is noticed only then.
   */
  public Signals awaitSignals(Duration wait) {
    return inTurn(
        bus -> {
          awaitingSignals = true;
          int millis = threadsWaiting.get() > 0 ? 0 : Math.toIntExact(wait.toMillis());
          int size = DbusApi.awaitSignals(bus, millis);
          awaitingSignals = false;
          if (size < 0) {
            throw lost();
          }
          byte[] records = new byte[size];
          DbusApi.takeSignals(bus, records, size);
          return new Signals(parseSignals(records), DbusApi.takeDroppedSignals(bus));
        });
  }

  /** Ends the current wait for signals, or the next one. */
  public void wake() {
    handle.run(DbusApi::wake);
  }

  @Override
  public synchronized void close() {
    if (!handle.isClosed()) {
      wake();
      handle.close();
    }
  }

  private DbusReply[] exchange(List<DbusCall> calls, int wanted, Duration timeout) {
    DbusRequests requests = new DbusRequests(calls);
    return inTurn(
        bus -> {
          try (NativeError error = new NativeError()) {
            DbusApi.begin(bus, requests.bytes(), requests.size(), error);
            error.check(failures);
          }
          batchSize = calls.size();
          awaitSteadyReplies(bus, wanted, timeout);
          return takeReplies(bus, calls.size());
        });
  }

  private void awaitSteadyReplies(DbusApi.Bus bus, int wanted, Duration timeout) {
    int answered = 0;
    long lastProgress = System.nanoTime();
    while (true) {
      int nowAnswered = awaitReplies(bus, wanted, SLICE_MILLIS);
      if (nowAnswered >= wanted) {
        return;
      }
      if (Thread.currentThread().isInterrupted()) {
        throw interrupted();
      }
      if (handle.isClosed()) {
        throw new IllegalStateException("The D-Bus connection is closed.");
      }
      if (nowAnswered > answered) {
        answered = nowAnswered;
        lastProgress = System.nanoTime();
      } else if (Duration.ofNanos(System.nanoTime() - lastProgress).compareTo(timeout) >= 0) {
        String seconds =
            BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
        throw failures.create("NOT_RESPONDING", "No reply came for " + seconds + " s.", -1);
      }
    }
  }

  private int awaitReplies(DbusApi.Bus bus, int wanted, int waitMillis) {
    int answered = DbusApi.awaitReplies(bus, wanted, waitMillis);
    if (answered < 0) {
      throw lost();
    }
    return answered;
  }

  private <T> T inTurn(Function<DbusApi.Bus, T> body) {
    takeTurn();
    try {
      return handle.call(body);
    } finally {
      turn.unlock();
    }
  }

  /** Each side announces itself before it looks for the other, so no wake-up is lost. */
  private void takeTurn() {
    threadsWaiting.incrementAndGet();
    try {
      if (awaitingSignals) {
        wake();
      }
      turn.lockInterruptibly();
    } catch (InterruptedException interrupt) {
      throw interrupted();
    } finally {
      threadsWaiting.decrementAndGet();
    }
  }

  private static byte[] cString(String text) {
    return (text + '\0').getBytes(UTF_8);
  }

  private RuntimeException lost() {
    return failures.create("GONE", "The D-Bus connection was lost.", -1);
  }

  private RuntimeException interrupted() {
    Thread.currentThread().interrupt();
    return failures.create("INTERRUPTED", "Interrupted while waiting for a reply.", -1);
  }

  private static DbusReply[] takeReplies(DbusApi.Bus bus, int count) {
    byte[] records = new byte[(int) DbusApi.repliesSize(bus)];
    DbusApi.takeReplies(bus, records, records.length);
    DbusReply[] replies = new DbusReply[count];
    ByteBuffer in = ByteBuffer.wrap(records).order(ByteOrder.nativeOrder());
    while (in.hasRemaining()) {
      int end = in.getInt() + in.position();
      int index = in.getInt();
      boolean failed = in.get() != 0;
      DbusReader body = new DbusReader(in, in.position(), end);
      replies[index] = new DbusReply(failed ? body.nextString() : null, body);
      in.position(end);
    }
    return replies;
  }

  private static List<DbusSignal> parseSignals(byte[] records) {
    List<DbusSignal> signals = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(records).order(ByteOrder.nativeOrder());
    while (in.hasRemaining()) {
      int end = in.getInt() + in.position();
      DbusReader body = new DbusReader(in, in.position(), end);
      int serial = body.isAtString() ? 0 : body.nextInt();
      signals.add(
          new DbusSignal(
              body.nextString(),
              body.nextString(),
              body.nextString(),
              body.nextString(),
              new DbusReply(null, body),
              serial));
      in.position(end);
    }
    return signals;
  }
}
