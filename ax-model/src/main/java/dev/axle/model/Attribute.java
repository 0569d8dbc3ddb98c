package dev.axle.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A typed key for one property of an element. */
public final class Attribute<T> extends Term {
  static final TermRegistry<Attribute<?>> KNOWN = new TermRegistry<>("attribute");

  /** The most specific role. */
  public static final Attribute<Role> ROLE = known("role", Role.class, "The most specific role.");

  /** The role, if it is a kind of another than element. */
  public static final Attribute<Role> SUBROLE =
      known("subrole", Role.class, "The role, if it is a kind of another than element.");

  /** The toolkit's words for the role. */
  public static final Attribute<String> ROLE_DESCRIPTION =
      known("role_description", String.class, "The toolkit's words for the role.");

  /** The accessible name; empty if there is none. */
  public static final Attribute<String> TITLE =
      known("title", String.class, "The accessible name; empty if there is none.");

  /** The accessible description; empty if there is none. */
  public static final Attribute<String> DESCRIPTION =
      known("description", String.class, "The accessible description; empty if there is none.");

  /** The hint or tool tip. */
  public static final Attribute<String> HELP = known("help", String.class, "The hint or tool tip.");

  /** The name that the developer gave, which no user sees. */
  public static final Attribute<String> IDENTIFIER =
      known("identifier", String.class, "The name that the developer gave, which no user sees.");

  /** The language tag. */
  public static final Attribute<String> LANGUAGE =
      known("language", String.class, "The language tag.");

  /** The text, the number (a Double), the state (a Boolean) or the chosen item. */
  public static final Attribute<Object> VALUE =
      known(
          "value",
          Object.class,
          "The text, the number (a Double), the state (a Boolean) or the chosen item.");

  /** The least number that the value takes. */
  public static final Attribute<Double> MIN_VALUE =
      known("min_value", Double.class, "The least number that the value takes.");

  /** The greatest number that the value takes. */
  public static final Attribute<Double> MAX_VALUE =
      known("max_value", Double.class, "The greatest number that the value takes.");

  /** What an empty field shows. */
  public static final Attribute<String> PLACEHOLDER =
      known("placeholder", String.class, "What an empty field shows.");

  /** The address of a link or a page. */
  public static final Attribute<String> URL =
      known("url", String.class, "The address of a link or a page.");

  /** Whether it can be operated. */
  public static final Attribute<Boolean> ENABLED =
      known("enabled", Boolean.class, "Whether it can be operated.");

  /** Whether it can take the keyboard focus. */
  public static final Attribute<Boolean> FOCUSABLE =
      known("focusable", Boolean.class, "Whether it can take the keyboard focus.");

  /** Whether keys go to it. */
  public static final Attribute<Boolean> FOCUSED =
      known("focused", Boolean.class, "Whether keys go to it.");

  /** Whether its text can be changed. */
  public static final Attribute<Boolean> EDITABLE =
      known("editable", Boolean.class, "Whether its text can be changed.");

  /** Whether it is selected in its container. */
  public static final Attribute<Boolean> SELECTED =
      known("selected", Boolean.class, "Whether it is selected in its container.");

  /** Whether it is on. */
  public static final Attribute<Boolean> CHECKED =
      known("checked", Boolean.class, "Whether it is on.");

  /** Whether it shows its content. */
  public static final Attribute<Boolean> EXPANDED =
      known("expanded", Boolean.class, "Whether it shows its content.");

  /** Whether it is on the screen, covered or not. */
  public static final Attribute<Boolean> SHOWING =
      known("showing", Boolean.class, "Whether it is on the screen, covered or not.");

  /** Whether it keeps input from its application's other windows. */
  public static final Attribute<Boolean> MODAL =
      known("modal", Boolean.class, "Whether it keeps input from its application's other windows.");

  /** Whether the window is minimized. */
  public static final Attribute<Boolean> MINIMIZED =
      known("minimized", Boolean.class, "Whether the window is minimized.");

  /** The top left corner. */
  public static final Attribute<Point> POSITION =
      known("position", Point.class, "The top left corner.");

  /** The width and height. */
  public static final Attribute<Size> SIZE = known("size", Size.class, "The width and height.");

  /** The rectangle on the screen. */
  public static final Attribute<Rect> FRAME =
      known("frame", Rect.class, "The rectangle on the screen.");

  /** Where a click activates it, if that is not its centre. */
  public static final Attribute<Point> ACTIVATION_POINT =
      known(
          "activation_point",
          Point.class,
          "Where a click activates it, if that is not its centre.");

  /** The element that it names as its parent. */
  public static final Attribute<Element> PARENT =
      known("parent", Element.class, "The element that it names as its parent.");

  /** Its children; of over 10,000, those on the screen. */
  public static final Attribute<List<Element>> CHILDREN =
      known("children", List.class, "Its children; of over 10,000, those on the screen.");

  /** The window that holds it. */
  public static final Attribute<Element> WINDOW =
      known("window", Element.class, "The window that holds it.");

  /** The element that labels it. */
  public static final Attribute<Element> TITLE_UI_ELEMENT =
      known("title_ui_element", Element.class, "The element that labels it.");

  /** The elements that it is related to, by the relation's name. */
  public static final Attribute<Map<String, List<Element>>> RELATIONS =
      known("relations", Map.class, "The elements that it is related to, by the relation's name.");

  /** What it can be asked to do. */
  public static final Attribute<List<Action>> ACTIONS =
      known("actions", List.class, "What it can be asked to do.");

  /** The selected part of its text. */
  public static final Attribute<String> SELECTED_TEXT =
      known("selected_text", String.class, "The selected part of its text.");

  /** The selection, or the caret as an empty range. */
  public static final Attribute<TextRange> SELECTED_TEXT_RANGE =
      known(
          "selected_text_range", TextRange.class, "The selection, or the caret as an empty range.");

  /** The length of its text, in UTF-16 units. */
  public static final Attribute<Integer> NUMBER_OF_CHARACTERS =
      known("number_of_characters", Integer.class, "The length of its text, in UTF-16 units.");

  /** A table's rows; of a huge table, those on the screen. */
  public static final Attribute<List<Element>> ROWS =
      known("rows", List.class, "A table's rows; of a huge table, those on the screen.");

  /** A table's columns, each titled by its header. */
  public static final Attribute<List<Element>> COLUMNS =
      known("columns", List.class, "A table's columns, each titled by its header.");

  /** How many rows a table has. */
  public static final Attribute<Integer> ROW_COUNT =
      known("row_count", Integer.class, "How many rows a table has.");

  /** How many columns a table has. */
  public static final Attribute<Integer> COLUMN_COUNT =
      known("column_count", Integer.class, "How many columns a table has.");

  /** The selected rows of a table or a list. */
  public static final Attribute<List<Element>> SELECTED_ROWS =
      known("selected_rows", List.class, "The selected rows of a table or a list.");

  /** An application's main window. */
  public static final Attribute<Element> MAIN_WINDOW =
      known("main_window", Element.class, "An application's main window.");

  /** The window of an application that has the focus. */
  public static final Attribute<Element> FOCUSED_WINDOW =
      known("focused_window", Element.class, "The window of an application that has the focus.");

  /** The element of an application that has the focus. */
  public static final Attribute<Element> FOCUSED_ELEMENT =
      known("focused_element", Element.class, "The element of an application that has the focus.");

  /** An application's windows. */
  public static final Attribute<List<Element>> WINDOWS =
      known("windows", List.class, "An application's windows.");

  /** The menu bar of an application's main window. */
  public static final Attribute<Element> MENU_BAR =
      known("menu_bar", Element.class, "The menu bar of an application's main window.");

  private final Class<?> type;
  private final @Nullable ParameterizedAttribute<?, T> family;
  private final @Nullable Object parameter;

  private Attribute(String name, Class<?> type, String description) {
    super(name, description);
    this.type = type;
    this.family = null;
    this.parameter = null;
  }

  Attribute(String name, ParameterizedAttribute<?, T> family, Object parameter) {
    super(name, name, family.description());
    this.type = family.type();
    this.family = family;
    this.parameter = parameter;
  }

  private static <T> Attribute<T> known(String name, Class<?> type, String description) {
    return KNOWN.add(new Attribute<T>(name, type, description));
  }

  /**
   * The known attribute of that name.
   *
   * @throws SyntaxException with the nearest known names, if there is none
   */
  public static Attribute<?> named(String name) {
    return KNOWN.get(name);
  }

  /** A toolkit's own attribute, whose value is text; or the known attribute of that name. */
  public static Attribute<?> custom(String name) {
    Attribute<?> known = KNOWN.exactly(name);
    return known != null ? known : new Attribute<>(name, String.class, "The toolkit's own.");
  }

  /** All known attributes. */
  public static List<Attribute<?>> values() {
    return KNOWN.all();
  }

  /** The class of its values. */
  public Class<?> type() {
    return type;
  }

  /** Whether it is a toolkit's own. */
  public boolean isCustom() {
    return family == null && KNOWN.exactly(name()) == null;
  }

  /** The parameterized attribute that it was made from by {@link ParameterizedAttribute#at}. */
  public Optional<ParameterizedAttribute<?, T>> parameterized() {
    return Optional.ofNullable(family);
  }

  /** The parameter that was given to {@link ParameterizedAttribute#at}. */
  public Optional<Object> parameter() {
    return Optional.ofNullable(parameter);
  }

  /**
   * Reads a value from text: {@code true}, {@code 2.5}, or numbers with commas for a range, a
   * point, a size or a rectangle. For {@link #VALUE} the text stays text; the element converts it
   * when set.
   *
   * @throws SyntaxException if the text is no value of this attribute's type
   */
  @SuppressWarnings("unchecked") // ValueText returns an instance of the type that it is given.
  public T parse(String text) {
    return (T) ValueFormat.parse(text, type, name());
  }

  /** Any attribute's value as bare text, in the forms that {@link #parse} reads. */
  public static String format(Object value) {
    return ValueFormat.format(value);
  }
}
