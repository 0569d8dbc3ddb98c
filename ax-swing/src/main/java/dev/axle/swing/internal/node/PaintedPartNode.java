package dev.axle.swing.internal.node;

import dev.axle.model.Rect;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.ViewportScroller;
import dev.axle.swing.internal.describe.SyntheticInput;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A part that a stock component paints and that is no component itself, such as a row, a cell, a
 * tab or a link.
 */
public abstract class PaintedPartNode extends SwingNode {
  private final SwingNode whole;
  private final Object key;

  /** {@code key} distinguishes it from the other parts of its class, for as long as it exists. */
  protected PaintedPartNode(SwingNode whole, Object key) {
    super(whole.nodeTree);
    this.whole = whole;
    this.key = key;
  }

  /** The component that paints it. */
  protected Component surface() {
    return whole instanceof PaintedPartNode part
        ? part.surface()
        : ((AccessibleContextNode) whole).component;
  }

  /** Returns its bounds in the coordinates of its {@link #surface}. */
  public abstract Rectangle area();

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
    scope.layOut();
    return scope.toScreen(surface(), area());
  }

  @Override
  protected boolean isShowing() {
    scope.layOut();
    return scope.isShowing(surface())
        && (!(surface() instanceof JComponent swing) || swing.getVisibleRect().intersects(area()));
  }

  @Override
  protected boolean isEnabled() {
    return whole.isEnabled();
  }

  @Override
  public void scrollIntoView() {
    scope.layOut();
    ViewportScroller.reveal(scope, surface(), area());
  }

  @Override
  public final List<? extends Node> observedChildren() {
    return List.of();
  }

  /** Clicks its middle with events that go straight to its surface. */
  protected final void click() {
    scrollIntoView();
    SyntheticInput.click(surface(), SyntheticInput.centre(area()));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PaintedPartNode part
        && getClass() == part.getClass()
        && key.equals(part.key)
        && whole.equals(part.whole);
  }

  @Override
  public final int hashCode() {
    return whole.hashCode() * 31 + key.hashCode();
  }
}
