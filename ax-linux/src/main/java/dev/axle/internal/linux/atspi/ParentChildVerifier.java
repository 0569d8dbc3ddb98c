package dev.axle.internal.linux.atspi;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.model.internal.backend.Node;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Confirms that parents list certain children, where possible without listing all of them. */
final class ParentChildVerifier {
  private ParentChildVerifier() {}

  /** Returns the claims that hold. {@code elements} has the claims' nodes that still exist. */
  static SetMultimap<Node, Node> confirm(
      AppView view, SetMultimap<Node, Node> claims, BiMap<Node, AtSpiElement> elements) {
    List<Node> parents = claims.keySet().stream().filter(elements::containsKey).toList();
    Function<Collection<Node>, List<AtSpiElement>> elementsOf =
        some -> some.stream().map(elements::get).filter(Objects::nonNull).toList();
    List<List<AtSpiElement>> children =
        view.each(
            parents,
            parent ->
                requireNonNull(elements.get(parent))
                    .listedAmong(elementsOf.apply(claims.get(parent))));
    SetMultimap<Node, Node> listed = LinkedHashMultimap.create();
    for (int i = 0; i < parents.size(); i++) {
      for (AtSpiElement child : children.get(i)) {
        listed.put(parents.get(i), requireNonNull(elements.inverse().get(child)));
      }
    }
    return listed;
  }
}
