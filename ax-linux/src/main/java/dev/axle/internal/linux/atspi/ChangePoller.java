package dev.axle.internal.linux.atspi;

import com.google.common.collect.Comparators;
import com.google.common.collect.Sets;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.tree.Address;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.NotificationKind;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.BackendEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Polls the elements whose toolkit does not tell of their changes, while someone listens. */
final class ChangePoller {
  private static final int MOST_WATCHED = 20_000;

  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(200);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

  /** A pause this many times as long as a poll keeps its cost to the application small. */
  private static final int PAUSE_PER_POLL = 40;

  private static final Set<NotificationKind> ENDS =
      Set.of(NotificationKind.ELEMENT_DESTROYED, NotificationKind.WINDOW_CLOSED);

  private record Watch(Address address, NotificationKind kind) {}

  private final AtSpiBackend backend;
  private final Map<Watch, Object> samples = new LinkedHashMap<>();

  /** Senders of recent events, which are looked at without waiting for the next poll. */
  private final Set<Address> stirred = new HashSet<>();

  private Deadline nextPoll = Deadline.after(Duration.ZERO);

  ChangePoller(AtSpiBackend backend) {
    this.backend = backend;
  }

  /** Looks through the whole tree for elements that can change in those ways. */
  void discover(Set<NotificationKind> kinds) {
    View view = backend.view();
    Set<NotificationKind> silent = Sets.intersection(view.root().silentKinds(), kinds);
    samples.keySet().removeIf(watch -> kinds.contains(watch.kind()));
    // A toolkit that is silent on new elements is sampled by container, which tells of ends too.
    if (!view.root().silentKinds().contains(NotificationKind.ELEMENT_CREATED)) {}

    if (!silent.isEmpty()) {
      add(view, Family.descendants(view.root(), part -> true), silent);
    }
  }

  /** Watches the senders of these events too, and all that they have added. */
  void meet(View view, List<AtSpiSignal> signals, Set<NotificationKind> wanted) {
    Set<NotificationKind> silent = Sets.intersection(view.root().silentKinds(), wanted);
    if (silent.isEmpty()) {
      return;
    }
    Set<Part> senders = new LinkedHashSet<>();
    List<Part> added = new ArrayList<>();
    for (AtSpiSignal signal : signals) {
      senders.add(view.widget(signal.source()));
      stirred.add(Address.of(signal.source()));
      if (signal.subject() != null && signal.detail().equals("add")) {
        added.add(view.widget(signal.subject()));
      }
    }
    add(view, senders, silent);
    addWithDescendants(view, added, silent);
  }

  /** Compares all samples if {@code thoroughly} or if a poll is due; otherwise those stirred. */
  List<BackendEvent> compare(Set<NotificationKind> wanted, boolean thoroughly) {
    boolean all = thoroughly || nextPoll.hasPassed();
    samples.keySet().removeIf(watch -> !wanted.contains(watch.kind()));
    List<Watch> watches =
        samples.keySet().stream()
            .filter(watch -> all || stirred.contains(watch.address()))
            .toList();
    stirred.clear();
    if (watches.isEmpty()) {
      return List.of();
    }
    long start = System.nanoTime();
    View view = backend.view();
    List<@Nullable Object> now = view.each(watches, watch -> sample(view, watch));
    if (all) {
      Duration pause = Duration.ofNanos(System.nanoTime() - start).multipliedBy(PAUSE_PER_POLL);
      nextPoll =
          Deadline.after(Comparators.min(Comparators.max(pause, SHORTEST_PAUSE), LONGEST_PAUSE));
    }
    List<BackendEvent> events = new ArrayList<>();
    for (int i = 0; i < watches.size(); i++) {
      for (Address sender : senders(view, watches.get(i), now.get(i), wanted)) {
        events.add(new BackendEvent(watches.get(i).kind(), backend.nodeAt(sender), ""));
      }
    }
    return events;
  }

  private List<Address> senders(
      View view, Watch watch, @Nullable Object now, Set<NotificationKind> wanted) {
    Object before = now == null ? samples.remove(watch) : samples.put(watch, now);
    if (now == null || now.equals(before)) {
      boolean ended = now == null && ENDS.contains(watch.kind());
      return ended ? List.of(watch.address()) : List.of();
    }
    if (now instanceof List<?> children && before instanceof List<?> earlier) {
      Set<?> old = Set.copyOf(earlier);
      List<Address> added =
          children.stream().filter(child -> !old.contains(child)).map(Address.class::cast).toList();
      addWithDescendants(view, view.collect(added, view::part), wanted);
      if (watch.kind().equals(NotificationKind.ELEMENT_CREATED)) {
        return added;
      }
      if (watch.kind().equals(NotificationKind.ELEMENT_DESTROYED)) {
        return Sets.difference(old, Set.copyOf(children)).stream()
            .map(Address.class::cast)
            .toList();
      }
    }
    return List.of(watch.address());
  }

  private void addWithDescendants(View view, List<Part> roots, Set<NotificationKind> wanted) {
    List<Part> parts = new ArrayList<>(roots);
    view.each(roots, root -> Family.descendants(root, part -> true)).forEach(parts::addAll);
    add(view, parts, Sets.intersection(view.root().silentKinds(), wanted));
  }

  private void add(View view, Collection<Part> parts, Set<NotificationKind> kinds) {
    List<Watch> watches = new ArrayList<>();
    parts.forEach(part -> kinds.forEach(kind -> watches.add(new Watch(part.address(), kind))));
    watches.removeIf(samples::containsKey);
    List<@Nullable Object> first = view.each(watches, watch -> sample(view, watch));
    for (int i = 0; i < watches.size() && samples.size() < MOST_WATCHED; i++) {
      Object sample = first.get(i);
      if (sample != null) {
        samples.put(watches.get(i), sample);
      }
    }
  }

  private static @Nullable Object sample(View view, Watch watch) {
    return view.part(watch.address()) instanceof Widget widget && widget.answers()
        ? widget.sample(watch.kind())
        : null;
  }
}
