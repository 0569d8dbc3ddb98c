package dev.axle.desktop;

import dev.axle.model.Element;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one expectation asks.
 *
 * @param wish the words after "to" or "not to", which may depend on what the looks have shown
 */
record ExpectedCondition(Supplier<String> wish, Function<Locator, Sight> look) {
  enum Answer {
    YES,
    NO,
    /** There is nothing to ask it of, so neither the check nor its negation holds. */
    UNKNOWN;

    static Answer of(boolean yes) {
      return yes ? YES : NO;
    }
  }

  /**
   * The result of one look.
   *
   * @param subject what the trace outlines
   * @param detail more about a failure; it may be costly, and is asked of the last look only
   */
  record Sight(
      Answer answer,
      String actual,
      @Nullable Element subject,
      List<Locator> matches,
      Supplier<String> detail) {
    static Sight of(boolean yes, String actual, Element subject) {
      return new Sight(
          Answer.of(yes), actual, subject, List.of(), () -> "It is at " + subject.path() + ".");
    }

    static Sight ofNothing(Answer answer, String actual, Supplier<String> detail) {
      return new Sight(answer, actual, null, List.of(), detail);
    }

    Sight withDetail(Supplier<String> detail) {
      return new Sight(answer, actual, subject, matches, detail);
    }

    Sight withMatches(List<Locator> matches) {
      return new Sight(answer, actual, subject, matches, detail);
    }
  }
}
