package dev.axle.internal.linux.tree;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.keyboard.Key;
import dev.axle.model.NoMatchException;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Menus, pop-ups, and the selection in lists, tables and tab groups. */
public final class Choices {
  private static final int LIST_DEPTH = 6;
  private static final int MOST_NAMED = 20;
  private static final Set<Role> ITEM_HOLDERS =
      Set.of(Role.GROUP, Role.MENU, Role.LIST, Role.SCROLL_AREA);

  private Choices() {}

  /** The text field in a combo box. It asks for no role, since the box's role rests on it. */
  public static @Nullable Widget fieldOf(Widget combo) {
    List<Widget> near = new ArrayList<>(combo.ownChildren());
    for (Widget box : combo.view.filter(near, child -> isBox(child.raw.kind()))) {
      near.addAll(box.ownChildren());
    }
    return Iterables.getFirst(
        combo.view.filter(
            near,
            child -> child.raw.kind() == AtSpiRole.TEXT || child.raw.kind() == AtSpiRole.ENTRY),
        null);
  }

  /** The menu or list that a menu item or a pop-up opens, if it is in the tree now. */
  public static @Nullable Part listOf(Widget owner) {
    int depth = owner.is(Role.MENU_ITEM) ? 1 : LIST_DEPTH;
    return Family.descendant(owner, depth, part -> part.is(Role.MENU) || part.is(Role.LIST));
  }

  public static List<Part> itemsOf(Widget popUp) {
    List<Part> items = Family.collect(popUp, Role.MENU_ITEM, ITEM_HOLDERS);
    return items.isEmpty() ? Family.collect(popUp, Role.ROW, ITEM_HOLDERS) : items;
  }

  static String chosenItem(Widget popUp) {
    Part chosen =
        popUp.raw.has(AtSpiInterface.SELECTION)
            ? popUp.view.widgetOrNull(
                popUp.raw.ask(
                    AtSpiInterface.SELECTION.method("GetSelectedChild", ReplyParsers::ref, "i", 0)))
            : Iterables.getFirst(popUp.view.filter(itemsOf(popUp), Choices::isSelected), null);
    return chosen == null ? "" : chosen.title();
  }

  static void showMenu(Widget widget) {
    if (!widget.isAny(Values.POP_UPS) && !widget.is(Role.MENU_ITEM)) {
      if (!widget.doAction("show_menu", "menu")) {
        RealInput.rightClick(widget);
      }
    } else if (!Boolean.TRUE.equals(widget.expanded())) {
      // A submenu opens only from a menu that is open.
      if (!widget.isShowing() && ownerOf(widget) instanceof Widget owner) {
        owner.showMenu();
      }
      if (!widget.doAction("show_menu", "open", "toggle_popup")) {
        widget.press();
      }
      widget.await("open its menu", () -> Boolean.TRUE.equals(widget.expanded()));
    }
  }

  static void choose(Widget popUp, String title) {
    if (!shows(popUp, title) || popUp.is(Role.COMBO_BOX)) {
      if (!selectWithoutOpening(popUp, title)) {
        chooseInOpenList(popUp, title);
      }
      popUp.await("show " + Texts.quoteBriefly(title), () -> shows(popUp, title));
    }
  }

  /** Opens the list and clicks the item, as a user would. */
  public static void chooseInOpenList(Widget popUp, String title) {
    if (!itemsOf(popUp).isEmpty() && item(popUp, title) == null) {
      throw noSuchItem(popUp, title);
    }
    RealInput.bringForward(popUp);
    popUp.showMenu();
    popUp.await(
        "list its items", () -> !popUp.view.filter(itemsOf(popUp), Part::isShowing).isEmpty());
    Part item = item(popUp, title);
    if (item == null) {
      NoMatchException missing = noSuchItem(popUp, title);
      popUp.setExpanded(false);
      throw missing;
    }
    RealInput.click(item);
    popUp.await("close its list", () -> !Boolean.TRUE.equals(popUp.expanded()));
  }

  public static @Nullable Part item(Widget popUp, String title) {
    return Iterables.getFirst(
        popUp.view.filter(itemsOf(popUp), item -> same(item.title(), title)), null);
  }

  static void pick(Part part) {
    if (ownerOf(part) instanceof Widget owner && owner.isAny(Values.POP_UPS)) {
      owner.choose(part.title());
    } else if (part.is(Role.MENU_ITEM)) {
      part.press();
    } else if (part.is(Role.RADIO_BUTTON)) {
      part.setChecked(true);
    } else {
      select(part, true);
    }
  }

  static void select(Part part, boolean selected) {
    if (isSelected(part) == selected && !(selected && hasSelectedSiblings(part))) {
      return;
    }
    if (!part.requestSelection(selected)) {
      if (selected) {
        RealInput.click(part);
      } else if (part.is(Role.TAB)) {
        throw part.unsupported("be deselected; select another tab");
      } else {
        controlClick(part);
      }
    }
    part.await(
        selected ? "become selected" : "leave the selection", () -> isSelected(part) == selected);
  }

  /** Makes exactly those rows of a table or a list selected. */
  static void selectRows(Grid grid, List<Part> rows) {
    if (rows.isEmpty()) {
      grid.selectedRows().forEach(row -> select(row, false));
      return;
    }
    select(rows.get(0), true);
    for (Part row : rows.subList(1, rows.size())) {
      controlClick(row);
      row.await("join the selection", () -> isSelected(row) && isSelected(rows.get(0)));
    }
  }

  static boolean requestSelection(Widget widget, boolean selected) {
    Widget holder = widget.containerWidget();
    if (holder == null
        || !holder.raw.has(AtSpiInterface.SELECTION)
        || widget.raw.indexInParent() < 0) {
      return selected && widget.doAction("select", "switch", "press");
    }
    if (selected && holder.raw.is(AtSpiState.MULTISELECTABLE)) {
      holder.raw.send(AtSpiInterface.SELECTION.command("ClearSelection", ""));
    }
    String verb = selected ? "SelectChild" : "DeselectChild";
    return holder.raw.send(AtSpiInterface.SELECTION.command(verb, "i", widget.raw.indexInParent()));
  }

  /** The menu item or pop-up whose list holds it. */
  public static @Nullable Part ownerOf(Part item) {
    Part owner = Family.ancestor(item, ancestor -> !ancestor.isAny(ITEM_HOLDERS));
    return owner != null && (owner.isAny(Values.POP_UPS) || owner.is(Role.MENU_ITEM))
        ? owner
        : null;
  }

  private static boolean selectWithoutOpening(Widget popUp, String title) {
    return popUp.raw.has(AtSpiInterface.SELECTION)
        && !Boolean.TRUE.equals(popUp.expanded())
        && item(popUp, title) instanceof Widget item
        && popUp.raw.send(
            AtSpiInterface.SELECTION.command("SelectChild", "i", item.raw.indexInParent()));
  }

  private static void controlClick(Part part) {
    Point point = RealInput.aim(part);
    RealInput.keyboard(part)
        .holding(List.of(Key.CONTROL), () -> RealInput.mouse(part).click(point));
  }

  private static boolean hasSelectedSiblings(Part row) {
    Part holder = row.is(Role.ROW) ? Family.ancestor(row, part -> part.grid() != null) : null;
    Grid grid = holder == null ? null : holder.grid();
    return grid != null && grid.selectedRows().size() > 1;
  }

  private static NoMatchException noSuchItem(Widget popUp, String title) {
    List<String> titles = popUp.view.each(itemsOf(popUp), Part::title);
    return new NoMatchException(
        "%s has no item %s. Its items are %s%s."
            .formatted(
                popUp.label(),
                Texts.quoteBriefly(title),
                titles.stream()
                    .limit(MOST_NAMED)
                    .map(Texts::quoteBriefly)
                    .collect(Collectors.joining(", ")),
                titles.size() > MOST_NAMED ? " and more" : ""));
  }

  private static boolean isSelected(Part part) {
    return Boolean.TRUE.equals(part.selected());
  }

  private static boolean shows(Widget popUp, String title) {
    return same(String.valueOf(popUp.value()), title);
  }

  private static boolean same(String one, String other) {
    return Texts.normalize(one).equals(Texts.normalize(other));
  }

  private static boolean isBox(AtSpiRole kind) {
    return kind == AtSpiRole.PANEL || kind == AtSpiRole.FILLER;
  }
}
