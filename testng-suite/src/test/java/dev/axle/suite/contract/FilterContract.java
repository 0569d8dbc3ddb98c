package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.Attribute;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;

/** One selector finds the same elements everywhere. */
final class FilterContract extends Contract {

  @Covers("equality")
  void ignoresOuterSpaceAndDirectionMarks() {
    assertFinds("button[title=\" \u200eAdd \"]", "Add");
  }

  @Covers("regular expression")
  void isFoundInTheText() {
    assertFinds("button[title=/^item [12]0$/i]", "Item 10", "Item 20");
  }

  @Covers("contains")
  void findsAPart() {
    assertFinds("button[title*=\"ove ro\"]", "Remove row");
  }

  @Covers("starts with")
  void findsAPrefix() {
    assertFinds("button[title^=\"Item 4\"]", "Item 4", "Item 40");
  }

  @Covers("ends with")
  void findsASuffix() {
    assertFinds("button[title$=\" row\"]", "Add row", "Remove row");
  }

  @Covers("not equal")
  void findsTheOthers() {
    assertFinds("radio_button[title!=\"Small\"]", "Large");
  }

  @Covers("number range")
  void comparesNumbers() {
    assertFinds("slider[value>=3][value<8]", "Volume");
    assertFinds("slider[value>3]");
  }

  @Covers("parameterized value")
  void comparesAtAParameter() {
    assertFinds("text_area[string_for_range(0,5)=\"Hello\"]", "Notes");
  }

  @Covers("element-valued attribute")
  void comparesWithThatElementsText() {
    assertFinds("text_field[title_ui_element=\"Name\"]", "Name");
  }

  @Covers("missing attribute")
  void isNoMatch() {
    assertFinds("button[min_value>=0]");
    assertFinds("slider[checked=false]");
  }

  @Covers("has descendant")
  void looksToAnyDepth() {
    assertThat(
            content
                .find("table:has(row:has(cell[title=\"Calendar\"]))")
                .strict()
                .get(Attribute.TITLE))
        .isEqualTo("Folders");
    assertThat(
            content
                .find("row:has(static_text[value=\"Calendar\"])")
                .strict()
                .cellInColumn("Items")
                .text())
        .isEqualTo("3");
  }

  @Covers("has child")
  void looksOneLevelDown() {
    Query cell = Query.of(Role.CELL, "Calendar");
    assertThat(content.find(Query.any().hasChild(cell)).strict().element())
        .isEqualTo(folder("Calendar").element());
  }

  @Covers("ancestor")
  void narrowsToASubtree() {
    assertFinds("toolbar button[title^=\"Add\"]", "Add row");
    assertFinds("menu_bar > menu_item", "File", "View");
  }

  @Covers("and")
  void needsBoth() {
    assertFinds("radio_button[checked=true][enabled=true]", "Small");
  }

  @Covers("or")
  void takesEither() {
    assertFinds("slider, stepper", "Volume", "Quantity");
  }

  @Covers("not")
  void leavesOut() {
    assertFinds("button[title=/^(Add|Locked)$/]:not([enabled=false])", "Add");
  }

  @Covers("nth")
  void countsFromOne() {
    assertFinds("button[title=/^Item \\d/]:nth(2)", "Item 2");
  }

  @Covers("predicate")
  void isAskedOfEachCandidate() {
    Query unchecked =
        Query.of(Role.RADIO_BUTTON).satisfying("is off", radio -> !radio.get(Attribute.CHECKED));
    assertThat(titles(content.element().searchAll(unchecked))).containsExactly("Large");
  }

  @Covers("strict")
  void makesASecondMatchAnError() {
    assertThatThrownBy(() -> content.element().search(Query.of(Role.RADIO_BUTTON).strict()))
        .isInstanceOf(NoMatchException.class)
        .hasMessageContainingAll("Small", "Large");
  }

  @Covers("failed search")
  void showsThePathAndTheNearestElements() {
    assertThatThrownBy(
            () -> find(Role.TOOLBAR, "Tools").element().search(Query.of(Role.BUTTON, "Add rw")))
        .isInstanceOf(NoMatchException.class)
        .hasMessageContainingAll(
            "Add rw", "application", "toolbar \"Tools\"", "button \"Add row\"");
  }

  private void assertFinds(String selector, String... titles) {
    assertThat(titles(content.element().searchAll(Query.parse(selector))))
        .as(selector)
        .containsExactlyInAnyOrder(titles);
  }
}
