package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.testng.annotations.Test;

@Test(groups = "once", timeOut = 60_000)
public class BoundedPatternTest {
  private static final String ENDLESS = "(.*a){25}$";
  private static final String TITLE = "a".repeat(60) + "!";

  public void aPatternThatBacktracksEndsAtTheDeadlineAndIsNamed() {
    assertThatThrownBy(() -> late(() -> match(ENDLESS).test(TITLE)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("/" + ENDLESS + "/");
  }

  public void manyMatchesThatEachEndShareTheDeadline() {
    FakeApp app = new FakeApp();
    for (int i = 0; i < 20_000; i++) {
      app.root.add(Role.BUTTON, TITLE);
    }
    assertThatThrownBy(
            () -> late(() -> app.root.element().searchAll(Query.parse("[title=/(.*a){3}$/]"))))
        .isInstanceOf(LimitException.class);
  }

  public void aCheapPatternIsNotBlamedForBeingLate() {
    Match cheap = match(".*\\d+ (a|b)");
    late(
        () -> {
          assertThatThrownBy(() -> match(ENDLESS).test(TITLE)).isInstanceOf(LimitException.class);
          assertThat(cheap.test("All 12 b")).isTrue();
          return assertThat(cheap.test(TITLE)).isFalse();
        });
  }

  public void aMissIsNotBlamedOnWhatOnlyItsHintWouldHaveTested() {
    FakeApp app = new FakeApp();
    app.root.add(Role.STATIC_TEXT, TITLE);
    Query query = Query.of(Role.BUTTON, Pattern.compile(ENDLESS));
    assertThatThrownBy(() -> late(() -> app.root.element().search(query)))
        .isInstanceOf(NoMatchException.class);
  }

  public void anInterruptEndsAMatch() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> match(ENDLESS).test(TITLE))
          .isInstanceOf(InterruptedCallException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  public void aRepeatedGroupMatchesALongText() {
    String text = "ab".repeat(50_000);
    assertThat(match("^(a|b)*$").test(text)).isTrue();
    assertThat(match("^(a|b)*$").test(text + "c")).isFalse();
  }

  public void aPatternOfManyOptionalPartsStillMatches() {
    Match optional = match("^" + "x?".repeat(20) + "y$");
    assertThat(optional.test("xy")).isTrue();
    assertThat(optional.test("xz")).isFalse();
  }

  public void aPatternTooDeepToCompileIsNamedBriefly() {
    assertThatThrownBy(
            () -> Query.parse("[title=/" + "(".repeat(30_000) + ")".repeat(30_000) + "/]"))
        .isInstanceOf(LimitException.class)
        .hasMessageMatching("The regular expression /\\({1,200}… has too many parts.*");
  }

  private static Match match(String pattern) {
    return Match.equalTo(Pattern.compile(pattern));
  }

  private static void late(Supplier<Object> work) {
    VerbDeadline.run(Deadline.after(Duration.ZERO), work);
  }
}
