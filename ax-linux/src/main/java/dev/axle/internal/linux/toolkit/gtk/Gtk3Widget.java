package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardWidget;
import dev.axle.internal.linux.toolkit.base.UnlistedMenus;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.Rects;
import dev.axle.internal.linux.tree.geometry.ScreenCoordinates;
import dev.axle.internal.linux.tree.table.CellGrid;
import dev.axle.internal.linux.tree.text.StandardText;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where GTK 3's roles, structure and states differ from the specification. */
public class Gtk3Widget extends StandardWidget {
  static final Map<String, Role> TITLE_BAR_BUTTONS =
      Map.of(
          "Close", Role.CLOSE_BUTTON,
          "Minimize", Role.MINIMIZE_BUTTON,
          "Maximize", Role.ZOOM_BUTTON,
          "Restore", Role.ZOOM_BUTTON);

  protected Gtk3Widget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public List<Widget> ownChildren() {
    // A menu that is attached to a button is in no list of children.
    return raw.ref().isRoot()
        ? Stream.concat(super.ownChildren().stream(), UnlistedMenus.open(view).stream()).toList()
        : super.ownChildren();
  }

  @Override
  public @Nullable Widget parentWidget() {
    return UnlistedMenus.isUnlisted(this) ? view.root() : super.parentWidget();
  }

  @Override
  protected Role findRole() {
    Role role = super.findRole();
    // A dialog of wxWidgets is a plain window that is only marked as a dialog.
    if (role.equals(Role.STANDARD_WINDOW) && "dialog".equals(raw.attributes().get("window-type"))) {
      return Role.DIALOG;
    }
    if (role.equals(Role.BUTTON)) {
      // A link button is a push button with a link's interface.
      if (raw.has(AtSpiInterface.HYPERLINK)) {
        return Role.LINK;
      }
      // A title bar's buttons differ from others only in that they take no focus.
      Role ofTitleBar = TITLE_BAR_BUTTONS.get(raw.name());
      return ofTitleBar != null && isInTitleBar() ? ofTitleBar : role;
    }
    // A toolbar's separator is an item that holds nothing.
    if (raw.role() == AtSpiRole.PANEL
        && rawContainerRole() == AtSpiRole.TOOL_BAR
        && raw.childCount() == 0) {
      return Role.SEPARATOR;
    }
    // A search entry differs from others only by its icon.
    boolean searches =
        role.equals(Role.TEXT_FIELD)
            && !view.filter(ownChildren(), icon -> icon.name().startsWith("edit-find")).isEmpty();
    return searches ? Role.SEARCH_FIELD : role;
  }

  @Override
  public @Nullable Widget modalPopOver() {
    return Iterables.getLast(
        view.filter(
            ownChildren(),
            child ->
                child.raw.is(AtSpiState.MODAL)
                    && child.raw.is(AtSpiState.SHOWING)
                    && child.raw.role() == AtSpiRole.PANEL),
        null);
  }

  @Override
  public @Nullable Grid grid() {
    Grid grid = super.grid();
    return grid instanceof CellGrid && raw.is(AtSpiState.MANAGES_DESCENDANTS)
        ? new Gtk3CellGrid(this)
        : grid;
  }

  @Override
  public String name() {
    // A message dialog is named after its kind, such as "Information", whatever its title.
    WindowInfo window =
        raw.role() == AtSpiRole.ALERT && isTopLevel() ? WindowPairing.displayWindow(this) : null;
    return window == null || window.title().isBlank() ? raw.name() : window.title();
  }

  @Override
  public boolean isShowing() {
    Widget host = plug() != null ? containerWidget() : null;
    if (host != null) {
      return host.isShowing() && (!host.is(Role.TAB) || host.raw.is(AtSpiState.SELECTED));
    }
    // A viewport takes itself to be off the screen once it is scrolled.
    Widget area = raw.role() == AtSpiRole.VIEWPORT ? containerWidget() : null;
    return area != null ? area.raw.is(AtSpiState.SHOWING) : super.isShowing();
  }

  @Override
  public boolean isEnabled() {
    return super.isEnabled() || plug() != null;
  }

  @Override
  public @Nullable Rect extents() {
    Widget plug = plug();
    Rect frame = plug == null ? null : plug.frame();
    if (frame == null) {
      return super.extents();
    }
    Point corner = ScreenCoordinates.toToolkit(this, frame.position());
    return new Rect(
        corner.x(),
        corner.y(),
        (int) Math.round(frame.width() / ownScale()),
        (int) Math.round(frame.height() / ownScale()));
  }

  /** The title bar and the content fill it. A pop-over is a child too, and lies anywhere. */
  @Override
  public @Nullable Rect extentsInsideShadow() {
    Rect whole = measuredExtents();
    List<Widget> parts =
        view.filter(
            ownChildren(),
            child ->
                child.raw.is(AtSpiState.VISIBLE)
                    && !child.raw.relations().containsKey("popup_for"));
    return Rects.union(
        view.collect(parts, Widget::measuredExtents).stream()
            .filter(part -> whole != null && whole.contains(part.position()))
            .toList());
  }

  @Override
  public @Nullable Boolean checked() {
    // A cell with a check box is not "checkable", but it can toggle.
    if (raw.role() == AtSpiRole.TABLE_CELL) {
      return actionNames().contains("toggle") ? raw.is(AtSpiState.CHECKED) : null;
    }
    return super.checked();
  }

  @Override
  public WidgetText rawText() {
    return new StandardText(this) {
      @Override
      protected int colourDepth() {
        // Colours have 16 bits to a channel.
        return 65_535;
      }
    };
  }

  @Override
  public WidgetActions actions() {
    return new Gtk3Actions(this);
  }

  @Override
  public EventMapper events() {
    return new Gtk3Events(this);
  }

  /**
   * The view that another process draws here, if this is its socket. A socket has no states, and
   * gives the extents of its parent.
   */
  private @Nullable Widget plug() {
    ObjectRef child =
        !raw.is(AtSpiState.VISIBLE) && raw.role() == AtSpiRole.FILLER && raw.childCount() == 1
            ? raw.childAt(0)
            : null;
    return child == null || child.busName().equals(raw.ref().busName()) ? null : view.widget(child);
  }

  private boolean isInTitleBar() {
    return !raw.is(AtSpiState.FOCUSABLE) && rawContainerRole() == AtSpiRole.FILLER;
  }
}
