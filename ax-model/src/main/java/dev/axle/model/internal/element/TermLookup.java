package dev.axle.model.internal.element;

import dev.axle.model.SyntaxException;
import dev.axle.model.Term;
import dev.axle.model.internal.text.Names;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds an attribute or an action by name, among Axle's and then among an element's own. */
final class TermLookup {
  private TermLookup() {}

  static <T extends Term> T named(
      LiveElement element, String name, Function<String, T> known, Supplier<List<T>> own) {
    try {
      return known.apply(name);
    } catch (SyntaxException unknown) {
      List<T> offered = own.get();
      return offered.stream()
          .filter(term -> Names.key(term.name()).equals(Names.key(name)))
          .findFirst()
          .orElseThrow(
              () ->
                  new SyntaxException(
                      "%s %s has: %s."
                          .formatted(
                              unknown.getMessage(),
                              element.label(),
                              offered.isEmpty() ? "none" : Names.list(offered)),
                      0));
    }
  }
}
