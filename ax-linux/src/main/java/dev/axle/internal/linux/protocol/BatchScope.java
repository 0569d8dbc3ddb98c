package dev.axle.internal.linux.protocol;

import static com.google.common.base.Preconditions.checkState;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one operation, on one thread, has learned of an application.
 *
 * <p>It lets code that is written for one object run in batches. {@link #each} runs a function for
 * every item; a run that needs an answer it does not have is abandoned, and its question is queued.
 * The queue goes out as one batch, and the abandoned runs start again. So such a function must have
 * no side effects, and must let unchecked exceptions pass.
 */
public final class BatchScope {
  private static final class NotYetAnswered extends RuntimeException {
    NotYetAnswered() {
      super(null, null, false, false);
    }
  }

  private final NotYetAnswered notYetAnswered = new NotYetAnswered();
  private final AppConnection link;
  private final Map<ObjectRef, RemoteObject> remotes = new HashMap<>();
  private final List<RemoteObject> askers = new ArrayList<>();
  private final List<AtSpiCall<?>> questions = new ArrayList<>();
  private boolean batching;
  private int epoch;

  public BatchScope(AppConnection link) {
    this.link = link;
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
    List<DbusCall> calls = new ArrayList<>(questions.size());
    for (int i = 0; i < questions.size(); i++) {
      calls.add(questions.get(i).to(askers.get(i).ref()));
    }
    List<DbusReply> replies = link.ask(calls);
    for (int i = 0; i < replies.size(); i++) {
      askers.get(i).learn(questions.get(i), questions.get(i).parse(replies.get(i)));
    }
    askers.clear();
    questions.clear();
  }

  /** Makes every later answer a fresh one. */
  public void forget() {
    checkState(!batching, "A function that runs in a batch must only read.");
    epoch++;
    askers.clear();
    questions.clear();
  }

  int epoch() {
    return epoch;
  }

  AppConnection link() {
    return link;
  }

  void enqueue(RemoteObject remote, AtSpiCall<?> question) {
    askers.add(remote);
    questions.add(question);
  }

  boolean send(ObjectRef ref, AtSpiCall<Boolean> command) {
    forget();
    DbusReply reply = link.command(command.to(ref));
    return reply == null || Boolean.TRUE.equals(command.parse(reply));
  }
}
