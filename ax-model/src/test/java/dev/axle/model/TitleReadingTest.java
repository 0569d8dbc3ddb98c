package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.selector.Selectors;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class TitleReadingTest {
  @DataProvider
  Object[][] titles() {
    return new Object[][] {
      {Role.BUTTON, "Save\u00a0all", "Save all", true},
      {Role.BUTTON, "Save all", "Save\u202fall", true},
      {Role.ROW, "\u200b Dru\u00adcken\u3000A", "Drucken A", true},
      {Role.BUTTON, "Save\nall", "Save all", true},
      {Role.MENU_ITEM, "Save\tCtrl+S", "Save", true},
      {Role.MENU_ITEM, "New tab Ctrl+Shift+T", "New tab", true},
      {Role.BUTTON, "Bold (Ctrl+B)", "Bold", true},
      {Role.MENU_ITEM, "開く(&O)...\tCtrl+O", "開く...", true},
      {Role.MENU_ITEM, "開く(&O)\tCtrl+O", "開く(O)", true},
      {Role.STATIC_TEXT, "名前 (N):", "名前:", true},
      {Role.BUTTON, "OK(O)", "OK", true},
      {Role.BUTTON, "&Cut && paste", "Cut & paste", true},
      {Role.CHECK_BOX, "Bol_d", "Bold", true},
      {Role.TAB, "<html><b>Tea</b> &amp;<br>cake", "Tea & cake", true},
      {Role.BUTTON, "R&D", "RD", false},
      {Role.BUTTON, "my_file", "myfile", false},
      {Role.BUTTON, "Plan (B)", "Plan", false},
      {Role.BUTTON, "File(s)", "File", false},
      {Role.TAB, "文件(1)", "文件", false},
      {Role.BUTTON, "Send Ctrl+Alt+Del", "Send", false},
      {Role.ROW, "Ada\tLovelace", "Ada", false},
      {Role.CELL, "a&b", "ab", false},
      {Role.BUTTON, "Save\u00a0all", "Saveall", false},
    };
  }

  @Test(dataProvider = "titles")
  public void aTitleMatchesAsItIsReadAndAsItIs(
      Role role, String title, String asked, boolean fits) {
    FakeApp app = new FakeApp();
    Element element = app.root.add(role, title).element();
    Element root = app.root.element();
    assertThat(root.searchOptional(Query.of(role, asked)).isPresent()).isEqualTo(fits);
    assertThat(
            root.searchOptional(Query.of(role).where(Attribute.TITLE, Match.notEqualTo(asked)))
                .isPresent())
        .isEqualTo(!fits);
    assertThat(root.search(Query.of(role, title))).isEqualTo(element);
  }

  @Test
  public void anExactTitleComesBeforeOneThatOnlyReadsTheSame() {
    FakeApp app = new FakeApp();
    Element alike = app.root.add(Role.BUTTON, "Save\tCtrl+S").element();
    Element exact = app.root.add(Role.GROUP, "").add(Role.BUTTON, "Save").element();
    Element root = app.root.element();
    Query save = Query.of(Role.BUTTON, "Save");
    assertThat(List.of(save, save.strict(), save.nth(1))).map(root::search).containsOnly(exact);
    assertThat(root.search(save.nth(2))).isEqualTo(alike);
    assertThat(root.searchAll(save)).containsExactly(exact, alike);
  }

  @Test
  public void aGeneratedSelectorTellsLookAlikesApart() {
    FakeApp app = new FakeApp();
    List<Element> buttons =
        List.of("Save\u00a0all", "Save all", "Save &all", "Save all").stream()
            .map(title -> app.root.add(Role.BUTTON, title).element())
            .toList();
    Snapshot tree = app.root.element().snapshot(Selectors.ATTRIBUTES, Integer.MAX_VALUE);
    Selectors selectors = Selectors.in(tree);
    for (int i = 0; i < buttons.size(); i++) {
      assertThat(app.root.element().searchAll(selectors.shortest(tree.children().get(i))))
          .containsExactly(buttons.get(i));
    }
  }

  @Test
  public void theSpacesOfAFieldAreDataAndThoseOfALabelAreNot() {
    FakeApp app = new FakeApp();
    app.root.add(Role.TEXT_FIELD, "").with(Attribute.VALUE, "1\u00a0000");
    Element label =
        app.root.add(Role.STATIC_TEXT, "").with(Attribute.VALUE, "1\u00a0000").element();
    assertThat(app.root.element().searchAll(Query.parse("[value=\"1 000\"]")))
        .containsExactly(label);
  }

  @DataProvider
  Object[][] lookAlikes() {
    String start = "x".repeat(100);
    return new Object[][] {
      {
        "Don\u2019t save",
        "=\"Don't save\"",
        "character 4 is U+2019 RIGHT SINGLE QUOTATION MARK, not U+0027"
      },
      {"\u0421\u043e\u0440\u0443", "=\"Copy\"", "U+0421 CYRILLIC"},
      {"Open\u2026", "=\"Open...\"", "U+2026"},
      {"Sa\u200dve", "=\"Save\"", "ZERO WIDTH JOINER"},
      {"Save", "=\"Save\ufe0f\"", "the end, not U+FE0F"},
      {"Save  all", "=\"Save all\"", "U+0020 SPACE"},
      {"Send e\u2011mail", "*=\"e-mail\"", "character 7 is U+2011"},
      {"Send e\u2011mail", "=/e-mail$/", "U+2011"},
      {start + " one", "=\"" + start + " two\"", "xx one\", not \"…xxxxxxxxxxx two\""},
    };
  }

  @Test(dataProvider = "lookAlikes")
  public void aHintShowsADifferenceThatCannotBeSeen(String title, String test, String shown) {
    FakeApp app = new FakeApp();
    app.root.add(Role.BUTTON, title);
    assertThatThrownBy(() -> app.root.element().search(Query.parse("button[title" + test + "]")))
        .hasMessageContaining(shown);
  }

  @Test
  public void aHugeSelectorIsShortenedInAnError() {
    FakeApp app = new FakeApp();
    app.root.add(Role.BUTTON, "Save");
    Query huge = Query.of(Role.BUTTON).has(Query.of(Role.IMAGE, "x".repeat(50_000)));
    assertThatThrownBy(() -> app.root.element().search(huge)).message().hasSizeLessThan(1_000);
  }
}
