package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.testng.annotations.Test;

public class BranchPrunerTest {
  /** Can list all its nodes, whatever the role that is asked for. */
  private static final class Listing extends FakeApp {
    final List<FakeNode> nodes = new ArrayList<>();
    boolean lists = true;
    int entered;

    FakeNode add(FakeNode parent, Role role, String title) {
      nodes.add(parent.add(role, title));
      return nodes.get(nodes.size() - 1);
    }

    @Override
    public Optional<List<Node>> candidates(Role role) {
      return lists ? Optional.of(List.copyOf(nodes)) : Optional.empty();
    }

    @Override
    public List<ChildList> children(List<? extends Node> parents) {
      entered += parents.size();
      return super.children(parents);
    }
  }

  @Test
  public void aSearchEntersOnlyTheBranchesThatHoldAMatch() {
    Listing app = new Listing();
    FakeNode last = app.root;
    for (int i = 0; i < 500; i++) {
      last = app.add(app.add(app.root, Role.ROW, ""), Role.BUTTON, "b" + i);
    }
    assertThat(app.root.element().search(Query.of(Role.BUTTON, "b499"))).isEqualTo(last.element());
    assertThat(app.entered).isLessThan(10);
  }

  @Test
  public void itNeverChangesAnAnswerEvenIfChildrenNameOtherParents() {
    List<String> selectors =
        List.of(
            "button[title=\"t%d\"]",
            "button[title=\"t%d\"]:nth(2)",
            "row[title=\"t%d\"]:has(button)",
            "row button[title=\"t%d\"][showing=false]");
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Listing app = randomTree(random);
      for (int search = 0; search < 20; search++) {
        Query query = Query.parse(selectors.get(search % 4).formatted(random.nextInt(60)));
        Element scope = (search < 12 ? app.root : app.nodes.get(random.nextInt(3))).element();
        app.lists = false;
        Optional<Element> walked = scope.searchOptional(query);
        app.lists = true;
        assertThat(scope.searchOptional(query)).as("seed %s: %s", seed, query).isEqualTo(walked);
      }
    }
  }

  private static Listing randomTree(Random random) {
    Listing app = new Listing();
    app.add(app.root, Role.WINDOW, "");
    for (int i = 0; i < 400; i++) {
      FakeNode node =
          app.add(
                  app.nodes.get(random.nextInt(app.nodes.size())),
                  random.nextBoolean() ? Role.BUTTON : Role.ROW,
                  "t" + random.nextInt(60))
              .with(Attribute.SHOWING, random.nextInt(3) == 0);
      switch (random.nextInt(60)) {
        case 0 -> node.values.remove(Attribute.PARENT);
        case 1 -> node.values.put(Attribute.PARENT, app.nodes.get(random.nextInt(i + 1)));
        default -> {}
      }
    }
    return app;
  }
}
