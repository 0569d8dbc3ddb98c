package dev.axle.internal.linux.tree;

import dev.axle.model.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element that the toolkit lacks. It lives as long as the widget that it is made from. */
abstract class MadeUp extends Part {
  final Widget anchor;
  private final Address.Shape shape;

  MadeUp(Widget anchor, Address.Shape shape) {
    super(anchor.view);
    this.anchor = anchor;
    this.shape = shape;
  }

  @Override
  public Address address() {
    return anchor.address().as(shape);
  }

  @Override
  public @Nullable Part parent() {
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
  public boolean answers() {
    return anchor.answers();
  }

  @Override
  public boolean exists() {
    return anchor.exists();
  }

  /** The rectangle around those of the parts that show. */
  final @Nullable Rect around(List<? extends Part> parts) {
    return Screen.union(view.collect(parts, part -> part.isShowing() ? part.frame() : null));
  }
}
