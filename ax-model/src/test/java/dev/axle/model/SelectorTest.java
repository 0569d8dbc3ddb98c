package dev.axle.model;

import static dev.axle.model.Attribute.CHECKED;
import static dev.axle.model.Attribute.ENABLED;
import static dev.axle.model.Attribute.TITLE;
import static dev.axle.model.Attribute.VALUE;
import static dev.axle.model.ParameterizedAttribute.STRING_FOR_RANGE;
import static dev.axle.model.Role.BUTTON;
import static dev.axle.model.Role.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.axle.model.fake.Randoms;
import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SelectorTest {
  private static final List<String> AWKWARD =
      List.of(
          "a", "\"", "'", "\\", "/", "]", ")", ",", " ", "\n", "\0", "\u001b", "\u202e", "é", "😀",
          "\ud83d", "\\E", "#", "$");

  @DataProvider
  Object[][] selectors() {
    Query inbox =
        Query.of(Role.WINDOW, Pattern.compile("Inbox \\(\\d+\\)", Pattern.CASE_INSENSITIVE));
    return new Object[][] {
      {"button[title=\"Add\"]", Query.of(BUTTON, "Add")},
      {
        "window[title=/Inbox \\(\\d+\\)/i] > toolbar button",
        Query.of(BUTTON).inside(Query.of(Role.TOOLBAR).childOf(inbox))
      },
      {
        "row:has(static_text[value=\"Calendar\"])",
        Query.of(ROW).has(Query.of(Role.STATIC_TEXT).where(VALUE, "Calendar"))
      },
      {
        "check_box[checked=true]:not([enabled=false])",
        Query.of(Role.CHECK_BOX).where(CHECKED, true).not(Query.any().where(ENABLED, false))
      },
      {
        "slider[value>=3][value<8]",
        Query.of(Role.SLIDER).where(VALUE, Match.atLeast(3)).where(VALUE, Match.lessThan(8))
      },
      {"text_field[title_ui_element=\"Name\"]", Query.of(Role.TEXT_FIELD).labelledBy("Name")},
      {
        "button[title^=\"Open\"]:nth(2)",
        Query.of(BUTTON).where(TITLE, Match.startsWith("Open")).nth(2)
      },
      {
        "text_area[string_for_range(0,5)=\"Hello\"]",
        Query.of(Role.TEXT_AREA).where(STRING_FOR_RANGE.at(new TextRange(0, 5)), "Hello")
      },
      {"button, row:strict", Query.of(BUTTON).or(Query.of(ROW)).strict()},
      {"row:has(> button)", Query.of(ROW).hasChild(Query.of(BUTTON))},
      {
        "terminal[\"xml-roles\"=\"log\"]",
        Query.of(Role.custom("Terminal")).where(Attribute.custom("xml-roles"), "log")
      },
    };
  }

  @Test(dataProvider = "selectors")
  public void aSelectorMeansTheQueryThatPrintsAsIt(String selector, Query query) {
    assertThat(Query.parse(selector)).isEqualTo(query);
    assertThat(query).hasToString(selector);
  }

  @DataProvider
  Object[][] spellings() {
    return new Object[][] {
      {" AXCheckBox[ IsChecked? = true ] ", "check_box[checked=true]"},
      {"checkBox[checked]", "check_box[checked=true]"},
      {"*[Main Window='a\"b']", "[main_window=\"a\\\"b\"]"},
      {"row>button[title=Add]", "row > button[title=\"Add\"]"},
      {"row:has(> cell > button)", "row:has(> cell:has(> button))"},
    };
  }

  @Test(dataProvider = "spellings")
  public void otherSpellingsMeanTheSame(String spelling, String usual) {
    assertThat(Query.parse(spelling)).hasToString(usual);
  }

  @DataProvider
  Object[][] faults() {
    return new Object[][] {
      {"", 0, "Expected a role"},
      {"buton", 0, "The nearest are button"},
      {"button[titel=\"a\"]", 7, "The nearest are title"},
      {"button[title=\"a]", 13, "no closing \""},
      {"button[title=\"a\"", 16, "Expected ]"},
      {"button[title=/(/]", 15, "Unclosed group"},
      {"button[title=\"C:\\dir\"]", 16, "Write a backslash as"},
      {"slider[value>=\"3\"]", 14, "takes a number"},
      {"button:nth(0)", 11, "from 1 up"},
      {"button:first", 6, "Expected :has"},
      {"button >", 8, "Expected a role"},
      {"[string_for_range(5)=\"a\"]", 1, "START,LENGTH"},
    };
  }

  @Test(dataProvider = "faults")
  public void aFaultHasItsCauseAndPosition(String selector, int position, String cause) {
    SyntaxException fault =
        catchThrowableOfType(SyntaxException.class, () -> Query.parse(selector));
    assertThat(fault).hasMessageContaining(cause).hasMessageContaining("position " + position);
    assertThat(fault.position()).isEqualTo(position);
  }

  @Test
  public void aSelectorPastALimitIsRefused() {
    assertThat(Query.parse(":not(".repeat(63) + "row" + ")".repeat(63)).conditions()).hasSize(1);
    assertThat(Query.parse("row,".repeat(16_000) + "row").toString()).endsWith("row, row");
    for (String deep :
        List.of(":not(".repeat(10_000), "row ".repeat(65), ":has(>".repeat(10_000))) {
      assertThatThrownBy(() -> Query.parse(deep))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("64 levels");
    }
    assertThatThrownBy(() -> Query.parse("a".repeat(65_537)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("65,536");
  }

  @Test
  public void anyQuerySurvivesPrintingAndParsing() {
    for (int seed = 0; seed < 5000; seed++) {
      Randoms random = new Randoms(seed);
      Query query = random.query(3, () -> random.text(AWKWARD, 5));
      assertThat(Query.parse(query.toString())).as("seed %s", seed).isEqualTo(query);
      assertThat(query.toString()).doesNotContain("\n", "\u001b");
    }
  }

  @Test
  public void anyStringParsesOrGivesAPosition() {
    List<String> pieces =
        List.of(
            "row",
            "x",
            "[",
            "]",
            "title",
            "[title=",
            "[value>",
            "=",
            "*",
            "1e999",
            "-",
            "3",
            "(",
            ")",
            ":has(",
            ":nth(",
            ":is(",
            ":not(",
            ":strict",
            ">",
            ",",
            " ",
            "\"",
            "/",
            "\\",
            "\\u",
            "\"a\"]",
            "/a/]",
            "[range_for_line(",
            "😀",
            "İ",
            "_");
    int parsed = 0;
    for (int seed = 0; seed < 40_000; seed++) {
      String text = new Randoms(seed * 7919L).text(pieces, 7);
      Query query;
      try {
        query = Query.parse(text);
      } catch (SyntaxException fault) {
        assertThat(fault.position()).as(text).isBetween(0, text.length());
        continue;
      }
      assertThat(Query.parse(query.toString())).as(text).isEqualTo(query);
      parsed++;
    }
    assertThat(parsed).isGreaterThan(500);
  }
}
