package dev.axle.internal.linux.atspi;

import static dev.axle.model.NotificationKind.FOCUSED_WINDOW_CHANGED;
import static dev.axle.model.NotificationKind.WINDOW_CLOSED;
import static dev.axle.model.NotificationKind.WINDOW_CREATED;
import static dev.axle.model.NotificationKind.WINDOW_MOVED;
import static dev.axle.model.NotificationKind.WINDOW_RESIZED;

import com.google.common.collect.Sets;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.NotificationKind;
import dev.axle.model.Rect;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Detects changes to an application's windows by comparing them with their last known state. No two
 * toolkits send the same window events, and none sends them all.
 */
final class WindowChangeDetector {
  private static final Set<NotificationKind> KINDS =
      Set.of(WINDOW_CREATED, WINDOW_CLOSED, WINDOW_MOVED, WINDOW_RESIZED, FOCUSED_WINDOW_CHANGED);

  private record WindowState(AtSpiNode node, @Nullable Rect frame, boolean active) {}

  private final AtSpiBackend backend;
  private Map<Node, WindowState> known = Map.of();

  WindowChangeDetector(AtSpiBackend backend) {
    this.backend = backend;
  }

  List<BackendEvent> compare(Set<NotificationKind> wanted) {
    if (Collections.disjoint(wanted, KINDS)) {
      known = Map.of();
      return List.of();
    }
    AppView view = backend.view();
    Map<Node, WindowState> now = new LinkedHashMap<>();
    view.each(WindowStates.withInnerDialogs(view), this::see)
        .forEach(seen -> now.put(seen.node(), seen));
    List<BackendEvent> events = closed(Sets.difference(known.keySet(), now.keySet()));
    now.values().forEach(seen -> addChanges(known.get(seen.node()), seen, events));
    known = now;
    return events;
  }

  List<BackendEvent> closeAll() {
    List<BackendEvent> events = closed(known.keySet());
    known = Map.of();
    return events;
  }

  private WindowState see(AtSpiElement window) {
    Widget topLevel = Objects.requireNonNullElse(TreeWalk.topLevel(window), (Widget) window);
    WindowInfo displayWindow = WindowPairing.displayWindow(topLevel);
    boolean onDisplay = window.view.application().hasDisplay();
    return new WindowState(
        backend.nodeOf(window).remember(window.role(), window.title()),
        (onDisplay && displayWindow == null) || !WindowOrigins.isKnown(window)
            ? null
            : window.frame(),
        WindowStates.isActive(topLevel) && WindowStates.frontOf(topLevel).equals(window));
  }

  private static void addChanges(
      @Nullable WindowState before, WindowState now, List<BackendEvent> events) {
    if (before == null) {
      events.add(new BackendEvent(WINDOW_CREATED, now.node(), ""));
    } else if (before.frame() != null && now.frame() != null) {
      if (!before.frame().position().equals(now.frame().position())) {
        events.add(new BackendEvent(WINDOW_MOVED, now.node(), ""));
      }
      if (!before.frame().size().equals(now.frame().size())) {
        events.add(new BackendEvent(WINDOW_RESIZED, now.node(), ""));
      }
    }
    if (now.active() && (before == null || !before.active())) {
      events.add(new BackendEvent(FOCUSED_WINDOW_CHANGED, now.node(), ""));
    }
  }

  private static List<BackendEvent> closed(Set<Node> windows) {
    List<BackendEvent> events = new ArrayList<>();
    windows.forEach(window -> events.add(new BackendEvent(WINDOW_CLOSED, window, "")));
    return events;
  }
}
