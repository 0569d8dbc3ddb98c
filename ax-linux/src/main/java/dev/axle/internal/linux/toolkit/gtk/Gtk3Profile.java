package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardProfile;
import dev.axle.internal.linux.toolkit.base.UnlistedMenus;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.EventReliability;
import dev.axle.internal.linux.tree.element.Widget;
import java.time.Duration;

/** The profile of GTK 2 and GTK 3, which speak AT-SPI through ATK. */
public class Gtk3Profile extends StandardProfile {
  public Gtk3Profile(String name) {
    super(name);
  }

  @Override
  public Duration completionDelay() {
    return Duration.ofMillis(100);
  }

  @Override
  public Widget newWidget(AppView view, RemoteObject raw) {
    return new Gtk3Widget(view, raw);
  }

  @Override
  public void connect(AppView view) {
    super.connect(view);
    UnlistedMenus.watch(view, 1);
  }

  @Override
  public PrefetchTiming prefetchTiming() {
    // It goes through all of a container's children for each one that it lists.
    return PrefetchTiming.BEFORE_LISTING;
  }

  @Override
  public EventReliability eventReliability() {
    return EventReliability.ALL_ELEMENTS;
  }
}
