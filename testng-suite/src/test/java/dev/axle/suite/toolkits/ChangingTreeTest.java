package dev.axle.suite.toolkits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Whatever makes a search fast, its answer is that of a plain fresh walk. */
public class ChangingTreeTest extends OnOneDesktop {
  /** Enough for a search to take a copy of the whole tree. */
  private static final int ROWS = 30;

  private static final int STEPS = Integer.getInteger("axle.test.steps", 24);
  private static final List<String> NAMES = List.of("a", "b", "1", "9", "17", "23", "29", "30");

  private record Button(Element element, String title, boolean showing) {}

  @DataProvider
  Object[][] toolkits() {
    return SampleToolkit.among(
        SampleToolkit.GTK3,
        SampleToolkit.GTK4,
        SampleToolkit.QT5,
        SampleToolkit.QT6,
        SampleToolkit.CHROMIUM,
        SampleToolkit.FIREFOX);
  }

  @Test(dataProvider = "toolkits")
  public void searchesBetweenSeededChangesEqualAPlainWalk(SampleToolkit toolkit) {
    Random random = new Random(toolkit.name().hashCode());
    List<String> rows =
        new ArrayList<>(IntStream.rangeClosed(1, ROWS).mapToObj(Integer::toString).toList());
    try (TestApp application = toolkit.launch(desktop, "rows", "" + ROWS)) {
      Element root = application.content().element();
      for (int step = 0; step < STEPS; step++) {
        String command = change(rows, random);
        application.command(command);
        List<Button> before = awaitRows(root, rows);
        Map<String, Optional<Element>> found = new LinkedHashMap<>();
        NAMES.forEach(
            name -> found.put(name, root.searchOptional(Query.of(Role.BUTTON, "Button " + name))));
        assertThat(root.searchAll(Query.parse("button[title^=\"Button \"]")))
            .as("all, after step %s: %s", step, command)
            .isEqualTo(before.stream().map(Button::element).toList());
        // What is showing follows at the toolkit's next layout, which may come at any moment.
        if (!found.equals(firstOfEachName(before))) {
          assertThat(found)
              .as("after step %s: %s", step, command)
              .isEqualTo(firstOfEachName(plainWalk(root)));
        }
      }
    }
  }

  @DataProvider
  Object[][] qt() {
    return SampleToolkit.among(SampleToolkit.QT5, SampleToolkit.QT6);
  }

  @Test(dataProvider = "qt")
  public void aHiddenMatchLosesToAnEarlierNamesakeThatCameUnannounced(SampleToolkit toolkit) {
    try (TestApp application = toolkit.launch(desktop, "rows", "" + ROWS)) {
      Element root = application.content().element();
      Query query = Query.of(Role.BUTTON, "Button " + ROWS);
      Element scrolledOut = root.search(query);
      assertThat(root.search(query)).isEqualTo(scrolledOut);
      application.command("hidden " + ROWS);
      assertThat(root.search(query))
          .isEqualTo(plainWalk(root).get(0).element())
          .isNotEqualTo(scrolledOut);
    }
  }

  private static String change(List<String> rows, Random random) {
    // Near the top, a new namesake is showing and comes first, so it must win over the old one.
    int index = random.nextInt(random.nextBoolean() ? 3 : rows.size());
    int other = random.nextInt(rows.size());
    String name = random.nextInt(4) > 0 ? NAMES.get(random.nextInt(NAMES.size())) : "x" + other;
    int searched = rows.indexOf(NAMES.get(random.nextInt(NAMES.size())));
    int victim = searched >= 0 ? searched : index;
    switch (random.nextInt(4)) {
      case 0 -> {
        rows.add(index, name);
        return "insert " + index + " " + name;
      }
      case 1 -> {
        rows.remove(victim);
        return "remove " + victim;
      }
      case 2 -> {
        rows.add(other, rows.remove(victim));
        return "move " + victim + " " + other;
      }
      default -> {
        rows.set(index, name);
        return "rename " + index + " " + name;
      }
    }
  }

  /** A browser's tree follows its page a moment later. */
  private static List<Button> awaitRows(Element root, List<String> rows) {
    List<String> titles = rows.stream().map(name -> "Button " + name).toList();
    return ChangeWaiter.until(
            root,
            Deadline.after(AppLog.PATIENCE),
            () ->
                Optional.of(plainWalk(root))
                    .filter(walk -> walk.stream().map(Button::title).toList().equals(titles)))
        .orElseThrow(
            () -> new AssertionError("The buttons are " + plainWalk(root) + ", not " + titles));
  }

  /** Breadth first through the back end's plain reads, which use no copy and no memory. */
  private static List<Button> plainWalk(Element root) {
    Backend backend = ElementRegistry.nodeOf(root).backend();
    ElementRegistry elements = new ElementRegistry("plain walk");
    List<Button> buttons = new ArrayList<>();
    for (List<? extends Node> level = List.of(ElementRegistry.nodeOf(root)); !level.isEmpty(); ) {
      level =
          backend.children(level).stream().flatMap(children -> children.nodes().stream()).toList();
      AttributeBatch read =
          backend.read(level, List.of(Attribute.ROLE, Attribute.TITLE, Attribute.SHOWING));
      for (int i = 0; i < level.size(); i++) {
        if (Role.BUTTON.equals(read.get(i, Attribute.ROLE))
            && read.get(i, Attribute.TITLE) instanceof String title
            && title.startsWith("Button ")) {
          buttons.add(
              new Button(
                  elements.wrap(level.get(i)),
                  title,
                  Boolean.TRUE.equals(read.get(i, Attribute.SHOWING))));
        }
      }
    }
    return buttons;
  }

  private static Map<String, Optional<Element>> firstOfEachName(List<Button> buttons) {
    Map<String, Optional<Element>> first = new LinkedHashMap<>();
    for (String name : NAMES) {
      List<Button> named =
          buttons.stream().filter(button -> button.title().equals("Button " + name)).toList();
      first.put(
          name,
          named.stream()
              .filter(Button::showing)
              .findFirst()
              .or(() -> named.stream().findFirst())
              .map(Button::element));
    }
    return first;
  }
}
