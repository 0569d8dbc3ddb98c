package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Announcing;
import dev.axle.internal.linux.tree.Desk;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.RealInput;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GTK 3, through ATK. */
class Gtk3 extends Widget {
  static final Map<String, Role> TITLE_BAR_BUTTONS =
      Map.of(
          "Close", Role.CLOSE_BUTTON,
          "Minimize", Role.MINIMIZE_BUTTON,
          "Maximize", Role.ZOOM_BUTTON,
          "Restore", Role.ZOOM_BUTTON);

  Gtk3(View view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public Announcing announcing() {
    return Announcing.ALL;
  }

  @Override
  public boolean listsSlowly() {
    // It goes through all of a container's children for each one that it lists.
    return true;
  }

  @Override
  public void connect() {
    super.connect();
    StrayMenus.watch(view, 1);
  }

  @Override
  public List<Widget> ownChildren() {
    // A menu that is attached to a button is in no list of children.
    return raw.ref().isRoot()
        ? Stream.concat(super.ownChildren().stream(), StrayMenus.open(view).stream()).toList()
        : super.ownChildren();
  }

  @Override
  public @Nullable Widget parentWidget() {
    return StrayMenus.isStray(this) ? view.root() : super.parentWidget();
  }

  @Override
  protected Role findRole() {
    Role role = super.findRole();
    if (role.equals(Role.BUTTON)) {
      // A link button is a push button with a link's interface.
      if (raw.has(AtSpiInterface.HYPERLINK)) {
        return Role.LINK;
      }
      // A title bar's buttons differ from others only in that they take no focus.
      Role ofTitleBar = TITLE_BAR_BUTTONS.get(raw.name());
      return ofTitleBar != null && isInTitleBar() ? ofTitleBar : role;
    }
    // A search entry differs from others only by its icon.
    boolean searches =
        role.equals(Role.TEXT_FIELD)
            && !view.filter(ownChildren(), icon -> icon.name().startsWith("edit-find")).isEmpty();
    return searches ? Role.SEARCH_FIELD : role;
  }

  @Override
  public String name() {
    // A message dialog is named after its kind, such as "Information", whatever its title.
    WindowInfo window =
        raw.kind() == AtSpiRole.ALERT && Desk.isTopLevel(this) ? Desk.counterpart(this) : null;
    return window == null || window.title().isBlank() ? raw.name() : window.title();
  }

  @Override
  public boolean isShowing() {
    // A viewport takes itself to be off the screen once it is scrolled.
    Widget area = raw.kind() == AtSpiRole.VIEWPORT ? containerWidget() : null;
    return area != null ? area.raw.is(AtSpiState.SHOWING) : super.isShowing();
  }

  @Override
  public void hear(AtSpiSignal signal, Notices out) {
    super.hear(signal, out);
    // The first that is heard of a context menu is that it has the focus.
    if (signal.is("object:state-changed", "focused")
        && signal.isOn()
        && out.wants(NotificationKind.MENU_OPENED)
        && is(Role.MENU)) {
      out.add(NotificationKind.MENU_OPENED, this);
    }
  }

  @Override
  public @Nullable Boolean checked() {
    // A cell with a check box is not "checkable", but it can toggle.
    if (raw.kind() == AtSpiRole.TABLE_CELL) {
      return actionNames().contains("toggle") ? raw.is(AtSpiState.CHECKED) : null;
    }
    return super.checked();
  }

  @Override
  public void setChecked(boolean checked) {
    if (raw.kind() != AtSpiRole.TABLE_CELL) {
      super.setChecked(checked);
    } else if (raw.is(AtSpiState.CHECKED) != checked) {
      // A cell's "toggle" only activates its row, and a second click would be a double click.
      RealInput.keys(this, " ");
      await(
          checked ? "become checked" : "become unchecked",
          () -> raw.is(AtSpiState.CHECKED) == checked);
    }
  }

  @Override
  public void press() {
    if (raw.kind() == AtSpiRole.TABLE_CELL) {
      RealInput.click(this);
    } else {
      super.press();
    }
  }

  @Override
  public void focus() {
    // All cells of the cursor's row claim the focus, whichever column has it.
    super.focus();
    if (raw.kind() == AtSpiRole.TABLE_CELL) {
      requestFocus();
    }
  }

  @Override
  public void confirm() {
    if (!doAction("activate")) {
      super.confirm();
    }
  }

  @Override
  public Text wording() {
    return new Text(this) {
      @Override
      protected int colourDepth() {
        // Colours have 16 bits to a channel.
        return 65_535;
      }
    };
  }

  private boolean isInTitleBar() {
    return !raw.is(AtSpiState.FOCUSABLE) && containerKind() == AtSpiRole.FILLER;
  }
}
