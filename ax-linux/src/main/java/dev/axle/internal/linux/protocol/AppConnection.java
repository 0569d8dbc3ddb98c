package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.linux.connection.ConnectionPool;
import dev.axle.internal.linux.connection.PeerSocket;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The connection to one application. It goes through the bus, or through the application's own
 * socket at half the cost.
 */
public final class AppConnection implements AutoCloseable {
  private static final AtSpiCall<String> PEER_ADDRESS =
      AtSpiInterface.APPLICATION.method("GetApplicationBusAddress", DbusReader::nextString, "");

  private static final AtSpiCall<ObjectRef> APPLICATION =
      AtSpiInterface.ACCESSIBLE.method("GetApplication", ReplyParsers::ref, "");

  private static final String BLOCKED_BY_DIALOG =
      " If the last action opened a modal dialog, it cannot answer until that closes, because it"
          + " has no socket of its own (ATSPI_DISABLE_P2P). Open the dialog with a click instead.";

  final ParentHints hints = new ParentHints();
  private final AccessibilityBus bus;
  private final ObjectRef root;
  private final Supplier<Duration> timeout;
  private final Supplier<String> description;
  private final DbusCall probe;
  private volatile @Nullable ConnectionPool peer;
  private volatile boolean stalled;
  private volatile boolean gone;
  private volatile boolean hasAtkBridge;
  private volatile boolean actedOnBus;

  /** Connects to an application, which {@code description} names in messages. */
  public AppConnection(
      AccessibilityBus bus,
      String busName,
      Supplier<Duration> timeout,
      Supplier<String> description) {
    this.bus = bus;
    this.root = ObjectRef.rootOf(busName);
    this.timeout = timeout;
    this.description = description;
    // Not Peer.Ping: GDBus answers that without its main loop.
    this.probe = RemoteObject.ROLE.to(root);
  }

  public ObjectRef root() {
    return root;
  }

  public Duration timeout() {
    return timeout.get();
  }

  public boolean isGone() {
    return gone;
  }

  /** Uses the application's own socket from now on, if it has one. */
  public void usePeerSocket() {
    String address = PEER_ADDRESS.parse(askOnBus(List.of(PEER_ADDRESS.to(root))).get(0));
    hasAtkBridge = address != null;
    if (address != null && !address.isEmpty()) {
      long pid = bus.processIds(List.of(root.busName())).getOrDefault(root.busName(), 0L);
      adoptPeer(new ConnectionPool(new PeerSocket(address, pid, this::leadsHere)::connect));
    }
  }

  /** Whether calls go through the application's own socket, and not through the bus. */
  public boolean hasPeerSocket() {
    return peer != null;
  }

  /** Returns once the application has read all that the bus had for it, and sent all its events. */
  public void catchUp() {
    askOnBus(List.of(probe));
  }

  /** Whether the process behind an object answers in time, if only to say that it has gone. */
  public boolean answers(ObjectRef object, Deadline deadline) {
    if (deadline.hasPassed()) {
      return false;
    }
    try {
      bus.use(connection -> connection.call(RemoteObject.ROLE.to(object), deadline.remaining()));
      return true;
    } catch (NotRespondingException silence) {
      return false;
    }
  }

  /** Makes every later call fail with "gone". */
  @Override
  public void close() {
    gone = true;
    dropPeer();
  }

  List<DbusReply> ask(List<DbusCall> calls) {
    if (calls.isEmpty()) {
      return List.of();
    }
    ConnectionPool pool = peerFor(calls);
    if (pool != null) {
      try {
        return exchange(pool::use, connection -> call(connection, calls));
      } catch (PeerSocket.Lost lost) {
        dropPeer(); // The bus tells whether the application went with it.
      }
    }
    return askOnBus(calls);
  }

  /**
   * Returns the reply; or null if the command has opened a modal dialog and is still under way, or
   * has ended the application.
   */
  @Nullable DbusReply command(DbusCall call) {
    ConnectionPool pool = peerFor(List.of(call));
    if (pool != null) {
      AtomicBoolean connected = new AtomicBoolean();
      try {
        Optional<DbusReply> reply =
            exchange(
                pool::use,
                connection -> {
                  connected.set(true);
                  return commandPeer(connection, call);
                });
        // A bridge other than ATK's may refuse the extra arguments.
        if (reply.filter(answer -> answer.isError("InvalidArgs")).isEmpty()) {
          return reply.orElse(null);
        }
      } catch (PeerSocket.Lost lost) {
        dropPeer();
        // If no connection could be opened, the command has yet to be sent.
        if (connected.get()) {
          return null;
        }
      }
    }
    actedOnBus = hasAtkBridge && call.member().equals("DoAction");
    // Qt replies when the command has returned, but answers the probe from the dialog's own loop.
    List<DbusCall> calls = List.of(call, probe);
    Optional<DbusReply> reply =
        exchange(
            bus::use,
            connection -> Optional.ofNullable(connection.callUntilAnyReply(calls, timeout())));
    if (reply.filter(answer -> answer.isError("ServiceUnknown")).isPresent()) {
      throw goneException();
    }
    return reply.filter(answer -> !answer.isError("NoReply")).orElse(null);
  }

  /**
   * While a dialog runs inside a command, ATK deadlocks at the next key if anything else has come
   * on that connection, even the news that it was closed. So the command is sent held.
   */
  private Optional<DbusReply> commandPeer(DbusConnection connection, DbusCall call) {
    try {
      connection.call(probe, timeout());
    } catch (PeerSocket.Lost beforeItWasSent) {
      return Optional.of(bus.use(other -> other.call(call, timeout())));
    }
    connection.sendHeld(call);
    Optional<DbusReply> reply = connection.pollReply();
    // After two turns of its main loop the application has read the command.
    for (int turn = 0; turn < 2 && reply.isEmpty(); turn++) {
      bus.use(other -> other.call(probe, timeout()));
      reply = connection.pollReply();
    }
    return reply;
  }

  private List<DbusReply> askOnBus(List<DbusCall> calls) {
    List<DbusReply> replies = exchange(bus::use, connection -> call(connection, calls));
    for (int i = 0; i < replies.size(); i++) {
      DbusReply reply = replies.get(i);
      if (reply.isError()
          && calls.get(i).destination().equals(root.busName())
          && (reply.isError("ServiceUnknown") || reply.isError("NoReply"))) {
        throw goneException();
      }
    }
    stalled = false;
    actedOnBus = false;
    return replies;
  }

  private List<DbusReply> call(DbusConnection connection, List<DbusCall> calls) {
    return CallLog.timed(calls, () -> connection.call(calls, timeout()));
  }

  private interface Lender<T> {
    T use(Function<DbusConnection, T> work);
  }

  private <T> T exchange(Lender<T> lender, Function<DbusConnection, T> work) {
    checkUsable();
    try {
      return lender.use(work);
    } catch (NotRespondingException silence) {
      stalled = true;
      throw new NotRespondingException(
          "%s is not responding. %s It is busy or stopped; try again, or raise the timeout.%s"
              .formatted(
                  description.get(), silence.getMessage(), actedOnBus ? BLOCKED_BY_DIALOG : ""));
    } catch (IllegalStateException closedMeanwhile) {
      checkUsable();
      throw new PeerSocket.Lost();
    }
  }

  private void checkUsable() {
    bus.checkUsable();
    Failures.checkInterrupt("calling an application");
    if (gone) {
      throw goneException();
    }
  }

  /** A stopped process accepts no connections, and connecting blocks once its backlog is full. */
  private @Nullable ConnectionPool peerFor(List<DbusCall> calls) {
    if (stalled && peer != null) {
      catchUp();
    }
    for (DbusCall call : calls) {
      if (!call.destination().equals(root.busName())) {
        return null;
      }
    }
    return peer;
  }

  private boolean leadsHere(DbusConnection connection) {
    return root.equals(APPLICATION.parse(connection.call(APPLICATION.to(root), timeout())));
  }

  private synchronized void adoptPeer(ConnectionPool pool) {
    if (peer == null && !gone) {
      peer = pool;
    }
  }

  private synchronized void dropPeer() {
    ConnectionPool pool = peer;
    peer = null;
    if (pool != null) {
      pool.close();
    }
  }

  private ElementGoneException goneException() {
    return new ElementGoneException(description.get() + " has ended.");
  }
}
