package dev.axle.internal.linux.atspi;

import com.google.common.collect.Sets;
import dev.axle.internal.linux.protocol.Signal;
import dev.axle.internal.linux.tree.Address;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.NotificationKind;
import dev.axle.model.internal.backend.Event;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Polls the few elements whose toolkit does not tell of their changes, while someone listens. */
final class SilentChanges {
  private static final int MOST_WATCHED = 512;

  private record Watch(Address address, NotificationKind kind) {}

  private final AtSpiBackend backend;
  private final Map<Watch, Object> samples = new LinkedHashMap<>();

  SilentChanges(AtSpiBackend backend) {
    this.backend = backend;
  }

  /** Any element can end, so only those in someone's hands are watched for that. */
  void watchHandled(Set<NotificationKind> kinds) {
    View view = backend.view();
    Set<NotificationKind> end = Set.of(NotificationKind.ELEMENT_DESTROYED);
    if (kinds.containsAll(end) && view.root().silentKinds().containsAll(end)) {
      add(view, view.collect(backend.handled(), view::part), end);
    }
  }

  /** Looks through the whole tree for elements that can change in those ways. */
  void discover(Set<NotificationKind> kinds) {
    View view = backend.view();
    Set<NotificationKind> silent =
        new HashSet<>(Sets.intersection(view.root().silentKinds(), kinds));
    samples.keySet().removeIf(watch -> kinds.contains(watch.kind()));
    silent.remove(NotificationKind.ELEMENT_DESTROYED);
    if (!silent.isEmpty()) {
      add(view, Family.descendants(view.root(), part -> true), silent);
    }
  }

  /** Watches the senders of these events too, and all that they have added. */
  void meet(View view, List<Signal> signals, Set<NotificationKind> wanted) {
    Set<NotificationKind> silent = Sets.intersection(view.root().silentKinds(), wanted);
    if (silent.isEmpty()) {
      return;
    }
    Set<Part> parts = new LinkedHashSet<>();
    for (Signal signal : signals) {
      parts.add(view.widget(signal.source()));
      if (signal.subject() != null && signal.detail().equals("add")) {
        Widget added = view.widget(signal.subject());
        parts.add(added);
        parts.addAll(Family.descendants(added, part -> true));
      }
    }
    add(view, parts, silent);
  }

  List<Event> compare(Set<NotificationKind> wanted) {
    samples.keySet().removeIf(watch -> !wanted.contains(watch.kind()));
    if (samples.isEmpty()) {
      return List.of();
    }
    View view = backend.view();
    List<Watch> watches = List.copyOf(samples.keySet());
    List<@Nullable Object> now = view.each(watches, watch -> sample(view, watch));
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < watches.size(); i++) {
      Watch watch = watches.get(i);
      Object sample = now.get(i);
      Object before = sample == null ? samples.remove(watch) : samples.put(watch, sample);
      boolean isEnd = watch.kind().equals(NotificationKind.ELEMENT_DESTROYED);
      if (sample == null ? isEnd : !sample.equals(before)) {
        events.add(new Event(watch.kind(), backend.nodeAt(watch.address()), ""));
      }
    }
    return events;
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
