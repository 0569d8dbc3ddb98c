package dev.axle.internal.linux.tree.synthetic;

import dev.axle.internal.linux.tree.action.InputActions;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementActions;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Rects;
import dev.axle.model.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element that the toolkit lacks, and that Axle adds so that one selector fits all toolkits. It
 * lives as long as its anchor, the widget that it is derived from.
 */
public abstract class SyntheticElement extends AtSpiElement {
  protected final Widget anchor;
  private final ElementAddress.Shape shape;

  protected SyntheticElement(Widget anchor, ElementAddress.Shape shape) {
    super(anchor.view);
    this.anchor = anchor;
    this.shape = shape;
  }

  @Override
  public ElementAddress address() {
    return anchor.address().as(shape);
  }

  @Override
  public final Widget backingWidget() {
    return anchor;
  }

  @Override
  public ElementActions actions() {
    return new InputActions(this);
  }

  @Override
  public @Nullable AtSpiElement parent() {
    return anchor;
  }

  @Override
  public boolean isEnabled() {
    return anchor.isEnabled();
  }

  @Override
  public boolean isShowing() {
    return anchor.isShowing();
  }

  @Override
  public boolean responds() {
    return anchor.responds();
  }

  @Override
  public boolean exists() {
    return anchor.exists();
  }

  /** The rectangle around those of the elements that show. */
  protected final @Nullable Rect around(List<? extends AtSpiElement> elements) {
    return Rects.union(
        view.collect(elements, element -> element.isShowing() ? element.frame() : null));
  }
}
