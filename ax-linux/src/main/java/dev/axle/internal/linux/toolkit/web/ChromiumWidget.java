package dev.axle.internal.linux.toolkit.web;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.internal.linux.tree.text.StandardText;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where Chromium's widgets differ from those of other browsers. */
final class ChromiumWidget extends WebWidget {
  private static final int DEEPEST_FRAME_VIEW = 4;
  private static final Pattern IMAGE_ADVICE =
      Pattern.compile("\\.? ?To get missing image descriptions, open the context menu\\.$");

  private static final AtSpiCall<Map<String, String>> TEXT_DEFAULTS =
      AtSpiInterface.TEXT.method("GetDefaultAttributes", ReplyParsers::dictionary, "");

  ChromiumWidget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  protected Listing findChildren() {
    // Each run of words is an object, which repeats what a label, a link or a field says itself.
    Listing listing = super.findChildren();
    return listing.elements().isEmpty() || isAny(CONTAINERS)
        ? listing
        : new Listing(view.filter(listing.elements(), child -> !isRun(child)), listing.partial());
  }

  @Override
  public AtSpiElement canonical() {
    Widget holder = isRun(this) ? containerWidget() : null;
    return holder == null || holder.isAny(CONTAINERS) ? super.canonical() : holder.canonical();
  }

  @Override
  public String name() {
    // An image's name ends in advice to screen-reader users.
    return raw.role() == AtSpiRole.IMAGE
        ? IMAGE_ADVICE.matcher(raw.name()).replaceFirst("")
        : raw.name();
  }

  @Override
  public String locale() {
    // Its locale is always "C". The language of a page's element is an attribute of its text.
    Widget holder = raw.has(AtSpiInterface.TEXT) ? this : containerWidget();
    return holder == null || !holder.raw.has(AtSpiInterface.TEXT)
        ? ""
        : holder.raw.ask(TEXT_DEFAULTS, Map.of()).getOrDefault("language", "");
  }

  @Override
  public boolean isEnabled() {
    // A read-only field claims to be disabled, but unlike a disabled one it takes the focus.
    return super.isEnabled() || (raw.is(AtSpiState.READ_ONLY) && raw.is(AtSpiState.FOCUSABLE));
  }

  @Override
  public WidgetText rawText() {
    return new StandardText(this) {
      @Override
      protected int selectionIndex(int offset) {
        // The ends of a selection are converted to code points twice.
        return toIndex(toIndex(offset));
      }
    };
  }

  @Override
  public double ownScale() {
    // A page counts device pixels; the browser around it, logical ones.
    double scale = super.ownScale();
    return scale != 1 && pageAround(this) != null ? 1 : scale;
  }

  /** Its panels fill the window one inside the other, down to the view inside the shadow. */
  @Override
  public @Nullable Rect extentsInsideShadow() {
    Rect whole = measuredExtents();
    List<Widget> filling = List.of(this);
    for (int depth = 0; whole != null && depth < DEEPEST_FRAME_VIEW; depth++) {
      List<Widget> level =
          view.filter(
              view.each(filling, Widget::ownChildren).stream().flatMap(List::stream).toList(),
              each -> each.raw.role() == AtSpiRole.PANEL);
      for (Rect part : view.collect(level, Widget::measuredExtents)) {
        int margin = part.x() - whole.x();
        if (margin > 0
            && whole.width() - part.width() == 2 * margin
            && 2 * part.height() > whole.height()) {
          return part;
        }
      }
      filling = view.filter(level, each -> whole.equals(each.measuredExtents()));
    }
    return null;
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    if (ScaleDetector.scale(view) == 1) {
      return super.descendantAt(point);
    }
    // When scaled, a page's hit test misses. So frames decide, with its menus and dialogs on top.
    if (pageAround(this) == null) {
      Widget hit = super.descendantAt(point);
      Widget page = hit == null ? null : pageAround(hit);
      return page != null ? page : hit;
    }
    List<AtSpiElement> showing =
        is(Role.WEB_AREA) ? TreeWalk.descendants(this, AtSpiElement::isShowing) : List.of();
    return (Widget)
        Iterables.getLast(
            view.filter(
                showing,
                element ->
                    element instanceof Widget
                        && (element.is(Role.MENU) || element.is(Role.DIALOG))
                        && element.covers(point)),
            null);
  }

  @Override
  public WidgetActions actions() {
    return new ChromiumActions(this);
  }

  private static @Nullable Widget pageAround(Widget widget) {
    return Stream.concat(Stream.of(widget), TreeWalk.widgetAncestors(widget).stream())
        .filter(each -> each.raw.role() == AtSpiRole.DOCUMENT_WEB)
        .findFirst()
        .orElse(null);
  }

  private static boolean isRun(AtSpiElement element) {
    return element instanceof Widget widget && widget.raw.role() == AtSpiRole.STATIC;
  }
}
