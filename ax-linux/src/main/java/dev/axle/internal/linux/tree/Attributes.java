package dev.axle.internal.linux.tree;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.model.Attribute;
import dev.axle.model.CellIndex;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.backend.Capabilities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where each attribute comes from. */
public final class Attributes {
  private static final AtSpiCall<String> LOCALIZED_ROLE =
      AtSpiInterface.ACCESSIBLE.method("GetLocalizedRoleName", DbusReader::nextString, "");
  private static final AtSpiCall<String> LINK_TARGET =
      AtSpiInterface.HYPERLINK.method("GetURI", DbusReader::nextString, "i", 0);
  private static final AtSpiCall<Map<String, String>> DOCUMENT =
      AtSpiInterface.DOCUMENT.method("GetAttributes", ReplyParsers::dictionary, "");

  private static final Map<Attribute<?>, Function<Part, @Nullable Object>> READERS = readers();

  /** These have a value only at times, wherever the attribute after them has one. */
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

  private Attributes() {}

  static @Nullable Object read(Part part, Attribute<?> attribute) {
    Function<Part, @Nullable Object> reader = READERS.get(attribute);
    if (reader != null) {
      return reader.apply(part);
    }
    Object parameter = attribute.parameter().orElse(null);
    if (parameter instanceof CellIndex place) {
      Grid grid = part.grid();
      return grid == null ? null : grid.cell(place.row(), place.column());
    }
    if (parameter != null) {
      Text text = textOf(part);
      return text == null
          ? null
          : TextQueries.read(text, attribute.parameterized().orElseThrow(), parameter);
    }
    return toolkitsOwn(part).get(attribute);
  }

  public static Capabilities capabilities(Part part) {
    Set<Attribute<?>> writable = part.writers().keySet();
    List<Attribute<?>> attributes =
        new ArrayList<>(
            part.view.filter(
                List.copyOf(READERS.keySet()),
                attribute ->
                    writable.contains(attribute)
                        || part.read(LISTED_WITH.getOrDefault(attribute, attribute)) != null));
    attributes.addAll(toolkitsOwn(part).keySet());
    List<ParameterizedAttribute<?, ?>> parameterized = new ArrayList<>();
    for (ParameterizedAttribute<?, ?> attribute : ParameterizedAttribute.values()) {
      boolean ofTables = attribute.equals(ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW);
      if (ofTables ? part.grid() != null : textOf(part) != null) {
        parameterized.add(attribute);
      }
    }
    return new Capabilities(attributes, writable, parameterized);
  }

  private static Map<Attribute<?>, Function<Part, @Nullable Object>> readers() {
    Map<Attribute<?>, Function<Part, @Nullable Object>> all = new LinkedHashMap<>();
    all.put(Attribute.ROLE, Part::role);
    all.put(Attribute.ROLE_DESCRIPTION, Attributes::roleDescription);
    all.put(Attribute.TITLE, Part::title);
    all.put(
        Attribute.DESCRIPTION,
        part -> part instanceof Widget widget ? widget.raw.description() : "");
    all.put(Attribute.HELP, ofWidget(Attributes::help));
    all.put(
        Attribute.IDENTIFIER,
        ofWidget(widget -> orAttribute(property(widget, "AccessibleId"), widget, "id")));
    all.put(Attribute.LANGUAGE, ofWidget(Attributes::language));
    all.put(Attribute.VALUE, Part::value);
    all.put(Attribute.MIN_VALUE, ofWidget(widget -> limit(widget, "MinimumValue")));
    all.put(Attribute.MAX_VALUE, ofWidget(widget -> limit(widget, "MaximumValue")));
    all.put(
        Attribute.PLACEHOLDER,
        ofWidget(widget -> orAttribute("", widget, "placeholder-text", "placeholder")));
    all.put(Attribute.URL, ofWidget(Attributes::url));
    all.put(Attribute.ENABLED, Part::isEnabled);
    all.put(
        Attribute.FOCUSABLE,
        part -> part instanceof Widget widget && widget.raw.is(AtSpiState.FOCUSABLE));
    all.put(
        Attribute.FOCUSED,
        part -> Desk.isTopLevel(part) ? Desk.isActive((Widget) part) : part.isFocused());
    all.put(Attribute.EDITABLE, ofText(text -> text.widget.isEditable()));
    all.put(Attribute.SELECTED, Part::selected);
    all.put(Attribute.CHECKED, Part::checked);
    all.put(Attribute.EXPANDED, Part::expanded);
    all.put(
        Attribute.SHOWING, part -> part.isShowing() && !Boolean.TRUE.equals(Desk.minimized(part)));
    all.put(Attribute.MODAL, ofWidget(Desk::modal));
    all.put(Attribute.MINIMIZED, Desk::minimized);
    all.put(Attribute.FRAME, Part::frame);
    all.put(Attribute.PARENT, Part::parent);
    all.put(Attribute.WINDOW, part -> Family.ancestor(part, ancestor -> ancestor.is(Role.WINDOW)));
    all.put(Attribute.TITLE_UI_ELEMENT, Attributes::label);
    all.put(Attribute.RELATIONS, ofWidget(Attributes::relations));
    all.put(Attribute.ACTIONS, Operations::listed);
    all.put(Attribute.SELECTED_TEXT, ofText(Attributes::selectedText));
    all.put(Attribute.SELECTED_TEXT_RANGE, ofText(Text::selection));
    all.put(Attribute.NUMBER_OF_CHARACTERS, ofText(text -> text.string().length()));
    all.put(Attribute.ROWS, ofGrid(Grid::rows));
    all.put(Attribute.COLUMNS, ofWidget(Attributes::columns));
    all.put(Attribute.ROW_COUNT, ofGrid(Grid::rowCount));
    all.put(Attribute.COLUMN_COUNT, ofGrid(Grid::columnCount));
    all.put(Attribute.SELECTED_ROWS, ofGrid(Grid::selectedRows));
    all.put(Attribute.MAIN_WINDOW, ofApplication(Desk::mainWindow));
    all.put(Attribute.FOCUSED_WINDOW, ofApplication(Desk::focusedWindow));
    all.put(Attribute.FOCUSED_ELEMENT, ofApplication(Desk::focusedElement));
    all.put(Attribute.WINDOWS, ofApplication(Desk::windows));
    all.put(Attribute.MENU_BAR, ofApplication(Desk::menuBar));
    return all;
  }

  private static Function<Part, @Nullable Object> ofWidget(
      Function<Widget, @Nullable Object> reader) {
    return part -> part instanceof Widget widget ? reader.apply(widget) : null;
  }

  private static Function<Part, @Nullable Object> ofText(Function<Text, @Nullable Object> reader) {
    return part -> {
      Text text = textOf(part);
      return text == null ? null : reader.apply(text);
    };
  }

  private static Function<Part, @Nullable Object> ofGrid(Function<Grid, Object> reader) {
    return part -> {
      Grid grid = part.grid();
      return grid == null ? null : reader.apply(grid);
    };
  }

  private static Function<Part, @Nullable Object> ofApplication(
      Function<View, @Nullable Object> reader) {
    return part -> part.equals(part.view.root()) ? reader.apply(part.view) : null;
  }

  private static @Nullable Text textOf(Part part) {
    if (part instanceof CellContent content && content.is(Role.STATIC_TEXT)) {
      return content.anchor.text();
    }
    return part instanceof Widget widget ? widget.text() : null;
  }

  private static String roleDescription(Part part) {
    String own = part instanceof Widget widget ? widget.raw.ask(LOCALIZED_ROLE, "") : "";
    return own.isEmpty() ? part.role().description() : own;
  }

  /** Before AT-SPI 2.52 had help texts, toolkits gave a tool tip as the description. */
  private static @Nullable String help(Widget widget) {
    String help = property(widget, "HelpText");
    return orAttribute(help.isEmpty() ? widget.raw.description() : help, widget);
  }

  private static @Nullable String language(Widget widget) {
    String tag = Splitter.onPattern("[.@]").splitToList(property(widget, "Locale")).get(0);
    return Set.of("", "C", "POSIX").contains(tag) ? null : tag.replace('_', '-');
  }

  private static @Nullable Double limit(Widget widget, String property) {
    RemoteObject holder = widget.value() instanceof Double ? widget.numberHolder() : null;
    return holder == null
        ? null
        : holder.ask(AtSpiInterface.VALUE.property(property, DbusReader::nextDouble));
  }

  private static @Nullable String url(Widget widget) {
    if (widget.is(Role.WEB_AREA) && widget.raw.has(AtSpiInterface.DOCUMENT)) {
      Map<String, String> document = widget.raw.ask(DOCUMENT, Map.of());
      return document.getOrDefault("URI", document.get("DocURL"));
    }
    boolean links = widget.is(Role.LINK) && widget.raw.has(AtSpiInterface.HYPERLINK);
    return links ? orAttribute(widget.raw.ask(LINK_TARGET, ""), widget) : null;
  }

  private static @Nullable Part label(Part part) {
    if (part instanceof MadeUpColumn column) {
      return column.header();
    }
    return part instanceof Widget widget ? widget.labelWidget() : null;
  }

  private static Map<String, List<Widget>> relations(Widget widget) {
    return new LinkedHashMap<>(
        Maps.transformValues(
            widget.raw.relations(), refs -> refs.stream().map(widget.view::widget).toList()));
  }

  private static @Nullable String selectedText(Text text) {
    TextRange range = text.selection();
    return range == null ? null : text.string().substring(range.start(), range.end());
  }

  private static @Nullable List<MadeUpColumn> columns(Widget table) {
    Grid grid = table.is(Role.TABLE) ? table.grid() : null;
    return grid == null
        ? null
        : grid.listedColumns().stream().map(index -> new MadeUpColumn(table, index)).toList();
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

  private static Map<Attribute<?>, String> toolkitsOwn(Part part) {
    Map<Attribute<?>, String> own = new LinkedHashMap<>();
    if (part instanceof Widget widget) {
      widget.raw.attributes().forEach((name, value) -> own.put(Attribute.custom(name), value));
      own.keySet().removeIf(attribute -> !attribute.isCustom());
    }
    return own;
  }
}
