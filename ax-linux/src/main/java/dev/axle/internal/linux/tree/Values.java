package dev.axle.internal.linux.tree;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.Role;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Titles, values and states, by role. */
public final class Values {
  private static final AtSpiCall<Double> NUMBER =
      AtSpiInterface.VALUE.property("CurrentValue", DbusReader::nextDouble);
  private static final int CONTENT_DEPTH = 4;

  static final Set<Role> NUMERIC =
      Set.of(Role.SLIDER, Role.STEPPER, Role.PROGRESS_INDICATOR, Role.SCROLL_BAR);
  static final Set<Role> FIELDS = Set.of(Role.TEXT_FIELD, Role.TEXT_AREA, Role.COMBO_BOX);
  static final Set<Role> POP_UPS = Set.of(Role.POP_UP_BUTTON, Role.COMBO_BOX);
  private static final Set<Role> KNOWN = Set.copyOf(Role.values());
  private static final Set<Role> TWO_STATE =
      Set.of(
          Role.CHECK_BOX,
          Role.RADIO_BUTTON,
          Role.TOGGLE_BUTTON,
          Role.CHECK_MENU_ITEM,
          Role.RADIO_MENU_ITEM);
  private static final Set<Role> TEXTUAL =
      Set.of(Role.STATIC_TEXT, Role.HEADING, Role.LINK, Role.CELL, Role.STEPPER, Role.TOOL_TIP);
  private static final Set<Role> TITLED_BY_CONTENT =
      Set.of(
          Role.BUTTON,
          Role.CHECK_BOX,
          Role.RADIO_BUTTON,
          Role.MENU_ITEM,
          Role.TAB,
          Role.ROW,
          Role.CELL,
          Role.LINK);
  private static final Set<Role> NEVER_LABELLED =
      Set.of(Role.GROUP, Role.STATIC_TEXT, Role.SEPARATOR, Role.SCROLL_BAR, Role.CELL, Role.ROW);

  private Values() {}

  static String title(Widget widget) {
    String name = widget.name();
    if (!name.isEmpty()) {
      return name;
    }
    Widget label = widget.isAny(NEVER_LABELLED) ? null : widget.labelWidget();
    if (label != null) {
      return ownText(label);
    }
    return widget.isAny(TITLED_BY_CONTENT) ? contentText(widget) : "";
  }

  static @Nullable Object value(Widget widget) {
    if (widget.isAny(TWO_STATE)) {
      return widget.checked();
    }
    if (widget.isAny(NUMERIC)) {
      return number(widget);
    }
    if (widget.is(Role.POP_UP_BUTTON)) {
      return widget.chosenItem();
    }
    if (widget.is(Role.CELL)) {
      return cellValue(widget);
    }
    Text text = widget.text();
    if (text != null) {
      return text.withEmbeddedText();
    }
    return isToolkitsOwn(widget.role()) ? number(widget) : null;
  }

  public static @Nullable Double number(Widget widget) {
    RemoteObject holder = widget.numberHolder();
    return holder == null ? null : holder.ask(NUMBER);
  }

  static boolean hasText(Widget widget) {
    return widget.isAny(FIELDS)
        || widget.isAny(TEXTUAL)
        || (isToolkitsOwn(widget.role()) && widget.raw.has(AtSpiInterface.TEXT));
  }

  /** What it says itself, apart from its children. */
  public static String ownText(Widget widget) {
    Text text = widget.text();
    return text == null ? widget.name() : text.withEmbeddedText();
  }

  /** The first text that it, or something near the top of it, shows. */
  public static String contentText(Widget widget) {
    if (widget.ownChildren().isEmpty()) {
      return ownText(widget);
    }
    Part first =
        Family.descendant(
            widget,
            CONTENT_DEPTH,
            part ->
                part.is(Role.STATIC_TEXT)
                    && part.value() instanceof String text
                    && !text.isBlank());
    return first == null ? "" : String.valueOf(first.value());
  }

  static @Nullable Boolean checked(Widget widget) {
    RemoteObject raw = widget.raw;
    if (widget.is(Role.TOGGLE_BUTTON)) {
      return raw.is(AtSpiState.CHECKED) || raw.is(AtSpiState.PRESSED);
    }
    return (widget.isAny(TWO_STATE) || raw.is(AtSpiState.CHECKABLE) || raw.is(AtSpiState.CHECKED))
        ? raw.is(AtSpiState.CHECKED)
        : null;
  }

  static @Nullable Boolean expanded(Widget widget) {
    if (widget.isAny(POP_UPS) || widget.is(Role.MENU_ITEM)) {
      Part list = Choices.listOf(widget);
      if (list != null || widget.isAny(POP_UPS)) {
        return widget.raw.is(AtSpiState.EXPANDED) || (list != null && list.isShowing());
      }
    }
    return widget.raw.is(AtSpiState.EXPANDABLE) ? widget.raw.is(AtSpiState.EXPANDED) : null;
  }

  /** A cell that holds only a check box has that box's value. */
  private static @Nullable Object cellValue(Widget cell) {
    String text = contentText(cell);
    Part box =
        text.isEmpty()
            ? Family.descendant(cell, CONTENT_DEPTH, part -> part.is(Role.CHECK_BOX))
            : null;
    return box == null ? text : box.checked();
  }

  private static boolean isToolkitsOwn(Role role) {
    return !KNOWN.contains(role);
  }
}
