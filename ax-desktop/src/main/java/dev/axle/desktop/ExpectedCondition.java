package dev.axle.desktop;

import dev.axle.model.Element;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The condition that one expectation waits for.
 *
 * @param phrase the words after "to" or "not to", which may depend on what has been observed
 */
record ExpectedCondition(Supplier<String> phrase, Function<Locator, Observation> observe) {
  enum Answer {
    YES,
    NO,
    /** There is no element to test, so neither the condition nor its negation holds. */
    UNKNOWN;

    static Answer of(boolean yes) {
      return yes ? YES : NO;
    }
  }

  /**
   * The result of testing the condition once.
   *
   * @param subject what the trace outlines
   * @param detail more about a failure; it may be costly, and is asked of the last observation only
   */
  record Observation(
      Answer answer,
      String actual,
      @Nullable Element subject,
      List<Locator> matches,
      Supplier<String> detail) {
    static Observation of(boolean yes, String actual, Element subject) {
      return new Observation(
          Answer.of(yes), actual, subject, List.of(), () -> "It is at " + subject.path() + ".");
    }

    static Observation ofNothing(Answer answer, String actual, Supplier<String> detail) {
      return new Observation(answer, actual, null, List.of(), detail);
    }

    Observation withDetail(Supplier<String> detail) {
      return new Observation(answer, actual, subject, matches, detail);
    }

    Observation withMatches(List<Locator> matches) {
      return new Observation(answer, actual, subject, matches, detail);
    }
  }
}
