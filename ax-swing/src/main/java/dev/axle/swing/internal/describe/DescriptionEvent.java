package dev.axle.swing.internal.describe;

import dev.axle.model.NotificationKind;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * An event that a description sends to listeners in this JVM. A null kind means only that something
 * may have changed.
 */
public record DescriptionEvent(
    @Nullable NotificationKind kind, DescriptionData sender, String detail) {
  /** The component's property that carries it. */
  public static final String PROPERTY = "dev.axle.swing.post";

  /**
   * Calls the listeners directly, because a component has no public way to fire a property whose
   * value is an object.
   */
  void send() {
    var event = new PropertyChangeEvent(sender.component, PROPERTY, null, this);
    for (PropertyChangeListener listener : sender.component.getPropertyChangeListeners(PROPERTY)) {
      listener.propertyChange(event);
    }
  }
}
