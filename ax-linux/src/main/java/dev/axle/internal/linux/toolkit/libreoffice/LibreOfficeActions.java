package dev.axle.internal.linux.toolkit.libreoffice;

import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.toolkit.gtk.Gtk3Actions;
import dev.axle.keyboard.Keys;

/** Where the actions of a spreadsheet's cells differ from those of GTK 3. */
final class LibreOfficeActions extends Gtk3Actions {
  private final LibreOfficeWidget office;

  LibreOfficeActions(LibreOfficeWidget widget) {
    super(widget);
    this.office = widget;
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // Selection goes by a cell's index, which overflows from row 131,073 on.
    return office.isSheetCell() ? selected && requestFocus() : super.requestSelection(selected);
  }

  @Override
  public boolean requestScroll() {
    // A sheet scrolls only to follow its cursor.
    return office.isSheetCell() ? requestFocus() : super.requestScroll();
  }

  @Override
  public void setText(String text) {
    if (!office.isSheetCell()) {
      super.setText(text);
      return;
    }
    // A cell reads numbers and formulas only from keys. Delete drops what it offers to complete.
    FieldTyping.checkTypable(widget, text);
    RealInput.keys(widget, text.isEmpty() ? "\\DELETE" : Keys.escape(text) + "\\DELETE\\RETURN");
  }
}
