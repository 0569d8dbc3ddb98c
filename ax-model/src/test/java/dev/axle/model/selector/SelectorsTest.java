package dev.axle.model.selector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.Attribute;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import dev.axle.model.fake.Randoms;
import java.util.List;
import org.testng.annotations.Test;

public class SelectorsTest {
  @Test
  public void namesComeBeforeAncestorsAndAncestorsBeforePositions() {
    FakeApp app = new FakeApp();
    FakeNode window = app.root.add(Role.STANDARD_WINDOW, "notes.txt");
    window.add(Role.TEXT_FIELD, "").with(Attribute.IDENTIFIER, "query");
    for (String name : List.of("Ada", "Bo")) {
      FakeNode row = window.add(Role.ROW, "");
      row.add(Role.STATIC_TEXT, name);
      row.add(Role.BUTTON, "Open");
    }
    window.add(Role.IMAGE, "");
    window.add(Role.IMAGE, "");
    Snapshot root = app.root.element().snapshot(Selectors.ATTRIBUTES, 9);
    Selectors selectors = Selectors.in(root);
    assertThat(root.flatten().stream().skip(1).map(selectors::shortest).map(Query::toString))
        .contains(
            "standard_window",
            "text_field[identifier=\"query\"]",
            "static_text[title=\"Bo\"]",
            "row:has(static_text[title=\"Bo\"]) button[title=\"Open\"]",
            "standard_window image:nth(2)");
  }

  @Test
  public void everySelectorFindsItsElementAndNoOther() {
    for (int seed = 0; seed < 300; seed++) {
      FakeApp app = new Randoms(seed).tree();
      Snapshot root = app.root.element().snapshot(Selectors.ATTRIBUTES, 99);
      Selectors selectors = Selectors.in(root);
      for (Snapshot copy : root.flatten().subList(1, root.flatten().size())) {
        Query query = selectors.shortest(copy);
        assertThat(app.root.element().searchAll(query))
            .as("seed %s: %s", seed, query)
            .containsExactly(copy.element().orElseThrow());
      }
    }
  }
}
