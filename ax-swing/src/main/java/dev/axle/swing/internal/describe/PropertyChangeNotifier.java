package dev.axle.swing.internal.describe;

import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import org.jspecify.annotations.Nullable;

/**
 * Fires a described context's property changes. A change can come from the description or from the
 * stock context under it.
 */
final class PropertyChangeNotifier {
  private static final List<AccessibleState> STATES =
      List.of(
          AccessibleState.ENABLED,
          AccessibleState.SELECTED,
          AccessibleState.FOCUSED,
          AccessibleState.SHOWING);

  private record ReportedState(
      @Nullable String name,
      @Nullable String hint,
      @Nullable Number number,
      String text,
      List<AccessibleState> states) {}

  private final DescribedContext context;
  private final PropertyChangeListener relay = this::relay;
  private int listeners;
  private @Nullable ReportedState reported;

  PropertyChangeNotifier(DescribedContext context) {
    this.context = context;
  }

  void listenerAdded() {
    if (listeners++ == 0) {
      reported = readState();
      if (context.base != null) {
        context.base.addPropertyChangeListener(relay);
      }
    }
  }

  void listenerRemoved() {
    if (listeners > 0 && --listeners == 0) {
      reported = null;
      if (context.base != null) {
        context.base.removePropertyChangeListener(relay);
      }
    }
  }

  void reportChanges() {
    ReportedState before = reported;
    if (before == null) {
      return;
    }
    ReportedState now = readState();
    reported = now;
    fire(AccessibleContext.ACCESSIBLE_NAME_PROPERTY, before.name, now.name);
    fire(AccessibleContext.ACCESSIBLE_DESCRIPTION_PROPERTY, before.hint, now.hint);
    fire(AccessibleContext.ACCESSIBLE_VALUE_PROPERTY, before.number, now.number);
    if (!before.text.equals(now.text)) {
      // Text components report where the change starts.
      fire(AccessibleContext.ACCESSIBLE_TEXT_PROPERTY, null, 0);
      fire(AccessibleContext.ACCESSIBLE_VISIBLE_DATA_PROPERTY, false, true);
    }
    for (AccessibleState state : STATES) {
      fire(
          AccessibleContext.ACCESSIBLE_STATE_PROPERTY,
          before.states.contains(state) ? state : null,
          now.states.contains(state) ? state : null);
    }
  }

  private void relay(PropertyChangeEvent event) {
    String property = event.getPropertyName();
    boolean compared =
        property.equals(AccessibleContext.ACCESSIBLE_NAME_PROPERTY)
            || property.equals(AccessibleContext.ACCESSIBLE_DESCRIPTION_PROPERTY)
            || Stream.of(event.getOldValue(), event.getNewValue())
                .anyMatch(each -> each != null && STATES.contains(each));
    if (compared) {
      reportChanges();
    } else {
      context.firePropertyChange(property, event.getOldValue(), event.getNewValue());
    }
  }

  private void fire(String property, @Nullable Object before, @Nullable Object now) {
    if (!Objects.equals(before, now)) {
      context.firePropertyChange(property, before, now);
    }
  }

  private ReportedState readState() {
    return new ReportedState(
        context.getAccessibleName(),
        context.getAccessibleDescription(),
        context.getAccessibleValue() instanceof DescribedValue value
            ? value.getCurrentAccessibleValue()
            : null,
        context.getAccessibleText() instanceof PaintedText text ? text.text() : "",
        List.of(context.getAccessibleStateSet().toArray()));
  }
}
