package dev.axle.model.internal.element;

import static dev.axle.model.Attribute.ENABLED;
import static dev.axle.model.Attribute.FOCUSED;
import static dev.axle.model.Attribute.POSITION;
import static dev.axle.model.Attribute.ROLE;
import static dev.axle.model.Attribute.TITLE;
import static dev.axle.model.NotificationKind.ANNOUNCEMENT;
import static dev.axle.model.NotificationKind.ELEMENT_DESTROYED;
import static dev.axle.model.NotificationKind.FOCUSED_ELEMENT_CHANGED;
import static dev.axle.model.NotificationKind.FOCUSED_WINDOW_CHANGED;
import static dev.axle.model.NotificationKind.LAYOUT_CHANGED;
import static dev.axle.model.NotificationKind.MENU_CLOSED;
import static dev.axle.model.NotificationKind.MENU_OPENED;
import static dev.axle.model.NotificationKind.OVERFLOW;
import static dev.axle.model.NotificationKind.ROW_COUNT_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_CHILDREN_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_TEXT_CHANGED;
import static dev.axle.model.NotificationKind.STATE_CHANGED;
import static dev.axle.model.NotificationKind.TITLE_CHANGED;
import static dev.axle.model.NotificationKind.VALUE_CHANGED;
import static dev.axle.model.NotificationKind.WINDOW_CLOSED;
import static dev.axle.model.NotificationKind.WINDOW_MOVED;
import static dev.axle.model.NotificationKind.WINDOW_RESIZED;

import com.google.common.base.CaseFormat;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Computes an element's one-line description, and the notifications that it is likely to send. */
final class ElementSummary {
  private static final Map<Role, List<NotificationKind>> SENT_BY_ROLE =
      Map.of(
          Role.ELEMENT, List.of(TITLE_CHANGED, STATE_CHANGED, LAYOUT_CHANGED, ELEMENT_DESTROYED),
          Role.APPLICATION, NotificationKind.values(),
          Role.WINDOW,
              List.of(
                  WINDOW_CLOSED,
                  WINDOW_MOVED,
                  WINDOW_RESIZED,
                  FOCUSED_WINDOW_CHANGED,
                  ANNOUNCEMENT),
          Role.MENU, List.of(MENU_OPENED, MENU_CLOSED),
          Role.TABLE, List.of(ROW_COUNT_CHANGED, SELECTED_CHILDREN_CHANGED),
          Role.LIST, List.of(ROW_COUNT_CHANGED, SELECTED_CHILDREN_CHANGED),
          Role.TAB_GROUP, List.of(SELECTED_CHILDREN_CHANGED));

  private ElementSummary() {}

  static String line(LiveElement element) {
    String state;
    try {
      Map<Attribute<?>, Object> values =
          element.getAll(List.of(ROLE, TITLE, POSITION, ENABLED, FOCUSED));
      int children = element.childCount();
      state =
          (values.containsKey(POSITION) ? " " + values.get(POSITION) : "")
              + (children == 0 ? "" : " " + children + (children == 1 ? " child" : " children"))
              + mark(ENABLED, values)
              + mark(FOCUSED, values);
    } catch (ElementGoneException gone) {
      state = " (gone)";
    } catch (NotRespondingException busy) {
      state = " (not responding)";
    } catch (RuntimeException unreadable) {
      state = " (cannot be read)";
    }
    String title = element.lastTitle();
    return CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, element.lastRole().name())
        + (title.isEmpty() ? "" : " " + Texts.quoteBriefly(title))
        + state;
  }

  private static String mark(Attribute<Boolean> attribute, Map<Attribute<?>, Object> values) {
    return values.get(attribute) instanceof Boolean on
        ? " " + attribute + (on ? "[✔]" : "[✘]")
        : "";
  }

  static List<NotificationKind> likelyNotifications(LiveElement element) {
    Role role = element.get(ROLE);
    Set<NotificationKind> likely = new HashSet<>();
    SENT_BY_ROLE.forEach((sender, kinds) -> likely.addAll(role.isA(sender) ? kinds : List.of()));
    List<Attribute<?>> attributes = element.attributes();
    if (attributes.contains(Attribute.VALUE)) {
      likely.add(VALUE_CHANGED);
    }
    if (attributes.contains(Attribute.SELECTED_TEXT)) {
      likely.add(SELECTED_TEXT_CHANGED);
    }
    if (element.getOptional(Attribute.FOCUSABLE).orElse(false)) {
      likely.add(FOCUSED_ELEMENT_CHANGED);
    }
    likely.remove(OVERFLOW);
    return NotificationKind.values().stream().filter(likely::contains).toList();
  }
}
