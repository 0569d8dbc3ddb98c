package dev.axle.internal.linux.window;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A change to a window. For one that has gone, {@code window} is how it was last seen. */
public record WindowEvent(ChangeKind kind, WindowInfo window) {
  /** What happened. */
  public enum ChangeKind {
    APPEARED,
    GONE,
    MOVED,
    RESIZED,
    FOCUSED
  }

  static List<WindowEvent> between(List<WindowInfo> before, List<WindowInfo> after) {
    Map<Integer, WindowInfo> left = new LinkedHashMap<>();
    before.forEach(window -> left.put(window.id(), window));
    List<WindowEvent> events = new ArrayList<>();
    for (WindowInfo now : after) {
      WindowInfo then = left.remove(now.id());
      if (then == null) {
        events.add(new WindowEvent(ChangeKind.APPEARED, now));
      } else {
        if (!now.client().position().equals(then.client().position())) {
          events.add(new WindowEvent(ChangeKind.MOVED, now));
        }
        if (!now.client().size().equals(then.client().size())) {
          events.add(new WindowEvent(ChangeKind.RESIZED, now));
        }
      }
      if (now.isActive() && (then == null || !then.isActive())) {
        events.add(new WindowEvent(ChangeKind.FOCUSED, now));
      }
    }
    events.addAll(
        0, left.values().stream().map(gone -> new WindowEvent(ChangeKind.GONE, gone)).toList());
    return events;
  }
}
