package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.input.PopUpDismissal;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.tree.action.MenuActions;
import dev.axle.internal.linux.tree.action.NumberActions;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where GTK 4's actions differ from the specification. */
public class Gtk4Actions extends StandardActions {
  private static final Set<AtSpiRole> DELAYED =
      Set.of(AtSpiRole.PUSH_BUTTON, AtSpiRole.TOGGLE_BUTTON, AtSpiRole.LINK, AtSpiRole.PAGE_TAB);

  /** GtkButton's ACTIVATE_TIMEOUT. */
  private static final Duration BUTTON_DELAY = Duration.ofMillis(250);

  private static final int MOST_TAB_STOPS = 500;

  private static final int LIST_DEPTH = 16;

  private static final int LABEL_DEPTH = 3;
  private static final String START_EDITING = "editing.start";

  private final Gtk4Widget gtk;

  protected Gtk4Actions(Gtk4Widget widget) {
    super(widget);
    this.gtk = widget;
  }

  @Override
  public void press() {
    Widget toggle = Gtk4Menus.toggleOf(widget);
    if (toggle != null) {
      toggle.actions().press();
    } else if (!DELAYED.contains(raw.role()) || !widget.hasAction("click")) {
      super.press();
    } else if (widget.doAction("click")) {
      // A button clicks after a fixed delay, drops presses until then, and shows nothing of it.
      view.awaitEffect(() -> false, Deadline.after(BUTTON_DELAY));
      view.application().connection().catchUp();
    } else {
      RealInput.click(widget);
    }
  }

  @Override
  public void setExpanded(boolean expanded) {
    Widget expander = gtk.expander();
    if (expander == null) {
      super.setExpanded(expanded);
    } else if (expander.doAction(expanded ? "listitem.expand" : "listitem.collapse")) {
      widget.await(
          expanded ? "expand" : "collapse", () -> Objects.equals(widget.expanded(), expanded));
    } else {
      throw widget.unsupported(expanded ? "expand" : "collapse");
    }
  }

  @Override
  public void choose(String title) {
    if (gtk.hidesItsItems()) {
      throw widget.unsupported("be chosen from by title: it exposes none. Use the arrow keys");
    }
    if (!title.equals(widget.value())) {
      MenuActions.chooseInOpenList(widget, title);
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // The tab of a switcher is a button.
    if (selected && widget.is(Role.TAB) && widget.hasAction("click")) {
      press();
      return true;
    }
    // A list view selects by place in its model, and has widgets for only a part of that.
    Widget list = widget.containerWidget();
    boolean recycles = list != null && list.actionNames().contains("list.select-all");
    // A list box leaves its cursor behind, and the arrow keys go on from there.
    boolean takesClick =
        recycles
            ? view.application().hasDisplay()
            : (selected && widget.is(Role.ROW) && RealInput.canReach(widget));
    return !takesClick && super.requestSelection(selected);
  }

  @Override
  public boolean requestFocus() {
    // GrabFocus is refused. A click would operate most controls, but Control+Tab only moves on.
    if (widget.is(Role.ROW) || widget.is(Role.TEXT_FIELD) || widget.is(Role.TEXT_AREA)) {
      clickKeepingSelection();
      return true;
    }
    return focusByKeys();
  }

  protected final boolean focusByKeys() {
    Gtk4FocusRoute route = new Gtk4FocusRoute(widget);
    String tab = route.start() ? "SHIFT+TAB" : "TAB";
    for (int stop = 0; stop < MOST_TAB_STOPS && !widget.hasFocusWithin(); stop++) {
      RealInput.keyboard(widget).type(isFocusInOwnList() ? "\\" + tab : "\\CTRL+" + tab);
      view.scope().forget();
    }
    route.restoreSelection();
    return widget.hasFocusWithin();
  }

  @Override
  public boolean hasOwnEditor() {
    return editableLabel() != null;
  }

  @Override
  public void setText(String text) {
    Widget label = editableLabel();
    if (label == null) {
      super.setText(text);
      return;
    }
    FieldTyping.checkTypable(widget, text);
    PopUpDismissal.beforeKeys(label);
    RealInput.bringForward(label);
    label.actions().scrollIntoView();
    label.doAction(START_EDITING);
    label.await(
        "open its editor",
        () -> TreeWalk.descendant(label, LABEL_DEPTH, Gtk4Actions::isShownLabel) == null);
    FieldTyping.replaceAndConfirm(label, text);
    label.await(
        "take " + Texts.quoteBriefly(text),
        () ->
            !label.responds()
                || (WidgetValues.contentText(label).equals(text)
                    && (text.isEmpty()
                        || TreeWalk.descendant(label, LABEL_DEPTH, Gtk4Actions::isShownLabel)
                            != null)));
  }

  @Override
  public void step(int direction) {
    // Which arrow raises a scale depends on how it lies. Plus always does.
    if (widget.is(Role.SLIDER) && RealInput.canReach(widget)) {
      NumberActions.stepByKeys(widget, direction, "-", "+");
    } else {
      super.step(direction);
    }
  }

  @Override
  public boolean requestScroll() {
    return false;
  }

  /** Control+Tab leaves a list, so only Tab goes through its rows. A text area would type that. */
  private boolean isFocusInOwnList() {
    Widget list =
        Iterables.getLast(
            view.filter(TreeWalk.widgetAncestors(widget), above -> above.is(Role.LIST)), null);
    AtSpiElement focused =
        list == null ? null : TreeWalk.descendant(list, LIST_DEPTH, AtSpiElement::isFocused);
    return focused != null && !focused.is(Role.TEXT_AREA);
  }

  /** The GtkEditableLabel that it is, or that it holds as a cell. That has the role of a box. */
  private @Nullable Widget editableLabel() {
    Predicate<AtSpiElement> edits =
        part ->
            part instanceof Widget box
                && box.is(Role.GROUP)
                && box.isFocusable()
                && box.hasAction(START_EDITING);
    if (widget.is(Role.CELL)) {
      return (Widget) TreeWalk.descendant(widget, LABEL_DEPTH, edits);
    }
    return edits.test(widget) ? widget : null;
  }

  private static boolean isShownLabel(AtSpiElement part) {
    return part.is(Role.STATIC_TEXT) && part.isShowing();
  }

  private void clickKeepingSelection() {
    WidgetText text = widget.text();
    TextRange before = text == null ? null : text.selection();
    RealInput.click(widget);
    widget.await("take the focus", widget::hasFocusWithin);
    if (text != null && before != null && !before.equals(text.selection())) {
      text.select(before);
    }
  }
}
