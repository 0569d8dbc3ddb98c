package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import org.jspecify.annotations.Nullable;

/** The words that stand between the children of a container, where they are no object. */
public final class LooseText extends MadeUp {
  public LooseText(Widget container) {
    super(container, Address.Shape.LOOSE_TEXT);
  }

  @Override
  public Role role() {
    return Role.STATIC_TEXT;
  }

  @Override
  public String title() {
    return anchor.raw.has(AtSpiInterface.TEXT)
        ? anchor.wording().string().replace("\ufffc", "").strip()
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
