package dev.axle.model.audit;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.CharMatcher;
import dev.axle.model.SyntaxException;
import dev.axle.model.internal.TextFiles;
import dev.axle.model.internal.text.JsonFaults;
import dev.axle.model.internal.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** The findings that are known and may pass. Each entry excuses one finding. */
final class Baseline {
  static final Baseline EMPTY = new Baseline(List.of());

  private static final String FORMAT = "axle-audit-baseline";
  private static final int VERSION = 1;

  private record Entry(String rule, String place, String selector) {
    Entry {
      // An editor or a paste may have changed the kind of a space.
      place = CharMatcher.whitespace().collapseFrom(place, ' ');
    }

    static Entry of(KeyedFinding found) {
      return new Entry(found.finding().rule(), found.place(), found.finding().selector());
    }

    boolean isLike(Entry other) {
      return rule.equals(other.rule) && place.equals(other.place);
    }
  }

  private final List<Entry> entries;

  private Baseline(List<Entry> entries) {
    this.entries = entries;
  }

  static Baseline read(Path file) {
    JsonNode json;
    try {
      json =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(TextFiles.read(file));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
      throw new SyntaxException(
          "%s%s: this is not JSON: %s. Mend it, or save the baseline again."
              .formatted(
                  file,
                  at.getLineNr() < 1 ? "" : ", line " + at.getLineNr(),
                  JsonFaults.describe(e)),
          (int) Math.max(0, at.getCharOffset()));
    }
    int version = json.path("format").asText().equals(FORMAT) ? json.path("version").asInt() : 0;
    if (version < 1 || (version == VERSION && !json.path("findings").isArray())) {
      throw new SyntaxException(
          file + " is no audit baseline. `ax doctor APP --save-baseline FILE` writes one.", 0);
    }
    if (version > VERSION) {
      throw new SyntaxException(
          "%s has format version %s, and this release reads version %s. Use a later Axle."
              .formatted(file, version, VERSION),
          0);
    }
    List<Entry> entries = new ArrayList<>();
    for (JsonNode entry : json.path("findings")) {
      if (!entry.path("rule").isTextual() || !entry.path("place").isTextual()) {
        throw new SyntaxException(
            "%s: finding %s needs a \"rule\" and a \"place\" as text."
                .formatted(file, entries.size() + 1),
            0);
      }
      entries.add(new Entry(text(entry, "rule"), text(entry, "place"), text(entry, "selector")));
    }
    return new Baseline(entries);
  }

  static void write(Path file, List<KeyedFinding> keyed) {
    ObjectNode json = ReportJson.document(FORMAT, VERSION);
    ArrayNode findings = json.putArray("findings");
    keyed.stream()
        .filter(KeyedFinding::isExcusable)
        .map(Entry::of)
        .sorted(Comparator.comparing(Entry::rule).thenComparing(Entry::place))
        .forEach(
            entry ->
                findings
                    .addObject()
                    .put("rule", entry.rule())
                    .put("place", entry.place())
                    .put("selector", entry.selector()));
    TextFiles.write(file, json.toPrettyString() + "\n");
  }

  /** Among findings of one rule and place, the selector tells which are the old ones. */
  Report sort(List<KeyedFinding> keyed, int examined) {
    List<Entry> unused = new ArrayList<>(entries);
    List<KeyedFinding> known = new ArrayList<>();
    List<KeyedFinding> others = excuse(keyed, unused, Entry::equals, known);
    return new Report(excuse(others, unused, Entry::isLike, known), known, examined);
  }

  private static List<KeyedFinding> excuse(
      List<KeyedFinding> keyed,
      List<Entry> unused,
      BiPredicate<Entry, Entry> same,
      List<KeyedFinding> known) {
    List<KeyedFinding> others = new ArrayList<>();
    for (KeyedFinding found : keyed) {
      Entry wanted = Entry.of(found);
      boolean excused =
          found.isExcusable()
              && unused.stream()
                  .filter(entry -> same.test(entry, wanted))
                  .findFirst()
                  .map(unused::remove)
                  .orElse(false);
      (excused ? known : others).add(found);
    }
    return others;
  }

  private static String text(JsonNode entry, String field) {
    return Texts.normalize(entry.path(field).asText());
  }
}
