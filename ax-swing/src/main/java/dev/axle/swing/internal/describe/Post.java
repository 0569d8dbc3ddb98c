package dev.axle.swing.internal.describe;

import dev.axle.model.NotificationKind;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import org.jspecify.annotations.Nullable;

/** What a description tells listeners in this JVM. Without a kind: something may have changed. */
public record Post(@Nullable NotificationKind kind, Facts sender, String detail) {
  /** The component's property that carries it. */
  public static final String PROPERTY = "dev.axle.swing.post";

  /** A component lets no outsider fire a property with an object, so its listeners are called. */
  void send() {
    var event = new PropertyChangeEvent(sender.component, PROPERTY, null, this);
    for (PropertyChangeListener listener : sender.component.getPropertyChangeListeners(PROPERTY)) {
      listener.propertyChange(event);
    }
  }
}
