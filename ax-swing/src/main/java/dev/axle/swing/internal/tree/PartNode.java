package dev.axle.swing.internal.tree;

import dev.axle.model.Rect;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.describe.Gestures;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Something that a stock component paints: a row, a cell, a tab or a link. */
abstract class PartNode extends SwingNode {
  private final SwingNode whole;
  private final Object key;

  /** {@code key} tells it from the other parts of its kind, for as long as it exists. */
  PartNode(SwingNode whole, Object key) {
    super(whole.stage);
    this.whole = whole;
    this.key = key;
  }

  /** The component that paints it. */
  Component surface() {
    return whole instanceof PartNode part ? part.surface() : ((ContextNode) whole).component;
  }

  /** In the coordinates of its surface. */
  abstract Rectangle area();

  @Override
  public boolean exists() {
    return whole.exists();
  }

  @Override
  public final SwingNode parent() {
    return whole;
  }

  @Override
  final Rect frame() {
    stage.layOut();
    return stage.toScreen(surface(), area());
  }

  @Override
  boolean isShowing() {
    stage.layOut();
    return stage.isShowing(surface())
        && (!(surface() instanceof JComponent swing) || swing.getVisibleRect().intersects(area()));
  }

  @Override
  boolean isEnabled() {
    return whole.isEnabled();
  }

  @Override
  public void scrollIntoView() {
    stage.layOut();
    Scrolling.reveal(stage, surface(), area());
  }

  @Override
  public final List<? extends Node> observedChildren() {
    return List.of();
  }

  /** Clicks its middle with events that go straight to its surface. */
  final void click() {
    scrollIntoView();
    Gestures.click(surface(), Gestures.centre(area()));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PartNode part
        && getClass() == part.getClass()
        && key.equals(part.key)
        && whole.equals(part.whole);
  }

  @Override
  public final int hashCode() {
    return whole.hashCode() * 31 + key.hashCode();
  }
}
