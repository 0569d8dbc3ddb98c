package dev.axle.internal.linux.tree;

import dev.axle.model.CellIndex;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text or the check box of a cell that has no children. */
final class CellContent extends MadeUp {
  private final boolean isCheckBox;

  CellContent(Widget cell, Address.Shape shape) {
    super(cell, shape);
    this.isCheckBox = shape == Address.Shape.CHECK_BOX;
  }

  static Listing of(Widget cell) {
    List<Part> content = new ArrayList<>();
    if (cell.checked() != null) {
      content.add(new CellContent(cell, Address.Shape.CHECK_BOX));
    }
    if (!Values.ownText(cell).isEmpty()) {
      content.add(new CellContent(cell, Address.Shape.TEXT));
    }
    return Listing.of(content);
  }

  @Override
  public Role role() {
    return isCheckBox ? Role.CHECK_BOX : Role.STATIC_TEXT;
  }

  /** A bare check box takes its column's title, which is what tells a user its meaning. */
  @Override
  public String title() {
    String text = Values.ownText(anchor);
    Widget table = anchor.containerWidget();
    if (isCheckBox && text.isEmpty() && table != null && table.grid() instanceof BareCells cells) {
      CellIndex place = cells.placeOf(anchor);
      return place == null ? "" : cells.columnTitle(place.column());
    }
    return text;
  }

  @Override
  public @Nullable Object value() {
    return isCheckBox ? anchor.checked() : Values.ownText(anchor);
  }

  @Override
  public @Nullable Boolean checked() {
    return isCheckBox ? anchor.checked() : null;
  }

  @Override
  public Listing listing() {
    return Listing.NONE;
  }

  @Override
  public @Nullable Rect frame() {
    return isCheckBox ? anchor.checkBoxFrame() : anchor.frame();
  }

  @Override
  public void press() {
    if (isCheckBox) {
      anchor.setChecked(!Boolean.TRUE.equals(anchor.checked()));
    } else {
      anchor.press();
    }
  }

  @Override
  public void setChecked(boolean checked) {
    anchor.setChecked(checked);
  }
}
