package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import dev.axle.model.fake.Randoms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

public class SearchPropertyTest {
  @Test
  public void searchEqualsANaiveBreadthFirstReference() {
    int searchesWithAMatch = 0;
    for (int seed = 0; seed < 400; seed++) {
      Randoms random = new Randoms(seed);
      FakeApp app = random.tree();
      for (int i = 0; i < 15; i++) {
        Query query = random.query(2);
        List<Element> expected =
            breadthFirst(app.root).stream()
                .filter(node -> fits(node, query, app.root))
                .map(FakeNode::element)
                .toList();
        Optional<Element> first =
            expected.stream()
                .filter(e -> e.get(Attribute.SHOWING))
                .findFirst()
                .or(() -> expected.stream().findFirst());
        Element root = app.root.element();
        assertThat(root.searchAll(query)).as("seed %s: %s", seed, query).isEqualTo(expected);
        assertThat(root.searchOptional(query)).as("seed %s: %s", seed, query).isEqualTo(first);
        searchesWithAMatch += expected.isEmpty() ? 0 : 1;
      }
    }
    assertThat(searchesWithAMatch).isBetween(1500, 5000);
  }

  private static List<FakeNode> breadthFirst(FakeNode root) {
    List<FakeNode> order = new ArrayList<>(root.children);
    for (int i = 0; i < order.size(); i++) {
      order.addAll(order.get(i).children);
    }
    return order;
  }

  private static boolean fits(FakeNode node, Query query, FakeNode scope) {
    return fitsUpTo(query.conditions().size(), node, query, scope);
  }

  private static boolean fitsUpTo(int count, FakeNode node, Query query, FakeNode scope) {
    return ((Role) node.values.get(Attribute.ROLE)).isA(query.role())
        && IntStream.range(0, count).allMatch(i -> meets(i, node, query, scope));
  }

  private static boolean meets(int index, FakeNode node, Query query, FakeNode scope) {
    Condition condition = query.conditions().get(index);
    if (condition instanceof Condition.Compare compare) {
      return compare.match().test(node.values.get(compare.attribute()));
    } else if (condition instanceof Condition.Has has) {
      return (has.directly() ? node.children : breadthFirst(node))
          .stream().anyMatch(below -> fits(below, has.query(), node));
    } else if (condition instanceof Condition.Inside inside) {
      return breadthFirst(scope).stream()
          .filter(
              above -> (inside.directly() ? above.children : breadthFirst(above)).contains(node))
          .anyMatch(above -> fits(above, inside.query(), scope));
    } else if (condition instanceof Condition.Not not) {
      return !fits(node, not.query(), scope);
    } else if (condition instanceof Condition.AnyOf anyOf) {
      return anyOf.queries().stream().anyMatch(one -> fits(node, one, scope));
    }
    List<FakeNode> sofar =
        breadthFirst(scope).stream().filter(other -> fitsUpTo(index, other, query, scope)).toList();
    return sofar.indexOf(node) == ((Condition.Nth) condition).position() - 1;
  }
}
