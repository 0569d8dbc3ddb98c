package dev.axle.model;

import static dev.axle.model.Role.BUTTON;
import static dev.axle.model.Role.GROUP;
import static dev.axle.model.Role.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import java.util.List;
import java.util.stream.LongStream;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class SearchTest {
  private FakeApp app;
  private FakeNode window;

  @BeforeMethod
  void openAWindow() {
    app = new FakeApp();
    window = app.root.add(Role.STANDARD_WINDOW, "Inbox");
  }

  @Test
  public void theNumberOfBatchesDoesNotGrowWithTheNumberOfElements() {
    for (int i = 0; i < 500; i++) {
      FakeNode row = window.add(ROW, "");
      row.add(Role.STATIC_TEXT, "Item " + i);
      row.add(BUTTON, "Open");
    }
    Element found = app.root.element().search(Query.parse("row:has([title=\"Item 499\"]) button"));
    assertThat(app.batches.get()).isLessThan(15);
    assertThat(found).isEqualTo(window.children.get(499).children.get(1).element());
  }

  @Test
  public void aFailedSearchShowsThePathAndTheNearestElements() {
    FakeNode toolbar = window.add(GROUP, "").add(Role.TOOLBAR, "");
    toolbar.add(BUTTON, "Quit");
    toolbar.add(BUTTON, "Save");
    toolbar.add(Role.MENU_ITEM, "Sve");
    assertThatThrownBy(() -> toolbar.element().search(Query.of(BUTTON, "Sve")))
        .isInstanceOf(NoMatchException.class)
        .hasMessage(
            """
            No match for button[title="Sve"] in application "Fake" > standard_window "Inbox" > toolbar.
            Did you mean button "Save"? The nearest:
              button "Save": its title is "Save"
              menu_item "Sve": it is no button
              button "Quit": its title is "Quit\"""");
  }

  @Test
  public void aFailedSearchSaysWhatItDidNotEnter() {
    window.add(Role.TABLE, "Sheet").partial = true;
    assertThatThrownBy(() -> window.element().search(Query.parse("gizmo")))
        .hasMessageContainingAll(
            "Its roles are table.",
            "gizmo is no role that Axle knows",
            "table \"Sheet\" has over 10,000");
  }

  @Test
  public void aStrictQueryRefusesASecondMatch() {
    window.add(BUTTON, "Yes");
    window.add(BUTTON, "No");
    assertThat(window.element().search(Query.of(BUTTON, "No").strict()).title()).isEqualTo("No");
    assertThatThrownBy(() -> window.element().search(Query.of(BUTTON).strict()))
        .isInstanceOf(NoMatchException.class)
        .hasMessageContainingAll("2 elements fit", "button \"Yes\"", "button \"No\"");
  }

  @Test
  public void textIsComparedWithTheTextOfAnElement() {
    window
        .add(Role.TEXT_FIELD, "")
        .with(Attribute.TITLE_UI_ELEMENT, window.add(Role.STATIC_TEXT, "City"));
    FakeNode name =
        window
            .add(Role.TEXT_FIELD, "")
            .with(Attribute.TITLE_UI_ELEMENT, window.add(Role.STATIC_TEXT, "Name"));
    assertThat(window.element().searchAll(Query.any().labelledBy("Name")))
        .containsExactly(name.element());
  }

  @Test
  public void aPredicateSeesOnlyTheCandidatesThatAreLeft() {
    window.add(ROW, "");
    window.add(BUTTON, "long");
    window.add(BUTTON, "no");
    Query longTitle =
        Query.of(BUTTON).satisfying("long", button -> 12 / button.title().length() < 4);
    assertThat(window.element().searchAll(longTitle))
        .extracting(Element::title)
        .containsExactly("long");
  }

  @Test
  public void aCycleAndAVanishedElementArePassedOver() {
    FakeNode group = window.add(GROUP, "");
    group.children.addAll(List.of(window, group, app.root));
    group.add(BUTTON, "Gone").gone = true;
    group.add(BUTTON, "Here");
    assertThat(app.root.element().searchAll(Query.any()))
        .extracting(Element::title)
        .containsExactly("Inbox", "", "Here");
    assertThat(app.root.element().snapshot().flatten()).hasSize(4);
  }

  @Test
  public void aTreeMayBeTwoThousandDeepAndNoMore() {
    FakeNode deepest = window;
    for (int depth = 2; depth <= 2000; depth++) {
      deepest = deepest.add(GROUP, "");
    }
    Snapshot copy = app.root.element().snapshot();
    assertThat(Snapshot.fromJson(copy.toJson()).equals(copy)).isTrue();
    deepest.add(BUTTON, "Too deep");
    assertThatThrownBy(() -> app.root.element().search(Query.of(BUTTON)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("2,000");
  }

  @Test
  public void anEndlessTreeIsRefusedAtAMillionElements() {
    record Numbered(Backend backend, long number) implements Node {}
    FakeApp endless =
        new FakeApp() {
          @Override
          public List<ChildList> children(List<? extends Node> nodes) {
            return nodes.stream()
                .<Long>map(node -> node instanceof Numbered numbered ? numbered.number() : 1L)
                .map(
                    n ->
                        new ChildList(
                            LongStream.range(0, 10)
                                .mapToObj(i -> new Numbered(this, n * 10 + i))
                                .toList(),
                            false))
                .toList();
          }
        };
    assertThatThrownBy(() -> endless.root.element().searchAll(Query.any()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("1,000,000");
  }

  @Test
  public void aSearchHonoursAnInterrupt() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> window.element().search(Query.any()))
        .isInstanceOf(InterruptedCallException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
