package dev.axle.model.internal.element;

import static dev.axle.model.Attribute.COLUMNS;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.NoMatchException;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Computes what depends on an element's ancestors and siblings, such as its path. */
final class Ancestry {
  private static final int DEEPEST = 2_000;

  private Ancestry() {}

  /** Ends where parents form a cycle. */
  static List<LiveElement> ancestors(LiveElement element) {
    Set<Node> chain = new LinkedHashSet<>(List.of(element.node));
    Object parent = element.read(List.of(Attribute.PARENT)).get(0, Attribute.PARENT);
    while (parent instanceof Node node && chain.size() <= DEEPEST && chain.add(node)) {
      parent =
          element.backend().read(List.of(node), List.of(Attribute.PARENT)).get(0, Attribute.PARENT);
    }
    return element.wrapAll(chain.stream().skip(1).toList());
  }

  static String path(LiveElement element) {
    List<LiveElement> chain = new ArrayList<>(Lists.reverse(ancestors(element)));
    chain.addAll(element.wrapAll(List.of(element.node)));
    // Nameless groups are layout, and would bury the steps that tell something.
    return chain.stream()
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
        "The row has no cell in a column %s. The headers of %s are %s.%s"
            .formatted(
                Texts.quoteBriefly(header),
                table.get().label(),
                headers.stream().map(Texts::quoteBriefly).collect(joining(", ")),
                Contrast.hint(header, headers)));
  }
}
