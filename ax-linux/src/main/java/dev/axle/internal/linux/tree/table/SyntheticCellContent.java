package dev.axle.internal.linux.tree.table;

import dev.axle.internal.linux.tree.action.InputActions;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementActions;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.synthetic.SyntheticElement;
import dev.axle.model.CellIndex;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text or the check box of a cell that has no children. */
public final class SyntheticCellContent extends SyntheticElement {
  private final boolean isCheckBox;

  public SyntheticCellContent(Widget cell, ElementAddress.Shape shape) {
    super(cell, shape);
    this.isCheckBox = shape == ElementAddress.Shape.CHECK_BOX;
  }

  public static Listing of(Widget cell) {
    List<AtSpiElement> content = new ArrayList<>();
    if (cell.checked() != null) {
      content.add(new SyntheticCellContent(cell, ElementAddress.Shape.CHECK_BOX));
    }
    if (!WidgetValues.ownText(cell).isEmpty()) {
      content.add(new SyntheticCellContent(cell, ElementAddress.Shape.TEXT));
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
    String text = WidgetValues.ownText(anchor);
    Widget table = anchor.containerWidget();
    if (isCheckBox && text.isEmpty() && table != null && table.grid() instanceof CellGrid cells) {
      CellIndex place = cells.placeOf(anchor);
      return place == null ? "" : cells.columnTitle(place.column());
    }
    return text;
  }

  @Override
  public @Nullable Object value() {
    return isCheckBox ? anchor.checked() : WidgetValues.ownText(anchor);
  }

  @Override
  public @Nullable WidgetText text() {
    return isCheckBox ? null : anchor.text();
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
  public ElementActions actions() {
    return new InputActions(this) {
      @Override
      public void press() {
        if (isCheckBox) {
          anchor.actions().setChecked(!Boolean.TRUE.equals(anchor.checked()));
        } else {
          anchor.actions().press();
        }
      }

      @Override
      public void setChecked(boolean checked) {
        anchor.actions().setChecked(checked);
      }
    };
  }
}
