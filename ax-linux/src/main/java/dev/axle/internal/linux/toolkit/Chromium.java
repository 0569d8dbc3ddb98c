package dev.axle.internal.linux.toolkit;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.Screen;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Point;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chromium, and what is built on it. */
final class Chromium extends Web {
  private static final Pattern IMAGE_ADVICE =
      Pattern.compile("\\.? ?To get missing image descriptions, open the context menu\\.$");
  private static final int PAGE_DEPTH = 16;

  Chromium(View view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public Optional<String> explainMissingTree() {
    Part page =
        Family.descendant(
            this, PAGE_DEPTH, part -> part.is(Role.WEB_AREA) && !part.children().isEmpty());
    return page != null
        ? Optional.empty()
        : Optional.of(
            "Chromium exposes no page. Start it with --force-renderer-accessibility, or through Desktop.launch, which adds that.");
  }

  @Override
  protected Listing findChildren() {
    // Each run of words is an object, which repeats what a label, a link or a field says itself.
    Listing listing = super.findChildren();
    return listing.parts().isEmpty() || isAny(CONTAINERS)
        ? listing
        : new Listing(view.filter(listing.parts(), child -> !isRun(child)), listing.partial());
  }

  @Override
  public Part element() {
    Widget holder = isRun(this) ? containerWidget() : null;
    return holder == null || holder.isAny(CONTAINERS) ? super.element() : holder.element();
  }

  @Override
  public String name() {
    // An image's name ends in advice to screen-reader users.
    return raw.kind() == AtSpiRole.IMAGE
        ? IMAGE_ADVICE.matcher(raw.name()).replaceFirst("")
        : raw.name();
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // An option's action selects it without an event, so the page would not know. A click tells it.
    return raw.kind() != AtSpiRole.LIST_ITEM && super.requestSelection(selected);
  }

  @Override
  public boolean requestFocus() {
    // An option ignores the request. Its list takes the focus, and passes it to the selected one.
    Widget list = "option".equals(raw.attributes().get("tag")) ? containerWidget() : null;
    return list != null ? list.requestFocus() : super.requestFocus();
  }

  @Override
  public boolean isEnabled() {
    // A read-only field claims to be disabled, but unlike a disabled one it takes the focus.
    return super.isEnabled() || (raw.is(AtSpiState.READ_ONLY) && raw.is(AtSpiState.FOCUSABLE));
  }

  @Override
  public Text wording() {
    return new Text(this) {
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

  @Override
  public @Nullable Widget descendantAt(Point point) {
    if (Screen.scale(view) == 1) {
      return super.descendantAt(point);
    }
    // When scaled, a page's hit test misses. So frames decide, with its menus and dialogs on top.
    if (pageAround(this) == null) {
      Widget hit = super.descendantAt(point);
      Widget page = hit == null ? null : pageAround(hit);
      return page != null ? page : hit;
    }
    List<Part> showing = is(Role.WEB_AREA) ? Family.descendants(this, Part::isShowing) : List.of();
    return (Widget)
        Iterables.getLast(
            view.filter(
                showing,
                part ->
                    part instanceof Widget
                        && (part.is(Role.MENU) || part.is(Role.DIALOG))
                        && part.covers(point)),
            null);
  }

  private static @Nullable Widget pageAround(Widget widget) {
    return Stream.concat(Stream.of(widget), Family.widgetAncestors(widget).stream())
        .filter(each -> each.raw.kind() == AtSpiRole.DOCUMENT_WEB)
        .findFirst()
        .orElse(null);
  }

  private static boolean isRun(Part part) {
    return part instanceof Widget widget && widget.raw.kind() == AtSpiRole.STATIC;
  }
}
