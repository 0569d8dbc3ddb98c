package dev.axle.swing.internal.backend;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.swing.internal.node.SwingNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The values at one moment of those attributes of a node whose changes cause notifications. */
record ObservedState(Role role, Map<Attribute<?>, @Nullable Object> values) {
  private static final List<Attribute<?>> STATES =
      List.of(
          Attribute.ENABLED,
          Attribute.FOCUSED,
          Attribute.CHECKED,
          Attribute.SELECTED,
          Attribute.EXPANDED,
          Attribute.EDITABLE,
          Attribute.SHOWING,
          Attribute.MINIMIZED);
  private static final ImmutableMap<Attribute<?>, NotificationKind> OTHERS =
      ImmutableMap.of(
          Attribute.TITLE, NotificationKind.TITLE_CHANGED,
          Attribute.VALUE, NotificationKind.VALUE_CHANGED,
          Attribute.SELECTED_TEXT_RANGE, NotificationKind.SELECTED_TEXT_CHANGED,
          Attribute.ROW_COUNT, NotificationKind.ROW_COUNT_CHANGED);

  static ObservedState of(SwingNode node) {
    node.remember();
    Role role = node.role();
    Map<Attribute<?>, @Nullable Object> values = new HashMap<>();
    Iterables.concat(STATES, OTHERS.keySet())
        .forEach(attribute -> values.put(attribute, node.get(attribute)));
    if (role.isA(Role.WINDOW)) {
      values.put(Attribute.FRAME, node.get(Attribute.FRAME));
    }
    return new ObservedState(role, values);
  }

  boolean isShowing() {
    return Boolean.TRUE.equals(values.get(Attribute.SHOWING));
  }

  void reportChanges(ObservedState before, BiConsumer<NotificationKind, String> report) {
    OTHERS.forEach(
        (attribute, kind) -> {
          if (differs(before, attribute)) {
            report.accept(kind, "");
          }
        });
    STATES.stream()
        .filter(state -> differs(before, state))
        .forEach(state -> report.accept(NotificationKind.STATE_CHANGED, state.name()));
    if (role.isA(Role.MENU) && differs(before, Attribute.SHOWING)) {
      report.accept(isShowing() ? NotificationKind.MENU_OPENED : NotificationKind.MENU_CLOSED, "");
    }
    if (values.get(Attribute.FRAME) instanceof Rect now
        && before.values.get(Attribute.FRAME) instanceof Rect then) {
      if (!now.position().equals(then.position())) {
        report.accept(NotificationKind.WINDOW_MOVED, "");
      }
      if (!now.size().equals(then.size())) {
        report.accept(NotificationKind.WINDOW_RESIZED, "");
      }
    }
  }

  private boolean differs(ObservedState before, Attribute<?> attribute) {
    return !Objects.equals(values.get(attribute), before.values.get(attribute));
  }
}
