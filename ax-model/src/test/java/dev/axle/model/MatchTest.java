package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class MatchTest {
  @DataProvider
  Object[][] cases() {
    return new Object[][] {
      {Match.equalTo("caf\u00e9"), " \u200ecafe\u0301\u00a0", "cafe"},
      {Match.equalTo(42), "42", "42 apples"},
      {Match.equalTo("3"), 3.0, 3.5},
      {Match.equalTo(true), true, false},
      {Match.equalTo(Role.BUTTON), Role.TOGGLE_BUTTON, Role.ROW},
      {Match.equalTo(new Point(1, 2)), new Point(1, 2), new Point(2, 1)},
      {Match.equalTo("press"), List.of(Action.RAISE, Action.PRESS), List.of(Action.RAISE)},
      {Match.equalTo(Pattern.compile("\\d+ contacts")), "All 12 contacts", "no contacts"},
      {Match.equalTo(Pattern.compile("a.b/", Pattern.LITERAL)), "a.b/", "axb/"},
      {Match.equalTo(Pattern.compile("É", Pattern.CASE_INSENSITIVE)), "é", "e"},
      {Match.notEqualTo("a"), "b", "a"},
      {Match.contains("n f"), "Open file", "Openfile"},
      {Match.startsWith("Open "), " Open file", "Opener"},
      {Match.endsWith("file"), "Open file\n", "file a"},
      {Match.atLeast(3), 3.0, 2.9},
      {Match.atMost(3), "3", "three"},
      {Match.greaterThan(3), 4, 3},
      {Match.lessThan(3), -1.0, 3.0},
    };
  }

  @Test(dataProvider = "cases")
  public void passesOneValueButNotTheOtherAndNeverAMissingOne(
      Match match, Object passing, Object failing) {
    assertThat(match.test(passing)).isTrue();
    assertThat(match.test(failing)).isFalse();
    assertThat(match.test(null)).isFalse();
  }
}
