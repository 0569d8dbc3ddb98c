package dev.axle.model;

import dev.axle.model.internal.text.Names;
import dev.axle.model.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The known terms of one kind. Filled while that kind's class is initialised, then only read. */
final class TermRegistry<T extends Term> {
  private static final List<String> OPTIONAL_PREFIXES = List.of("ax", "is", "axis");

  private final String kind;
  private final Map<String, T> byKey = new LinkedHashMap<>();

  TermRegistry(String kind) {
    this.kind = kind;
  }

  <S extends T> S add(S term) {
    byKey.put(Names.key(term.name()), term);
    return term;
  }

  List<T> all() {
    return List.copyOf(byKey.values());
  }

  @Nullable T exactly(String name) {
    return byKey.get(Names.key(name));
  }

  @Nullable T find(String name) {
    String key = Names.key(name);
    for (String prefix : OPTIONAL_PREFIXES) {
      if (!byKey.containsKey(key) && key.startsWith(prefix)) {
        T term = byKey.get(key.substring(prefix.length()));
        if (term != null) {
          return term;
        }
      }
    }
    return byKey.get(key);
  }

  T get(String name) {
    T term = find(name);
    if (term == null) {
      throw new SyntaxException(unknown(name), 0);
    }
    return term;
  }

  /** Whether an unknown name is so near a known one that it is more likely a slip. */
  boolean isMisspelling(String name) {
    String key = Names.key(name);
    int allowed = key.length() <= 5 ? 1 : 2;
    return find(name) == null
        && byKey.keySet().stream().anyMatch(known -> Names.edits(key, known) <= allowed);
  }

  String unknown(String name) {
    List<String> names = byKey.values().stream().map(Term::name).toList();
    return "Unknown %s %s. The nearest are %s."
        .formatted(kind, Texts.quoteBriefly(name), String.join(", ", Names.nearest(name, names)));
  }
}
