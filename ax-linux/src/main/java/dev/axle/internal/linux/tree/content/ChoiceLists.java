package dev.axle.internal.linux.tree.content;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a menu, a pop-up or a combo box: its list, its items and its field. */
public final class ChoiceLists {
  private static final int LIST_DEPTH = 9;
  private static final Set<AtSpiRole> FIELDS =
      Set.of(AtSpiRole.TEXT, AtSpiRole.ENTRY, AtSpiRole.PASSWORD_TEXT);

  private ChoiceLists() {}

  /** The text field in a combo box. It asks for no role, since the box's role rests on it. */
  public static @Nullable Widget fieldOf(Widget combo) {
    List<Widget> near = new ArrayList<>(combo.ownChildren());
    for (Widget box : combo.view.filter(near, child -> isBox(child.raw.role()))) {
      near.addAll(box.ownChildren());
    }
    return Iterables.getFirst(
        combo.view.filter(near, child -> FIELDS.contains(child.raw.role())), null);
  }

  /** The widget that holds its text: a combo box's field, or else the widget itself. */
  public static Widget textHolder(Widget widget) {
    Widget field = widget.is(Role.COMBO_BOX) ? fieldOf(widget) : null;
    return field != null ? field : widget;
  }

  /** The menu or list that a menu item or a pop-up opens, if it is in the tree now. */
  public static @Nullable AtSpiElement listOf(Widget owner) {
    int depth = owner.is(Role.MENU_ITEM) ? 1 : LIST_DEPTH;
    return TreeWalk.descendant(
        owner, depth, element -> element.is(Role.MENU) || element.is(Role.LIST));
  }

  public static List<AtSpiElement> itemsOf(Widget popUp) {
    List<AtSpiElement> items = TreeWalk.collect(popUp, Role.MENU_ITEM, RoleSets.ITEM_HOLDERS);
    return items.isEmpty() ? TreeWalk.collect(popUp, Role.ROW, RoleSets.ITEM_HOLDERS) : items;
  }

  public static @Nullable AtSpiElement item(Widget popUp, String title) {
    return Iterables.getFirst(
        popUp.view.filter(itemsOf(popUp), item -> same(item.title(), title)), null);
  }

  /** The menu item or pop-up whose list holds it. */
  public static @Nullable AtSpiElement ownerOf(AtSpiElement item) {
    AtSpiElement owner =
        TreeWalk.ancestor(item, ancestor -> !ancestor.isAny(RoleSets.ITEM_HOLDERS));
    return owner != null && (owner.isAny(RoleSets.POP_UPS) || owner.is(Role.MENU_ITEM))
        ? owner
        : null;
  }

  public static String chosenItem(Widget popUp) {
    AtSpiElement chosen =
        popUp.raw.has(AtSpiInterface.SELECTION)
            ? popUp.view.widgetOrNull(
                popUp.raw.ask(
                    AtSpiInterface.SELECTION.method("GetSelectedChild", ReplyParsers::ref, "i", 0)))
            : Iterables.getFirst(
                popUp.view.filter(itemsOf(popUp), item -> Boolean.TRUE.equals(item.selected())),
                null);
    return chosen == null ? "" : chosen.title();
  }

  public static boolean shows(Widget popUp, String title) {
    return same(String.valueOf(popUp.value()), title);
  }

  private static boolean same(String one, String other) {
    return Texts.asRead(one).equals(Texts.asRead(other));
  }

  private static boolean isBox(AtSpiRole role) {
    return role == AtSpiRole.PANEL || role == AtSpiRole.FILLER;
  }
}
