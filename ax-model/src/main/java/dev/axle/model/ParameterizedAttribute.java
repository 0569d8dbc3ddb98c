package dev.axle.model;

import java.util.List;

/** A property that takes a parameter of type {@code P}. Ranges and indexes count UTF-16 units. */
public final class ParameterizedAttribute<P, T> extends Term {
  static final TermRegistry<ParameterizedAttribute<?, ?>> KNOWN =
      new TermRegistry<>("parameterized attribute");

  /** The text in a range. */
  public static final ParameterizedAttribute<TextRange, String> STRING_FOR_RANGE =
      known("string_for_range", TextRange.class, String.class, "The text in a range.");

  /** The text in a range, as runs of one style. */
  public static final ParameterizedAttribute<TextRange, List<TextRun>> ATTRIBUTED_STRING_FOR_RANGE =
      known(
          "attributed_string_for_range",
          TextRange.class,
          List.class,
          "The text in a range, as runs of one style.");

  /** The rectangle that a range covers on the screen. */
  public static final ParameterizedAttribute<TextRange, Rect> BOUNDS_FOR_RANGE =
      known(
          "bounds_for_range",
          TextRange.class,
          Rect.class,
          "The rectangle that a range covers on the screen.");

  /** The range of a line, counted from 0, with its line end. */
  public static final ParameterizedAttribute<Integer, TextRange> RANGE_FOR_LINE =
      known(
          "range_for_line",
          Integer.class,
          TextRange.class,
          "The range of a line, counted from 0, with its line end.");

  /** The line that holds an index, counted from 0. */
  public static final ParameterizedAttribute<Integer, Integer> LINE_FOR_INDEX =
      known(
          "line_for_index",
          Integer.class,
          Integer.class,
          "The line that holds an index, counted from 0.");

  /** The range of the character at a point on the screen. */
  public static final ParameterizedAttribute<Point, TextRange> RANGE_FOR_POSITION =
      known(
          "range_for_position",
          Point.class,
          TextRange.class,
          "The range of the character at a point on the screen.");

  /** The range of the whole character at an index. */
  public static final ParameterizedAttribute<Integer, TextRange> RANGE_FOR_INDEX =
      known(
          "range_for_index",
          Integer.class,
          TextRange.class,
          "The range of the whole character at an index.");

  /** The range around an index that has one style. */
  public static final ParameterizedAttribute<Integer, TextRange> STYLE_RANGE_FOR_INDEX =
      known(
          "style_range_for_index",
          Integer.class,
          TextRange.class,
          "The range around an index that has one style.");

  /** A table's cell. */
  public static final ParameterizedAttribute<CellIndex, Element> CELL_FOR_COLUMN_AND_ROW =
      known("cell_for_column_and_row", CellIndex.class, Element.class, "A table's cell.");

  private final Class<P> parameterType;
  private final Class<?> type;

  private ParameterizedAttribute(
      String name, Class<P> parameterType, Class<?> type, String description) {
    super(name, description);
    this.parameterType = parameterType;
    this.type = type;
  }

  private static <P, T> ParameterizedAttribute<P, T> known(
      String name, Class<P> parameterType, Class<?> type, String description) {
    return KNOWN.add(new ParameterizedAttribute<P, T>(name, parameterType, type, description));
  }

  /**
   * The parameterized attribute of that name.
   *
   * @throws SyntaxException with the nearest known names, if there is none
   */
  public static ParameterizedAttribute<?, ?> named(String name) {
    return KNOWN.get(name);
  }

  /** All parameterized attributes. */
  public static List<ParameterizedAttribute<?, ?>> values() {
    return KNOWN.all();
  }

  /** The class of its parameter. */
  public Class<P> parameterType() {
    return parameterType;
  }

  /** The class of its values. */
  public Class<?> type() {
    return type;
  }

  /** Its value at one parameter as a plain attribute: to read, filter by, watch or expect. */
  public Attribute<T> at(P parameter) {
    return new Attribute<>(name() + "(" + ValueFormat.format(parameter) + ")", this, parameter);
  }

  /**
   * The same for a parameter as text: numbers with commas, such as {@code 0,5} for a range.
   *
   * @throws SyntaxException if the text is no parameter of this attribute
   */
  public Attribute<T> parseAt(String parameter) {
    return at(parameterType.cast(ValueFormat.parse(parameter, parameterType, name())));
  }
}
