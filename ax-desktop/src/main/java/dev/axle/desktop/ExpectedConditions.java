package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import dev.axle.desktop.ExpectedCondition.Answer;
import dev.axle.desktop.ExpectedCondition.Observation;
import dev.axle.desktop.internal.snapshot.SnapshotFile;
import dev.axle.desktop.internal.trace.SecretFields;
import dev.axle.desktop.internal.trace.SecretMasker;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Finding;
import dev.axle.model.Match;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.audit.Doctor;
import dev.axle.model.audit.Report;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.element.ElementSearch;
import dev.axle.model.internal.search.AsRead;
import dev.axle.model.internal.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/** Creates the condition of each expectation, with the words for what it observes. */
final class ExpectedConditions {
  private static final int MOST_LISTED = 10;
  private static final String NO_ELEMENT = "no such element";
  private static final Query BELOW_A_CHILD = Query.any().childOf(Query.any());

  /** A value, and the attribute that it came from. */
  private record Reading(Attribute<?> attribute, Optional<?> value) {}

  private ExpectedConditions() {}

  static ExpectedCondition exists() {
    return new ExpectedCondition(
        () -> "exist",
        locator ->
            locator
                .elementNow()
                .map(found -> Observation.of(true, ElementRegistry.label(found), found))
                .orElseGet(
                    () ->
                        Observation.ofNothing(
                            Answer.NO, NO_ELEMENT, () -> explainMissing(locator))));
  }

  static ExpectedCondition count(int wanted) {
    checkArgument(wanted >= 0, "A count cannot be negative: %s", wanted);
    return new ExpectedCondition(
        () -> "have " + matches(wanted),
        locator -> {
          List<Locator> all =
              locator.all().stream()
                  .filter(each -> !(locator.chain instanceof LocatorChain.Fixed) || each.exists())
                  .toList();
          Supplier<String> detail =
              () ->
                  all.isEmpty()
                      ? explainMissing(locator)
                      : list(
                          "The matches are", all.stream().map(each -> each.chain.root()).toList());
          return Observation.ofNothing(Answer.of(all.size() == wanted), matches(all.size()), detail)
              .withMatches(all);
        });
  }

  static ExpectedCondition child(Query query) {
    return below(
        "have a child " + Texts.shorten(query),
        query.not(BELOW_A_CHILD),
        parent ->
            parent
                .searchOptional(query)
                .map(deeper -> "One further down fits: " + deeper.path() + ".")
                .orElseGet(() -> list("Its children are", parent.children())));
  }

  static ExpectedCondition descendant(Query query) {
    return below(
        "have a descendant " + Texts.shorten(query),
        query,
        root -> missOf(() -> ElementSearch.require(root, query, null)));
  }

  static ExpectedCondition attribute(Attribute<?> attribute, Object expected) {
    return value(
        attribute.name(),
        expected,
        AsRead.isContent(attribute),
        element -> new Reading(attribute, element.getOptional(attribute)));
  }

  static ExpectedCondition text(Object expected) {
    return value(
        "text",
        expected,
        true,
        element -> {
          String text = element.text();
          return new Reading(
              text.equals(element.title()) ? Attribute.TITLE : Attribute.VALUE, Optional.of(text));
        });
  }

  static ExpectedCondition state(Attribute<Boolean> state) {
    return ofElement(
        () -> "be " + state,
        element ->
            element
                .getOptional(state)
                .map(on -> Observation.of(on, state + "=" + on, element))
                .orElseGet(() -> Observation.of(false, "it has no " + state, element)));
  }

  static ExpectedCondition snapshot(SnapshotFile expected, Path file) {
    return ofElement(
        () -> "match the snapshot " + file,
        element -> {
          Snapshot tree = element.snapshot(expected.attributes(), Integer.MAX_VALUE);
          boolean fits = expected.fits(tree);
          return Observation.of(
                  fits,
                  fits
                      ? "the same tree"
                      : expected.isEmpty() ? "the file is missing or empty" : "another tree",
                  element)
              .withDetail(
                  () ->
                      expected.diff(tree)
                          + "\nIf the application is right, run with -D"
                          + Expectation.UPDATE_PROPERTY
                          + "=true.");
        });
  }

  static ExpectedCondition accessible(Doctor doctor) {
    return ofElement(
        () -> "be accessible",
        element -> {
          Report report = doctor.audit(element);
          return Observation.of(report.findings().isEmpty(), report.summary(), element)
              .withDetail(
                  () -> report.findings().stream().map(Finding::toString).collect(joining("\n")));
        });
  }

  private static ExpectedCondition ofElement(
      Supplier<String> phrase, Function<Element, Observation> observe) {
    return new ExpectedCondition(
        phrase,
        locator ->
            locator
                .elementNow()
                .map(observe)
                .orElseGet(
                    () ->
                        Observation.ofNothing(
                            Answer.UNKNOWN, NO_ELEMENT, () -> explainMissing(locator))));
  }

  private static ExpectedCondition below(
      String phrase, Query query, Function<Element, String> explainMiss) {
    return ofElement(
        () -> phrase,
        root ->
            root.searchOptional(query)
                .map(found -> Observation.of(true, ElementRegistry.label(found), found))
                .orElseGet(
                    () ->
                        Observation.of(false, "it has none", root)
                            .withDetail(() -> explainMiss.apply(root))));
  }

  /** What is expected of a secure field's text is a password too, typed or not. */
  private static ExpectedCondition value(
      String name, Object expected, boolean readsText, Function<Element, Reading> reader) {
    Match match = expected instanceof Match given ? given : Match.equalTo(expected);
    boolean mayBeSecret = readsText && !match.operand().equals("");
    AtomicBoolean secret = new AtomicBoolean(mayBeSecret);
    ExpectedCondition condition =
        ofElement(
            () -> "have " + name + (secret.get() ? "=" + SecretMasker.MASK : Texts.shorten(match)),
            element -> {
              secret.set(mayBeSecret && SecretFields.isSecure(element));
              Reading reading = reader.apply(element);
              Optional<?> actual = reading.value();
              boolean passes =
                  AsRead.passes(match, element.role(), reading.attribute(), actual.orElse(null));
              Observation observation =
                  Observation.of(
                      passes,
                      actual.map(value -> name + "=" + show(value)).orElse("it has no " + name),
                      element);
              return secret.get()
                  ? observation.withDetail(
                      () ->
                          "A secure field's text cannot be read. Expect its number_of_characters instead.")
                  : observation.withDetail(
                      () -> contrast(passes, match, actual) + observation.detail().get());
            });
    return new ExpectedCondition(
        condition.phrase(),
        locator -> {
          secret.set(mayBeSecret && locator.toString().startsWith(Role.SECURE_TEXT_FIELD.name()));
          return condition.observe().apply(locator);
        });
  }

  private static String contrast(boolean passes, Match match, Optional<?> actual) {
    String remark = passes ? "" : AsRead.contrast(match, actual.orElse(null));
    return remark.isEmpty() ? "" : "The two differ" + remark + ".\n";
  }

  private static String show(Object value) {
    if (value instanceof List<?> items) {
      return items.stream()
          .limit(MOST_LISTED)
          .map(ExpectedConditions::show)
          .collect(joining(", ", "[", items.size() > MOST_LISTED ? ", …]" : "]"));
    }
    return value instanceof Element element
        ? ElementRegistry.label(element)
        : value instanceof String text
            ? Texts.quote(text)
            : Texts.escapeControls(Attribute.format(value));
  }

  private static String list(String heading, List<Element> elements) {
    return heading + " " + show(elements) + ".";
  }

  private static String matches(int count) {
    return count + (count == 1 ? " match" : " matches");
  }

  private static String explainMissing(Locator locator) {
    Element root = locator.chain.root();
    return root.exists()
        ? missOf(() -> locator.chain.require(Deadline.after(locator.timeout())))
        : ElementRegistry.label(root) + " has gone.";
  }

  private static String missOf(Supplier<Element> search) {
    try {
      return "It came just too late: " + ElementRegistry.label(search.get()) + ".";
    } catch (NoMatchException miss) {
      return String.valueOf(miss.getMessage());
    }
  }
}
