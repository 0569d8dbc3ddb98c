package dev.axle.internal.linux.wayland.kwin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Resources;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.jni.dbus.DbusSignal;
import dev.axle.internal.linux.window.WindowDriver.ChangeSignal;
import dev.axle.model.AxleException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Runs {@code windows.js} in KWin and puts requests to it. The script's file exists only while it
 * is loaded, and the script unloads itself once this connection has left the bus.
 */
final class KWinScript implements AutoCloseable {
  private static final String KWIN = "org.kde.KWin";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration BETWEEN_CHECKS = Duration.ofMillis(250);
  private static final Duration UNLOADING = Duration.ofSeconds(1);
  private static final Duration LONG_WAIT = Duration.ofHours(1);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final DbusConnection bus;
  private final String kwin;
  private final String plugin = "axle-" + UUID.randomUUID();
  private final ScriptInbox inbox = new ScriptInbox();
  private final Lock turn = new ReentrantLock(true);
  private int serial;

  private KWinScript(DbusConnection bus, String kwin) {
    this.bus = bus;
    this.kwin = kwin;
  }

  static KWinScript start(Map<String, String> environment) {
    DbusConnection bus = DbusConnection.toSessionBus(environment, TIMEOUT, KWinScript::failure);
    KWinScript script;
    try {
      script = new KWinScript(bus, findKWin(bus));
    } catch (RuntimeException failure) {
      bus.close();
      throw failure;
    }
    try {
      script.load(
          Path.of(
              environment.getOrDefault("XDG_RUNTIME_DIR", System.getProperty("java.io.tmpdir"))));
      return script;
    } catch (RuntimeException failure) {
      script.close();
      throw failure;
    }
  }

  /** A request for one of the script's queries or verbs. */
  static ObjectNode request(String verb) {
    return JSON.createObjectNode().put("verb", verb);
  }

  /** Returns the script's answer, by when KWin has handled the request. */
  JsonNode ask(ObjectNode request) {
    try {
      turn.lockInterruptibly();
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for KWin");
    }
    try {
      Deadline deadline = Deadline.after(patience());
      bus.reply(inbox.takeCall(deadline), request.put("serial", ++serial).toString());
      JsonNode answer;
      do {
        // Answers to requests that were given up on come first.
        answer = JSON.readTree(inbox.takeAnswer(deadline));
      } while (answer.path("serial").asInt() != serial);
      if (answer.has("error")) {
        throw new UnsupportedException(
            "Axle's script failed in KWin (%s). It needs KWin 6."
                .formatted(answer.path("error").asText()));
      }
      return answer;
    } catch (JsonProcessingException e) {
      throw new AxleException("Axle's script in KWin gave an answer that is not JSON.", e);
    } finally {
      turn.unlock();
    }
  }

  ChangeSignal watch() {
    return inbox.watch();
  }

  @Override
  public void close() {
    inbox.close();
    try (bus) {
      bus.call(scripting("unloadScript", plugin), UNLOADING);
    } catch (AxleException | IllegalStateException goneOrBusy) {
      // The script unloads itself when it misses this connection.
    }
  }

  /** An overdue verb still reads the windows for its message, so it gets a moment. */
  private static Duration patience() {
    Duration left = VerbDeadline.atMost(TIMEOUT).remaining();
    return Duration.ofSeconds(Math.max(2, left.plusMillis(500).toSeconds()));
  }

  private static String findKWin(DbusConnection bus) {
    String rule = "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='%s'";
    List<DbusReply> replies =
        bus.call(
            List.of(
                DbusCall.toBus("AddMatch", rule.formatted(KWIN)),
                DbusCall.toBus("GetNameOwner", KWIN)),
            TIMEOUT);
    String owner = replies.get(1).read(DbusReader::nextString);
    if (owner == null) {
      throw new UnsupportedException(
          "XDG_CURRENT_DESKTOP names KDE, but KWin is not on the session bus, so Axle cannot reach"
              + " its windows. Check that KWin runs, and that DBUS_SESSION_BUS_ADDRESS is its own.");
    }
    return owner;
  }

  private void load(Path folder) {
    bus.acceptCalls();
    Thread reader = new Thread(this::read, "axle-kwin");
    reader.setDaemon(true);
    reader.start();
    Path file = folder.resolve(plugin + ".js");
    try {
      try {
        Files.writeString(file, source(), StandardOpenOption.CREATE_NEW);
        // A script's own path on the bus may be that of an older script, as KWin reuses numbers.
        // "start" runs all that are loaded, as KWin does after each change of its settings.
        call(scripting("loadScript", file.toString(), plugin));
        call(scripting("start"));
        awaitFirstCall();
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UnsupportedException(
          "Axle reaches KWin's windows through a script, and cannot write it to %s (%s)."
              .formatted(folder, e));
    }
  }

  private String source() throws IOException {
    return Resources.toString(Resources.getResource(KWinScript.class, "windows.js"), UTF_8)
        + "serve(...%s);\n".formatted(JSON.createArrayNode().add(bus.uniqueName()).add(plugin));
  }

  /** KWin unloads a script that it cannot read or run. */
  private void awaitFirstCall() {
    Deadline deadline = Deadline.after(TIMEOUT);
    while (!inbox.awaitCall(Deadline.after(BETWEEN_CHECKS))) {
      if (Boolean.FALSE.equals(
          call(scripting("isScriptLoaded", plugin)).read(DbusReader::nextBoolean))) {
        throw new UnsupportedException(
            "KWin did not run the script through which Axle reaches its windows; its log says why."
                + " It must be KWin 6, and able to read XDG_RUNTIME_DIR.");
      }
      if (deadline.hasPassed()) {
        throw new NotRespondingException(
            "KWin did not start Axle's script within %s.".formatted(deadline));
      }
    }
  }

  private void read() {
    try {
      while (true) {
        for (DbusSignal message : bus.awaitSignals(LONG_WAIT).received()) {
          if (message.sender().equals(kwin) && message.serial() != 0) {
            receive(message);
          } else if (message.sender().equals("org.freedesktop.DBus")
              && message.member().equals("NameOwnerChanged")
              && kwin.equals(message.body().read(in -> in.skip().nextString()))) {
            return;
          }
        }
      }
    } catch (AxleException | IllegalStateException lostOrClosed) {
      // The inbox tells those who wait.
    } finally {
      inbox.markLost();
    }
  }

  private void receive(DbusSignal call) {
    if (call.member().equals("Next")) {
      String answer = Objects.requireNonNullElse(call.body().read(DbusReader::nextString), "");
      inbox.receive(call, answer).ifPresent(replaced -> bus.reply(replaced, ""));
    } else {
      inbox.noteChange();
      bus.reply(call, "");
    }
  }

  private DbusReply call(DbusCall call) {
    DbusReply reply = bus.call(call, TIMEOUT);
    if (reply.isError("ServiceUnknown") || reply.isError("NoReply")) {
      throw ScriptInbox.lost();
    }
    if (reply.isError()) {
      throw new UnsupportedException(
          "KWin refused the script through which Axle reaches its windows: " + reply.errorText());
    }
    return reply;
  }

  private DbusCall scripting(String member, String... arguments) {
    return new DbusCall(
        kwin,
        "/Scripting",
        "org.kde.kwin.Scripting",
        member,
        "s".repeat(arguments.length),
        List.of(arguments));
  }

  private static RuntimeException failure(String kind, String message, int position) {
    return switch (kind) {
      case "GONE" -> ScriptInbox.lost();
      case "NOT_RESPONDING" -> new NotRespondingException("KWin is not responding. " + message);
      default -> Failures.create(kind, message, position);
    };
  }
}
