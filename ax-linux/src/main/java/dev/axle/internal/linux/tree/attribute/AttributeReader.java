package dev.axle.internal.linux.tree.attribute;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.internal.linux.tree.action.ActionTable;
import dev.axle.internal.linux.tree.action.AttributeWriters;
import dev.axle.internal.linux.tree.content.MenuButtons;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.internal.linux.tree.table.SyntheticColumn;
import dev.axle.model.Attribute;
import dev.axle.model.CellIndex;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.backend.Capabilities;
import dev.axle.model.internal.backend.TextAttributeReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads each of the model's attributes from an element. */
public final class AttributeReader {
  private static final AtSpiCall<String> LINK_TARGET =
      AtSpiInterface.HYPERLINK.method("GetURI", DbusReader::nextString, "i", 0);
  private static final AtSpiCall<Map<String, String>> DOCUMENT =
      AtSpiInterface.DOCUMENT.method("GetAttributes", ReplyParsers::dictionary, "");

  private static final Map<Attribute<?>, Function<AtSpiElement, @Nullable Object>> READERS =
      readers();

  /**
   * Each key may have no value at times, so it is listed whenever the attribute it maps to has one.
   */
  private static final Map<Attribute<?>, Attribute<?>> LISTED_WITH =
      Map.of(
          Attribute.MAIN_WINDOW,
          Attribute.WINDOWS,
          Attribute.FOCUSED_WINDOW,
          Attribute.WINDOWS,
          Attribute.FOCUSED_ELEMENT,
          Attribute.WINDOWS,
          Attribute.MENU_BAR,
          Attribute.WINDOWS,
          Attribute.FRAME,
          Attribute.PARENT);

  private AttributeReader() {}

  /** Reads any attribute. The value holds an AtSpiElement wherever its type says Element. */
  public static @Nullable Object read(AtSpiElement element, Attribute<?> attribute) {
    Function<AtSpiElement, @Nullable Object> reader = READERS.get(attribute);
    if (reader != null) {
      return reader.apply(element);
    }
    Object parameter = attribute.parameter().orElse(null);
    if (parameter instanceof CellIndex place) {
      Grid grid = element.grid();
      return grid == null ? null : grid.cell(place.row(), place.column());
    }
    if (parameter != null) {
      WidgetText text = element.text();
      return text == null || (isOnScreen(attribute) && !WindowOrigins.isKnown(element))
          ? null
          : TextAttributeReader.read(text, attribute.parameterized().orElseThrow(), parameter);
    }
    return toolkitSpecific(element).get(attribute);
  }

  public static Capabilities capabilities(AtSpiElement element) {
    Set<Attribute<?>> writable = AttributeWriters.of(element).keySet();
    List<Attribute<?>> attributes =
        new ArrayList<>(
            element.view.filter(
                List.copyOf(READERS.keySet()),
                attribute ->
                    writable.contains(attribute)
                        || read(element, LISTED_WITH.getOrDefault(attribute, attribute)) != null));
    attributes.addAll(toolkitSpecific(element).keySet());
    List<ParameterizedAttribute<?, ?>> parameterized = new ArrayList<>();
    for (ParameterizedAttribute<?, ?> attribute : ParameterizedAttribute.values()) {
      boolean ofTables = attribute.equals(ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW);
      if (ofTables ? element.grid() != null : element.text() != null) {
        parameterized.add(attribute);
      }
    }
    return new Capabilities(attributes, writable, parameterized);
  }

  private static Map<Attribute<?>, Function<AtSpiElement, @Nullable Object>> readers() {
    Map<Attribute<?>, Function<AtSpiElement, @Nullable Object>> all = new LinkedHashMap<>();
    all.put(Attribute.ROLE, AtSpiElement::role);
    all.put(Attribute.ROLE_DESCRIPTION, AttributeReader::roleDescription);
    all.put(Attribute.TITLE, AtSpiElement::title);
    all.put(
        Attribute.DESCRIPTION,
        element -> element instanceof Widget widget ? widget.description() : "");
    all.put(Attribute.HELP, ofWidget(AttributeReader::help));
    all.put(
        Attribute.IDENTIFIER, ofWidget(widget -> orAttribute(widget.accessibleId(), widget, "id")));
    all.put(Attribute.LANGUAGE, ofWidget(AttributeReader::language));
    all.put(Attribute.VALUE, AtSpiElement::value);
    all.put(Attribute.MIN_VALUE, ofWidget(WidgetValues::minimum));
    all.put(Attribute.MAX_VALUE, ofWidget(WidgetValues::maximum));
    all.put(
        Attribute.PLACEHOLDER,
        ofWidget(widget -> orAttribute("", widget, "placeholder-text", "placeholder")));
    all.put(Attribute.URL, ofWidget(AttributeReader::url));
    all.put(Attribute.ENABLED, AtSpiElement::isEnabled);
    all.put(Attribute.FOCUSABLE, AtSpiElement::isFocusable);
    all.put(
        Attribute.FOCUSED,
        element ->
            element.isTopLevel() ? WindowStates.isActive((Widget) element) : element.isFocused());
    all.put(Attribute.EDITABLE, ofText(WidgetText::isEditable));
    all.put(Attribute.SELECTED, AtSpiElement::selected);
    all.put(Attribute.CHECKED, AtSpiElement::checked);
    all.put(Attribute.EXPANDED, AtSpiElement::expanded);
    all.put(
        Attribute.SHOWING,
        element -> element.isShowing() && !Boolean.TRUE.equals(WindowStates.minimized(element)));
    all.put(Attribute.MODAL, ofWidget(WindowStates::modal));
    all.put(Attribute.MINIMIZED, WindowStates::minimized);
    all.put(Attribute.FRAME, element -> WindowOrigins.isKnown(element) ? element.frame() : null);
    all.put(Attribute.PARENT, AtSpiElement::parent);
    all.put(
        Attribute.WINDOW,
        element -> TreeWalk.ancestor(element, ancestor -> ancestor.is(Role.WINDOW)));
    all.put(Attribute.TITLE_UI_ELEMENT, AttributeReader::label);
    all.put(Attribute.RELATIONS, ofWidget(AttributeReader::relations));
    all.put(Attribute.ACTIONS, ActionTable::listed);
    all.put(Attribute.SELECTED_TEXT, ofText(AttributeReader::selectedText));
    all.put(Attribute.SELECTED_TEXT_RANGE, ofText(WidgetText::selection));
    all.put(Attribute.NUMBER_OF_CHARACTERS, ofText(text -> text.string().length()));
    all.put(Attribute.ROWS, ofGrid(Grid::rows));
    all.put(Attribute.COLUMNS, ofWidget(AttributeReader::columns));
    all.put(Attribute.ROW_COUNT, ofGrid(Grid::rowCount));
    all.put(Attribute.COLUMN_COUNT, ofGrid(Grid::columnCount));
    all.put(Attribute.SELECTED_ROWS, ofGrid(Grid::selectedRows));
    all.put(Attribute.MAIN_WINDOW, ofApplication(WindowStates::mainWindow));
    all.put(
        Attribute.FOCUSED_WINDOW,
        ofApplication(view -> view.application().profile().focusedWindow(view)));
    all.put(Attribute.FOCUSED_ELEMENT, ofApplication(ApplicationAttributes::focusedElement));
    all.put(Attribute.WINDOWS, ofApplication(view -> view.application().profile().windows(view)));
    all.put(Attribute.MENU_BAR, ofApplication(ApplicationAttributes::menuBar));
    return all;
  }

  private static boolean isOnScreen(Attribute<?> parameterized) {
    return parameterized.parameter().orElse(null) instanceof Point
        || parameterized
            .parameterized()
            .filter(ParameterizedAttribute.BOUNDS_FOR_RANGE::equals)
            .isPresent();
  }

  private static Function<AtSpiElement, @Nullable Object> ofWidget(
      Function<Widget, @Nullable Object> reader) {
    return element -> element instanceof Widget widget ? reader.apply(widget) : null;
  }

  private static Function<AtSpiElement, @Nullable Object> ofText(
      Function<WidgetText, @Nullable Object> reader) {
    return element -> {
      WidgetText text = element.text();
      return text == null ? null : reader.apply(text);
    };
  }

  private static Function<AtSpiElement, @Nullable Object> ofGrid(Function<Grid, Object> reader) {
    return element -> {
      Grid grid = element.grid();
      return grid == null ? null : reader.apply(grid);
    };
  }

  private static Function<AtSpiElement, @Nullable Object> ofApplication(
      Function<AppView, @Nullable Object> reader) {
    return element -> element.equals(element.view.root()) ? reader.apply(element.view) : null;
  }

  private static String roleDescription(AtSpiElement element) {
    if (element instanceof Widget button && MenuButtons.isMenuButton(button)) {
      return "menu button";
    }
    String own = element instanceof Widget widget ? widget.localizedRoleName() : "";
    return own.isEmpty() ? element.role().description() : own;
  }

  /** Before AT-SPI 2.52 had help texts, toolkits gave a tool tip as the description. */
  private static @Nullable String help(Widget widget) {
    String help = property(widget, "HelpText");
    return orAttribute(help.isEmpty() ? widget.description() : help, widget);
  }

  private static @Nullable String language(Widget widget) {
    String tag = Splitter.onPattern("[.@]").splitToList(widget.locale()).get(0);
    return Set.of("", "C", "POSIX").contains(tag) ? null : tag.replace('_', '-');
  }

  private static @Nullable String url(Widget widget) {
    if (widget.is(Role.WEB_AREA) && widget.raw.has(AtSpiInterface.DOCUMENT)) {
      Map<String, String> document = widget.raw.ask(DOCUMENT, Map.of());
      return document.getOrDefault("URI", document.get("DocURL"));
    }
    boolean links = widget.is(Role.LINK) && widget.raw.has(AtSpiInterface.HYPERLINK);
    return links ? orAttribute(widget.raw.ask(LINK_TARGET, ""), widget) : null;
  }

  private static @Nullable AtSpiElement label(AtSpiElement element) {
    if (element instanceof SyntheticColumn column) {
      return column.header();
    }
    return element instanceof Widget widget ? widget.labelWidget() : null;
  }

  private static Map<String, List<Widget>> relations(Widget widget) {
    Map<String, List<Widget>> relations =
        new LinkedHashMap<>(
            Maps.transformValues(
                widget.raw.relations(), refs -> refs.stream().map(widget.view::widget).toList()));
    // In some toolkits only the label knows of the relation.
    Widget label = widget.labelWidget();
    if (label != null) {
      relations.putIfAbsent("labelled_by", List.of(label));
    }
    return relations;
  }

  private static @Nullable String selectedText(WidgetText text) {
    TextRange range = text.selection();
    return range == null ? null : text.string().substring(range.start(), range.end());
  }

  private static @Nullable List<SyntheticColumn> columns(Widget table) {
    Grid grid = table.is(Role.TABLE) ? table.grid() : null;
    return grid == null
        ? null
        : grid.listedColumns().stream().map(index -> new SyntheticColumn(table, index)).toList();
  }

  private static String property(Widget widget, String name) {
    return widget.raw.ask(AtSpiInterface.ACCESSIBLE.property(name, DbusReader::nextString), "");
  }

  /** The first that is not empty: {@code value}, or one of the toolkit's own attributes. */
  private static @Nullable String orAttribute(String value, Widget widget, String... names) {
    for (int i = 0; value.isEmpty() && i < names.length; i++) {
      value = widget.raw.attributes().getOrDefault(names[i], "");
    }
    return value.isEmpty() ? null : value;
  }

  private static Map<Attribute<?>, String> toolkitSpecific(AtSpiElement element) {
    Map<Attribute<?>, String> own = new LinkedHashMap<>();
    if (element instanceof Widget widget) {
      widget.raw.attributes().forEach((name, value) -> own.put(Attribute.custom(name), value));
      own.keySet().removeIf(attribute -> !attribute.isCustom());
    }
    return own;
  }
}
