package dev.axle.internal.linux.protocol;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Batches the calls of one operation to an application, and keeps their replies. It is used by one
 * thread.
 *
 * <p>It lets code that is written for one object run in batches. {@link #each} runs a function for
 * every item. A run that needs a reply which has not come is abandoned, and its call is queued. The
 * queue goes out as one batch, and the abandoned runs start again. So such a function must have no
 * side effects, and must let unchecked exceptions pass.
 */
public final class BatchScope {
  private static final class NotYetAnswered extends RuntimeException {
    NotYetAnswered() {
      super(null, null, false, false);
    }
  }

  private static final int FEW_CALLS = 128;
  private static final int LONG_READING = 8_192;
  private static final Duration SLICE = Duration.ofMillis(200);

  private final NotYetAnswered notYetAnswered = new NotYetAnswered();
  private final AppConnection connection;
  private final Map<ObjectRef, RemoteObject> remotes = new HashMap<>();
  private final List<RemoteObject> targets = new ArrayList<>();
  private final List<AtSpiCall<?>> calls = new ArrayList<>();
  private boolean batching;
  private int epoch;
  private int asked;
  private long waitedNanos;

  public BatchScope(AppConnection connection) {
    this.connection = connection;
  }

  public RemoteObject remote(ObjectRef ref) {
    return remotes.computeIfAbsent(ref, absent -> new RemoteObject(this, ref));
  }

  /** How many objects it holds. */
  public int size() {
    return remotes.size();
  }

  /** Applies {@code function} to all items, with one round trip for each step that it takes. */
  public <I extends @Nullable Object, R extends @Nullable Object> List<R> each(
      List<? extends I> items, Function<? super I, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    int[] unfinished = IntStream.range(0, items.size()).toArray();
    int count = unfinished.length;
    boolean nested = batching;
    while (true) {
      int left = 0;
      batching = true;
      try {
        for (int i = 0; i < count; i++) {
          try {
            results.set(unfinished[i], function.apply(items.get(unfinished[i])));
          } catch (NotYetAnswered abandoned) {
            unfinished[left++] = unfinished[i];
          }
        }
      } finally {
        batching = nested;
      }
      if (left == 0) {
        return results;
      }
      count = left;
      awaitAnswers();
    }
  }

  /** Sends what is queued; inside {@link #each}, abandons the run instead. */
  public void awaitAnswers() {
    if (batching) {
      throw notYetAnswered;
    }
    List<DbusCall> messages = new ArrayList<>(calls.size());
    for (int i = 0; i < calls.size(); i++) {
      messages.add(calls.get(i).to(targets.get(i).ref()));
    }
    List<DbusReply> replies = askInTime(messages);
    for (int i = 0; i < replies.size(); i++) {
      targets.get(i).remember(calls.get(i), calls.get(i).parse(replies.get(i)));
    }
    targets.clear();
    calls.clear();
  }

  /** Makes every later answer a fresh one. */
  public void forget() {
    checkState(!batching, "A function that runs in a batch must only read.");
    epoch++;
    asked = 0;
    waitedNanos = 0;
    targets.clear();
    calls.clear();
  }

  /**
   * A long reading stops with its verb. A short one gets the messaging timeout too, so that a busy
   * moment does not hide why the verb has failed.
   */
  private List<DbusReply> askInTime(List<DbusCall> messages) {
    if (VerbDeadline.current().isEmpty()) {
      return connection.ask(messages);
    }
    List<DbusReply> replies = new ArrayList<>(messages.size());
    while (replies.size() < messages.size()) {
      if (asked >= LONG_READING) {
        VerbDeadline.checkSearch();
      } else if (asked >= FEW_CALLS) {
        VerbDeadline.checkSearch(Comparators.max(VerbDeadline.GRACE, connection.timeout()));
      }
      int end = Math.min(messages.size(), replies.size() + sliceSize());
      long start = System.nanoTime();
      asked += end - replies.size();
      replies.addAll(connection.ask(messages.subList(replies.size(), end)));
      waitedNanos += System.nanoTime() - start;
    }
    return replies;
  }

  /** As many calls as the application answers in about a fifth of a second. */
  private int sliceSize() {
    long perCall = waitedNanos / Math.max(1, asked);
    return perCall == 0
        ? FEW_CALLS
        : Ints.constrainToRange(
            Ints.saturatedCast(SLICE.toNanos() / perCall), FEW_CALLS, LONG_READING);
  }

  int epoch() {
    return epoch;
  }

  AppConnection connection() {
    return connection;
  }

  void enqueue(RemoteObject remote, AtSpiCall<?> call) {
    targets.add(remote);
    calls.add(call);
  }

  boolean send(ObjectRef ref, AtSpiCall<Boolean> command) {
    forget();
    DbusReply reply = connection.command(command.to(ref));
    return reply == null || Boolean.TRUE.equals(command.parse(reply));
  }
}
