package dev.axle.model;

import java.util.List;
import java.util.Locale;

/** Something that an element can be asked to do. */
public final class Action extends Term {
  private static final TermRegistry<Action> KNOWN = new TermRegistry<>("action");

  /** Does what a click would do. */
  public static final Action PRESS = known("press", "Does what a click would do.");

  /** Opens its menu, its list or its context menu. */
  public static final Action SHOW_MENU =
      known("show_menu", "Opens its menu, its list or its context menu.");

  /** Chooses it in its menu, list or tab group. */
  public static final Action PICK = known("pick", "Chooses it in its menu, list or tab group.");

  /** Raises its value by one step. */
  public static final Action INCREMENT = known("increment", "Raises its value by one step.");

  /** Lowers its value by one step. */
  public static final Action DECREMENT = known("decrement", "Lowers its value by one step.");

  /** Does what Return would do. */
  public static final Action CONFIRM = known("confirm", "Does what Return would do.");

  /** Does what Escape would do. */
  public static final Action CANCEL = known("cancel", "Does what Escape would do.");

  /** Removes it or its content. */
  public static final Action DELETE = known("delete", "Removes it or its content.");

  /** Brings the window to the front and gives it the focus. */
  public static final Action RAISE =
      known("raise", "Brings the window to the front and gives it the focus.");

  /** Asks the window to close. */
  public static final Action CLOSE = known("close", "Asks the window to close.");

  /** Scrolls it into view. */
  public static final Action SCROLL_TO_VISIBLE =
      known("scroll_to_visible", "Scrolls it into view.");

  private Action(String name, String description) {
    super(name, description);
  }

  private static Action known(String name, String description) {
    return KNOWN.add(new Action(name, description));
  }

  /**
   * The known action of that name.
   *
   * @throws SyntaxException with the nearest known names, if there is none
   */
  public static Action named(String name) {
    return KNOWN.get(name);
  }

  /** Any other action that an element lists; or the known action of that name. */
  public static Action custom(String name) {
    Action known = KNOWN.exactly(name);
    return known != null ? known : new Action(name, "The application's own.");
  }

  /** The action that scrolls a described Swing view that way, such as {@code scroll_down}. */
  public static Action scroll(Direction direction) {
    return custom("scroll_" + direction.name().toLowerCase(Locale.ROOT));
  }

  /** All known actions. */
  public static List<Action> values() {
    return KNOWN.all();
  }

  /** Whether it is a toolkit's or an application's own. */
  public boolean isCustom() {
    return KNOWN.exactly(name()) == null;
  }
}
