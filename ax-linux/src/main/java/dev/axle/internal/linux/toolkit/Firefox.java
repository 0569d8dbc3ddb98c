package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Edits;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.LooseText;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Firefox, and what else is built on Gecko. */
final class Firefox extends Web {
  private static final Pattern PADDING = Pattern.compile("([\\x{10000}-\\x{10FFFF}])\\x{FEFF}");

  private static final int SLACK = 4;

  Firefox(View view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public List<Widget> ownChildren() {
    // An open pop-up's list is the window's child. The one in the page never shows.
    Widget window =
        raw.kind() == AtSpiRole.COMBO_BOX && containerKind() != AtSpiRole.FRAME
            ? Family.topLevel(this)
            : null;
    List<Widget> open =
        window == null
            ? List.of()
            : view.filter(
                window.ownChildren(),
                child ->
                    child.raw.kind() == AtSpiRole.COMBO_BOX && child.raw.is(AtSpiState.EXPANDED));
    List<Widget> list =
        open.isEmpty() ? List.of() : view.filter(open.get(0).ownChildren(), this::hangsFromIt);
    return list.isEmpty() ? super.ownChildren() : list;
  }

  @Override
  protected Listing findChildren() {
    // Words that stand directly in a container are no object.
    Listing listing = super.findChildren();
    boolean hasContent = is(Role.CELL) && ownChildren().isEmpty();
    if (hasContent || !isAny(CONTAINERS) || new LooseText(this).title().isEmpty()) {
      return listing;
    }
    List<Part> children = new ArrayList<>(listing.parts());
    children.add(0, new LooseText(this));
    return new Listing(children, listing.partial());
  }

  @Override
  public void setNumber(double number) {
    // A number field takes a value without an event, so the page would not know.
    if (is(Role.STEPPER) && isEditable()) {
      Edits.typeNumber(this, this, number, "");
    } else {
      super.setNumber(number);
    }
  }

  @Override
  public boolean acceptsText(String text) {
    // It agrees to set a field's text, and does not.
    return false;
  }

  @Override
  public Text wording() {
    // U+FEFF follows each emoji, so that offsets in code points come out as UTF-16 indexes.
    return new Utf16Text(this) {
      @Override
      protected String fetch() {
        return PADDING.matcher(super.fetch()).replaceAll("$1");
      }

      // Text is measured in device pixels, unlike the elements that hold it.
      @Override
      protected @Nullable Rect characterFrame(int offset) {
        return characterExtents(offset);
      }

      @Override
      protected int offsetAt(Point point) {
        return offsetAtOwn(point);
      }
    };
  }

  /** Nothing but its place tells whose list it is: it opens just below or above its pop-up. */
  private boolean hangsFromIt(Widget list) {
    Rect own = extents();
    Rect other = list.extents();
    if (own == null || other == null) {
      return false;
    }
    int below = other.y() - own.y() - own.height();
    int above = own.y() - other.y() - other.height();
    return Math.min(Math.abs(below), Math.abs(above)) <= SLACK
        && other.x() <= own.center().x()
        && own.center().x() < other.x() + other.width();
  }
}
