package dev.axle.model.internal.element;

import static dev.axle.model.Attribute.COLUMNS;
import static dev.axle.model.Attribute.FRAME;
import static dev.axle.model.Attribute.SHOWING;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.NoMatchException;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What follows from an element's place among its ancestors and siblings. */
final class Ancestry {
  private static final int DEEPEST = 2_000;
  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  private Ancestry() {}

  /** Ends where parents form a cycle. */
  static List<LiveElement> ancestors(LiveElement element) {
    Set<Node> line = new LinkedHashSet<>(List.of(element.node));
    Object parent = element.read(List.of(Attribute.PARENT)).get(0, Attribute.PARENT);
    while (parent instanceof Node node && line.size() <= DEEPEST && line.add(node)) {
      parent =
          element.backend().read(List.of(node), List.of(Attribute.PARENT)).get(0, Attribute.PARENT);
    }
    return element.introduce(line.stream().skip(1).toList());
  }

  static String path(LiveElement element) {
    List<LiveElement> line = new ArrayList<>(Lists.reverse(ancestors(element)));
    line.addAll(element.introduce(List.of(element.node)));
    // Nameless groups are layout, and would bury the steps that tell something.
    return line.stream()
        .filter(step -> step.equals(element) || !step.label().equals(Role.GROUP.name()))
        .map(LiveElement::label)
        .collect(joining(" > "));
  }

  static int indexAmongSiblings(LiveElement element) {
    Role role = element.get(Attribute.ROLE);
    List<Element> siblings = element.parent().map(Element::children).orElse(List.of(element));
    int index =
        siblings.stream()
            .filter(sibling -> LiveElement.of(sibling).lastRole().equals(role))
            .toList()
            .indexOf(element);
    if (index < 0) {
      throw new UnsupportedException(
          "The parent of " + element.label() + " does not list it as a child.");
    }
    return index;
  }

  static Rect visibleFrame(LiveElement element) {
    Map<Attribute<?>, Object> own = element.getAll(List.of(FRAME, SHOWING, Attribute.ROLE));
    if (!(own.get(FRAME) instanceof Rect frame) || Boolean.FALSE.equals(own.get(SHOWING))) {
      return NOWHERE;
    }
    List<Node> clipping = new ArrayList<>();
    boolean floats = isSurface(element.lastRole());
    for (LiveElement ancestor : floats ? List.<LiveElement>of() : ancestors(element)) {
      Role role = ancestor.lastRole();
      if (isSurface(role) || role.isA(Role.SCROLL_AREA) || role.isA(Role.WEB_AREA)) {
        clipping.add(ancestor.node);
      }
      if (isSurface(role)) {
        break;
      }
    }
    AttributeBatch frames = element.backend().read(clipping, List.of(FRAME));
    Rect visible = frame;
    for (int i = 0; i < clipping.size(); i++) {
      if (frames.get(i, FRAME) instanceof Rect clip && !clip.isEmpty()) {
        visible = visible.intersection(clip);
      }
    }
    return visible;
  }

  /** Windows, menus and tips lie over their ancestors, which do not clip them. */
  private static boolean isSurface(Role role) {
    return Stream.of(Role.WINDOW, Role.MENU, Role.TOOL_TIP).anyMatch(role::isA);
  }

  static Element cellInColumn(LiveElement row, String header) {
    Optional<LiveElement> table =
        ancestors(row).stream().filter(ancestor -> ancestor.lastRole().isA(Role.TABLE)).findFirst();
    if (!row.role().isA(Role.ROW) || table.isEmpty()) {
      throw new UnsupportedException(
          row.label() + " is no row of a table, so it has no cells by column.");
    }
    List<String> headers =
        table.get().get(COLUMNS).stream()
            .map(column -> LiveElement.of(column).lastTitle())
            .toList();
    List<Element> cells = row.children();
    for (int i = 0; i < Math.min(headers.size(), cells.size()); i++) {
      if (Match.equalTo(header).test(headers.get(i))) {
        return cells.get(i);
      }
    }
    throw new NoMatchException(
        "The row has no cell in a column %s. The headers of %s are %s."
            .formatted(
                Texts.quoteBriefly(header),
                table.get().label(),
                headers.stream().map(Texts::quoteBriefly).collect(joining(", "))));
  }
}
