package dev.axle.internal.linux.wayland.sway;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Comparators;
import dev.axle.internal.linux.window.WindowDriver.ChangeSignal;
import dev.axle.model.AxleException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Asks sway questions and gives it commands, from any thread. */
final class SwayIpc implements AutoCloseable {
  private static final int RUN_COMMAND = 0;
  private static final int SUBSCRIBE = 2;
  private static final int GET_TREE = 4;
  private static final int GET_SEATS = 101;
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** A verb's last look must still get its answer, or a timeout would be blamed on sway. */
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(3);

  /** sway sends no event when a window moves or changes its size. */
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

  private static final ObjectMapper JSON = new ObjectMapper();

  private final String path;
  private final SwaySocket socket;
  private final Lock turn = new ReentrantLock();
  private int unanswered;

  SwayIpc(String path) {
    this.path = path;
    socket = new SwaySocket(path);
  }

  /** The outputs, with their workspaces and windows. */
  JsonNode tree() {
    return ask(GET_TREE, "");
  }

  JsonNode seats() {
    return ask(GET_SEATS, "");
  }

  /** Runs commands on one container. Their effect, or its lack, shows in the tree. */
  void command(int container, String commands) {
    ask(RUN_COMMAND, "[con_id=" + container + "] " + commands);
  }

  ChangeSignal watch() {
    SwaySocket events = new SwaySocket(path);
    events.send(SUBSCRIBE, "[\"window\",\"workspace\"]");
    return new ChangeSignal() {
      @Override
      public boolean awaitChange() {
        try {
          events.receive(Deadline.after(BETWEEN_LOOKS));
          return true;
        } catch (NoDesktopException ended) {
          return false;
        }
      }

      @Override
      public void close() {
        events.close();
      }
    };
  }

  @Override
  public void close() {
    socket.close();
  }

  private JsonNode ask(int type, String text) {
    Deadline deadline =
        Deadline.after(Comparators.max(LEAST_PATIENCE, VerbDeadline.atMost(TIMEOUT).remaining()));
    try {
      if (!turn.tryLock(deadline.remainingNanos(), NANOSECONDS)) {
        throw silent(deadline);
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for sway");
    }
    try {
      return JSON.readTree(exchange(type, text, deadline));
    } catch (JsonProcessingException e) {
      throw new AxleException("sway's answer is not JSON: " + e.getOriginalMessage());
    } finally {
      turn.unlock();
    }
  }

  /** Answers come in order, so those to questions that were given up are passed over. */
  private String exchange(int type, String text, Deadline deadline) {
    if (!socket.send(type, text)) {
      throw silent(deadline);
    }
    unanswered++;
    while (true) {
      String answer = socket.receive(deadline).orElseThrow(() -> silent(deadline));
      if (--unanswered == 0) {
        return answer;
      }
    }
  }

  private static NotRespondingException silent(Deadline deadline) {
    return new NotRespondingException("sway did not answer within " + deadline + ".");
  }
}
