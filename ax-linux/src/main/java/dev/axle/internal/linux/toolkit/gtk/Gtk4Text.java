package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.text.StandardText;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import java.util.List;
import java.util.stream.IntStream;

/** Where GTK 4's text differs from the specification. */
final class Gtk4Text extends StandardText {
  private final ToolkitVersion version;

  Gtk4Text(Widget owner, ToolkitVersion version) {
    super(owner);
    this.version = version;
  }

  @Override
  protected String fetch() {
    // An entry takes the end -1 for 0.
    return between(0, Integer.MAX_VALUE);
  }

  @Override
  protected int colourDepth() {
    // Colours have 16 bits to a channel.
    return 65_535;
  }

  @Override
  public boolean reportsStyles() {
    // Asking a text view crashes the application, so this cannot be probed for.
    return !widget.is(Role.TEXT_AREA) || version.isAtLeast(4, 14);
  }

  @Override
  public void select(TextRange range) {
    // A text view's SetSelection only moves the caret, so start from no selection.
    if (range.length() > 0 && range.end() <= string().length()) {
      super.select(new TextRange(range.start(), 0));
    }
    super.select(range);
  }

  @Override
  protected int offsetAt(Point point) {
    // GetOffsetAtPoint is never answered, so find the line by halving, and look along it.
    int low = 0;
    for (int high = count(); low < high; ) {
      int middle = (low + high) >>> 1;
      Rect frame = characterFrame(middle);
      if (frame != null && frame.y() + frame.height() <= point.y()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Integer> near = IntStream.range(low, Math.min(count(), low + 500)).boxed().toList();
    return Iterables.getFirst(widget.view.filter(near, offset -> covers(offset, point)), -1);
  }

  private boolean covers(int offset, Point point) {
    Rect frame = characterFrame(offset);
    return frame != null && frame.contains(point);
  }
}
