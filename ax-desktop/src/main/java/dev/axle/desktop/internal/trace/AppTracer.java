package dev.axle.desktop.internal.trace;

import com.google.common.collect.EvictingQueue;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.search.FoundNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows one application for a trace. It asks the application nothing until the trace is saved.
 */
final class AppTracer implements AutoCloseable {
  private static final int MOST_NOTIFICATIONS = 2_000;
  private static final List<Attribute<?>> NAMING = List.of(Attribute.ROLE, Attribute.TITLE);

  /** A notification, and how often it came in a row. */
  record TracedNotification(long nanos, String kind, String detail, String sender, int times) {}

  /**
   * What the trace page shows of one application.
   *
   * @param tree null if it cannot be read, and then the state says why
   */
  record AppReport(
      String name,
      String state,
      @Nullable Snapshot tree,
      List<TracedNotification> notifications,
      long forgotten,
      String output) {}

  private record Timed(long nanos, BackendEvent event) {}

  final Element root;
  private final Program program;
  private final Queue<Timed> events = EvictingQueue.create(MOST_NOTIFICATIONS);
  private final Registration registration;
  private long eventCount;

  AppTracer(Program program, Element root) {
    this.program = program;
    this.root = root;
    registration = program.backend().listen(Set.copyOf(NotificationKind.values()), this::onEvent);
  }

  AppReport report() {
    List<Timed> kept;
    long forgotten;
    synchronized (events) {
      kept = List.copyOf(events);
      forgotten = eventCount - kept.size();
    }
    Snapshot tree = null;
    String state;
    try {
      tree = root.snapshot();
      state = root.toolkit() + ", process " + root.pid();
    } catch (RuntimeException unreadable) {
      state =
          program.isRunning()
              ? "Its tree cannot be read: " + unreadable.getMessage()
              : describeEnd();
    }
    return new AppReport(
        program.name(),
        state,
        tree,
        notifications(kept, tree != null),
        forgotten,
        program.output());
  }

  @Override
  public void close() {
    registration.close();
  }

  private String describeEnd() {
    return program.exitCode().stream()
        .mapToObj(code -> "It has ended with exit code " + code + ".")
        .findFirst()
        .orElse("It has ended.");
  }

  private void onEvent(BackendEvent event) {
    synchronized (events) {
      events.add(new Timed(System.nanoTime(), event));
      eventCount++;
    }
  }

  private List<TracedNotification> notifications(List<Timed> kept, boolean answers) {
    Map<Node, String> labels =
        labels(kept.stream().map(each -> each.event().sender()).distinct().toList(), answers);
    List<TracedNotification> notifications = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= kept.size(); i++) {
      BackendEvent event = kept.get(first).event();
      if (i == kept.size() || !kept.get(i).event().equals(event)) {
        String sender = labels.getOrDefault(event.sender(), "");
        notifications.add(
            new TracedNotification(
                kept.get(first).nanos(), event.kind().name(), event.detail(), sender, i - first));
        first = i;
      }
    }
    return notifications;
  }

  private Map<Node, String> labels(List<Node> senders, boolean answers) {
    AttributeBatch readings = new AttributeBatch(senders.size(), NAMING);
    try {
      readings = answers ? program.backend().read(senders, NAMING) : readings;
    } catch (RuntimeException lastSeenServes) {
      // Each sender is then named by what the back end kept of it.
    }
    Map<Node, String> labels = new HashMap<>();
    for (int i = 0; i < senders.size(); i++) {
      Node sender = senders.get(i);
      Object role = readings.get(i, Attribute.ROLE);
      Object title =
          role == null ? sender.lastSeen(Attribute.TITLE) : readings.get(i, Attribute.TITLE);
      role = role == null ? sender.lastSeen(Attribute.ROLE) : role;
      labels.put(
          sender,
          role instanceof Role known
              ? FoundNode.label(known, Objects.toString(title, ""))
              : "an element that has gone");
    }
    return labels;
  }
}
