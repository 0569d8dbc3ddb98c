package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardProfile;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.EventReliability;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.NotificationKind;
import java.time.Duration;
import java.util.Set;

/** The profile of GTK 4 and later, which speak AT-SPI without ATK. */
public class Gtk4Profile extends StandardProfile {
  protected final ToolkitVersion version;

  public Gtk4Profile(String name, ToolkitVersion version) {
    super(name);
    this.version = version;
  }

  @Override
  public Duration completionDelay() {
    return Duration.ofMillis(100);
  }

  @Override
  public Widget newWidget(AppView view, RemoteObject raw) {
    return new Gtk4Widget(view, raw, version);
  }

  @Override
  public void connect(AppView view) {
    // There is no peer socket.
  }

  /** An entry with {@code visibility=false} gives itself away only by the dots that it draws. */
  @Override
  public boolean hidesEmptySecureFields() {
    return true;
  }

  /** No event announces a new widget until a client has visited it. */
  @Override
  public EventReliability eventReliability() {
    return EventReliability.UNRELIABLE;
  }

  @Override
  public Set<NotificationKind> polledKinds() {
    return Set.of(
        NotificationKind.VALUE_CHANGED,
        NotificationKind.ROW_COUNT_CHANGED,
        NotificationKind.ELEMENT_CREATED,
        NotificationKind.LAYOUT_CHANGED);
  }
}
