package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import java.util.Optional;

/** The profile of Chromium and of what is built on it, such as Electron. */
public final class ChromiumProfile extends WebProfile {
  private static final int PAGE_DEPTH = 16;

  public ChromiumProfile() {
    super("Chromium");
  }

  @Override
  public Widget newWidget(AppView view, RemoteObject raw) {
    return new ChromiumWidget(view, raw);
  }

  @Override
  public Optional<String> explainMissingTree(AppView view) {
    AtSpiElement page =
        TreeWalk.descendant(
            view.root(),
            PAGE_DEPTH,
            element -> element.is(Role.WEB_AREA) && !element.children().isEmpty());
    return page != null
        ? Optional.empty()
        : Optional.of(
            "Chromium exposes no page. Start it with --force-renderer-accessibility, or through Desktop.launch, which adds that.");
  }
}
