package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.CachePrefetcher;
import dev.axle.internal.linux.protocol.CollectionQueries;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.toolkit.base.StandardProfile;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.EventReliability;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the profiles of the browsers share. */
public abstract class WebProfile extends StandardProfile {
  private static final class CacheState {
    volatile boolean lacksObjects;
  }

  protected WebProfile(String name) {
    super(name);
  }

  /**
   * The cache lacks a page that was loaded after the first client came, so it is not tried twice.
   */
  @Override
  public int prefetchTree(AppView view) {
    CacheState cache = view.application().state(CacheState.class, CacheState::new);
    if (!cache.lacksObjects) {
      CachePrefetcher.Coverage coverage = CachePrefetcher.load(view.scope());
      if (coverage.isWhole()) {
        return coverage.items();
      }
      cache.lacksObjects = true;
    }
    return CollectionQueries.loadOutline(view.scope());
  }

  @Override
  public Optional<List<ObjectRef>> candidates(AppView view, Role role) {
    return WebRoleIndex.candidates(view, role);
  }

  @Override
  public EventReliability eventReliability() {
    return EventReliability.ALL_ELEMENTS;
  }

  /** A field with the style -webkit-text-security gives itself away only by its dots. */
  @Override
  public boolean hidesEmptySecureFields() {
    return true;
  }

  @Override
  public Set<NotificationKind> polledKinds() {
    // When a dialog closes, the page's whole tree is rebuilt and no event need name the dialog.
    return Set.of(NotificationKind.WINDOW_CLOSED);
  }

  @Override
  public List<AtSpiElement> windows(AppView view) {
    return PageDialogs.withWindows(view);
  }

  @Override
  public @Nullable AtSpiElement focusedWindow(AppView view) {
    return PageDialogs.focusedWindow(view);
  }
}
