package dev.axle.internal.linux.tree.synthetic;

import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import org.jspecify.annotations.Nullable;

/** The text that stands directly in a container, where the toolkit gives it no object. */
public final class SyntheticText extends SyntheticElement {
  public SyntheticText(Widget container) {
    super(container, ElementAddress.Shape.CONTAINER_TEXT);
  }

  @Override
  public Role role() {
    return Role.STATIC_TEXT;
  }

  @Override
  public String title() {
    return anchor.raw.has(AtSpiInterface.TEXT)
        ? anchor.rawText().string().replace("\ufffc", "").strip()
        : "";
  }

  @Override
  public Object value() {
    return title();
  }

  @Override
  public boolean exists() {
    return super.exists() && !title().isEmpty();
  }

  @Override
  public Listing listing() {
    return Listing.NONE;
  }

  @Override
  public @Nullable Rect frame() {
    return anchor.frame();
  }
}
