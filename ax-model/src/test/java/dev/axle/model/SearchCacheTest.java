package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.ChangeJournal;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.testng.annotations.Test;

public class SearchCacheTest {
  /** Announces new and renamed elements, but no removal, no new order and no change of showing. */
  private static final class Announcing extends FakeApp implements ChangeJournal {
    final List<Node> changes = new ArrayList<>();
    boolean tellsOfHidden = true;
    int listed;

    @Override
    public Optional<ChangeJournal> journal() {
      return Optional.of(this);
    }

    @Override
    public long mark() {
      return changes.size();
    }

    @Override
    public Optional<List<Node>> changedSince(long mark) {
      return Optional.of(List.copyOf(changes.subList((int) mark, changes.size())));
    }

    @Override
    public TreeReader narrowWalk() {
      return this;
    }

    @Override
    public boolean tellsOfHiddenElements() {
      return tellsOfHidden;
    }

    @Override
    public Optional<BooleanSupplier> watchChildren(List<Node> parents) {
      List<ChildList> before = super.children(parents);
      return Optional.of(() -> super.children(parents).equals(before));
    }

    @Override
    public List<ChildList> children(List<? extends Node> nodes) {
      listed += nodes.size();
      return super.children(nodes);
    }
  }

  @Test
  public void aRepeatedSearchAndTheEndOfAWaitReadOnlyAFewElements() {
    Announcing app = new Announcing();
    FakeNode window = app.root.add(Role.WINDOW, "");
    for (int i = 0; i < 500; i++) {
      window.add(Role.ROW, "").add(Role.BUTTON, "b" + i);
    }
    Element root = app.root.element();
    Element last = root.search(Query.of(Role.BUTTON, "b499"));
    assertThat(root.searchOptional(Query.of(Role.BUTTON, "new"))).isEmpty();
    app.listed = 0;
    FakeNode row = window.add(Role.ROW, "");
    FakeNode added = row.add(Role.BUTTON, "new");
    app.changes.add(row);
    assertThat(root.search(Query.of(Role.BUTTON, "b499"))).isEqualTo(last);
    assertThat(root.search(Query.of(Role.BUTTON, "new"))).isEqualTo(added.element());
    assertThat(app.listed).isLessThan(30);
  }

  @Test
  public void onlyAGlanceOverlooksAnElementThatCameUnannounced() {
    Announcing app = new Announcing();
    Element root = app.root.element();
    Query query = Query.of(Role.BUTTON, "quiet");
    assertThat(root.searchOptional(query)).isEmpty();
    Element quiet = app.root.add(Role.BUTTON, "quiet").element();
    assertThat(ElementSearch.glance(root, query)).isEmpty();
    assertThat(root.searchOptional(query)).contains(quiet);
  }

  @Test
  public void aWaitFindsAnElementThatCameUnannouncedLongBeforeItsDeadline() {
    Announcing app = new Announcing();
    Element root = app.root.element();
    Query query = Query.of(Role.BUTTON, "quiet");
    Deadline deadline = Deadline.after(Duration.ofMinutes(1));
    Optional<Element> found =
        ChangeWaiter.until(
            root,
            deadline,
            () -> root.searchOptional(query),
            () -> {
              if (app.root.children.isEmpty()) {
                app.root.add(Role.BUTTON, "quiet");
              }
              return ElementSearch.glance(root, query);
            });
    assertThat(found).isPresent();
    assertThat(deadline.hasPassed()).isFalse();
  }

  @Test
  public void memoryNeverChangesAnAnswer() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      Announcing app = new Announcing();
      app.tellsOfHidden = seed % 2 == 0;
      List<FakeNode> nodes = new ArrayList<>(List.of(app.root));
      Element root = app.root.element();
      for (int step = 0; step < 150; step++) {
        change(app, nodes, random);
        Query query = Query.of(Role.BUTTON, "t" + random.nextInt(4));
        query =
            random.nextBoolean() ? query : query.inside(Query.any().where(Attribute.TITLE, "t0"));
        List<Element> all = root.searchAll(query);
        assertThat(root.searchOptional(query))
            .as("seed %s, step %s", seed, step)
            .isEqualTo(
                all.stream()
                    .filter(e -> e.get(Attribute.SHOWING))
                    .findFirst()
                    .or(() -> all.stream().findFirst()));
      }
    }
  }

  private static void change(Announcing app, List<FakeNode> nodes, Random random) {
    FakeNode node = nodes.get(random.nextInt(nodes.size()));
    String title = "t" + random.nextInt(10);
    switch (random.nextInt(7)) {
      case 0 -> app.changes.add(node.with(Attribute.TITLE, title));
      case 1 -> {
        boolean shows = random.nextBoolean();
        node.with(Attribute.SHOWING, shows);
        if (shows && !app.tellsOfHidden) {
          app.changes.add(node);
        }
      }
      case 2 -> Collections.reverse(node.children);
      case 3 -> {
        FakeNode parent = (FakeNode) node.values.get(Attribute.PARENT);
        if (parent != null && random.nextInt(3) == 0) {
          parent.children.remove(node);
        }
      }
      default -> {
        boolean shows = random.nextBoolean();
        FakeNode added = node.add(Role.BUTTON, title).with(Attribute.SHOWING, shows);
        nodes.add(added);
        if (shows || app.tellsOfHidden) {
          app.changes.add(added);
        }
      }
    }
  }
}
