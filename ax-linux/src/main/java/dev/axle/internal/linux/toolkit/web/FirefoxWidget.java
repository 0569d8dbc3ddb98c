package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.text.Utf16Text;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where Firefox's widgets differ from those of other browsers. */
final class FirefoxWidget extends WebWidget {
  private static final Pattern PADDING = Pattern.compile("([\\x{10000}-\\x{10FFFF}])\\x{FEFF}");

  private static final int SLACK = 4;

  FirefoxWidget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public List<Widget> ownChildren() {
    // An open pop-up's list is the window's child. The one in the page never shows.
    Widget window =
        raw.role() == AtSpiRole.COMBO_BOX && rawContainerRole() != AtSpiRole.FRAME
            ? TreeWalk.topLevel(this)
            : null;
    List<Widget> open =
        window == null
            ? List.of()
            : view.filter(
                window.ownChildren(),
                child ->
                    child.raw.role() == AtSpiRole.COMBO_BOX && child.raw.is(AtSpiState.EXPANDED));
    List<Widget> list =
        open.isEmpty() ? List.of() : view.filter(open.get(0).ownChildren(), this::hangsFromIt);
    return list.isEmpty() ? super.ownChildren() : list;
  }

  @Override
  public boolean isShowing() {
    // A field's closed list of completions is empty, and claims to show.
    return super.isShowing() && !(is(Role.MENU) && raw.childCount() == 0);
  }

  @Override
  protected Listing findChildren() {
    return withOwnWords(super.findChildren());
  }

  @Override
  public WidgetText rawText() {
    // U+FEFF follows each emoji, so that offsets in code points come out as UTF-16 indexes.
    return new Utf16Text(this) {
      @Override
      protected String fetch() {
        return PADDING.matcher(super.fetch()).replaceAll("$1");
      }

      // Text is measured in device pixels, unlike the elements that hold it.
      @Override
      protected @Nullable Rect characterFrame(int offset) {
        Rect own = characterExtents(offset);
        Point origin = origin();
        return own == null
            ? null
            : new Rect(own.x() + origin.x(), own.y() + origin.y(), own.width(), own.height());
      }

      @Override
      protected int offsetAt(Point point) {
        return offsetAtOwn(fromOrigin(point));
      }
    };
  }

  @Override
  public WidgetActions actions() {
    return new FirefoxActions(this);
  }

  /** Only its place shows whose list it is: it opens just below or above its pop-up. */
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
