package dev.axle.model;

import java.util.Locale;
import java.util.Optional;

/**
 * One thing that keeps somebody from using an element, as the accessibility doctor found it.
 *
 * @param rule the rule's id, such as {@code unnamed-control}
 * @param wcag the number of the WCAG 2.2 success criterion, where one applies
 * @param selector finds the element from its application; empty for the root of the tree
 * @param problem what is wrong, as a sentence
 * @param cure what to do, in the API of the element's toolkit
 * @param element the element as it was then
 */
public record Finding(
    String rule,
    Severity severity,
    Optional<String> wcag,
    String selector,
    String problem,
    String cure,
    Snapshot element) {
  /** How much a finding matters. Either kind fails an audit. */
  public enum Severity {
    /** It makes the element harder to use. */
    WARNING,
    /** It keeps some people from using the element. */
    ERROR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Three lines: the rule and the selector, the problem, and the cure. */
  @Override
  public String toString() {
    return "%s %s%s: %s\n  %s\n  Cure: %s"
        .formatted(
            severity,
            rule,
            wcag.map(number -> " (WCAG " + number + ")").orElse(""),
            selector.isEmpty() ? element.role() : selector,
            problem,
            cure);
  }
}
