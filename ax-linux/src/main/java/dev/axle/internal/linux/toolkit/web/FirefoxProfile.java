package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;

/** The profile of Firefox and of what else is built on Gecko. */
public final class FirefoxProfile extends WebProfile {
  public FirefoxProfile() {
    super("Firefox");
  }

  @Override
  public Widget newWidget(AppView view, RemoteObject raw) {
    return new FirefoxWidget(view, raw);
  }
}
