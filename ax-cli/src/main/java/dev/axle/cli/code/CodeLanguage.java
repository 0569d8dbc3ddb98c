package dev.axle.cli.code;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Term;
import dev.axle.model.internal.text.Texts;
import dev.axle.model.selector.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A language that {@code ax} writes code in. In that code the application is {@code app}. */
public enum CodeLanguage {
  KOTLIN {
    @Override
    public String literal(String text) {
      return Texts.quote(text).replace("$", "\\$");
    }

    @Override
    String search(Role role, List<Condition> filters) {
      return describe(role, filters);
    }

    @Override
    String describe(Role role, List<Condition> filters) {
      String function = camelCase(role);
      if (filters.isEmpty() || title(filters).isPresent()) {
        return function + "(" + title(filters).map(this::literal).orElse("") + ")";
      }
      return filters.stream().map(this::filter).collect(joining("; ", function + " { ", " }"));
    }

    @Override
    String compare(Attribute<?> attribute, String text) {
      return camelCase(attribute) + " = " + literal(text);
    }
  },

  JAVA {
    @Override
    public String literal(String text) {
      return Texts.quote(text);
    }

    @Override
    String search(Role role, List<Condition> filters) {
      boolean isShort = filters.isEmpty() || title(filters).isPresent();
      return "find(" + (isShort ? roleAndTitle(role, filters) : describe(role, filters)) + ")";
    }

    @Override
    String describe(Role role, List<Condition> filters) {
      String more =
          title(filters).isPresent()
              ? ""
              : filters.stream().map(each -> "." + filter(each)).collect(joining());
      return "Query.of(" + roleAndTitle(role, filters) + ")" + more;
    }

    @Override
    String compare(Attribute<?> attribute, String text) {
      return "where(Attribute." + constant(attribute) + ", " + literal(text) + ")";
    }

    private String roleAndTitle(Role role, List<Condition> filters) {
      return "Role."
          + constant(role)
          + title(filters).map(title -> ", " + literal(title)).orElse("");
    }
  };

  /** A string literal whose value is exactly that text. */
  public abstract String literal(String text);

  /** A call that searches. */
  abstract String search(Role role, List<Condition> filters);

  /** An expression that is a query. */
  abstract String describe(Role role, List<Condition> filters);

  abstract String compare(Attribute<?> attribute, String text);

  /**
   * An expression for the locator of a query that {@link Selectors} made. What has no words of its
   * own in the language stays a selector.
   */
  public String locator(Query query) {
    List<Condition> filters = new ArrayList<>(query.conditions());
    String from = "app";
    String position = "";
    // Searching in two steps means the same, because such an ancestor is the only one of its kind.
    if (!filters.isEmpty()
        && filters.get(0) instanceof Condition.Inside inside
        && !inside.directly()) {
      from = locator(inside.query());
      filters.remove(0);
    }
    if (!filters.isEmpty() && filters.get(filters.size() - 1) instanceof Condition.Nth nth) {
      position = ".nth(" + nth.position() + ")";
      filters.remove(filters.size() - 1);
    }
    return hasWords(query.role(), filters)
        ? from + "." + search(query.role(), filters) + position
        : "app.find(" + literal(query.toString()) + ")";
  }

  String filter(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return "has(" + describe(has.query().role(), has.query().conditions()) + ")";
    }
    Condition.Compare compare = (Condition.Compare) condition;
    String text = (String) compare.match().operand();
    return compare.attribute().equals(Attribute.TITLE_UI_ELEMENT)
        ? "labelledBy(" + literal(text) + ")"
        : compare(compare.attribute(), text);
  }

  private static boolean hasWords(Role role, List<Condition> filters) {
    return !role.equals(Role.ELEMENT)
        && Role.values().contains(role)
        && filters.stream().allMatch(CodeLanguage::hasWords);
  }

  private static boolean hasWords(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return !has.directly() && hasWords(has.query().role(), has.query().conditions());
    }
    return condition instanceof Condition.Compare compare
        && Selectors.ATTRIBUTES.contains(compare.attribute())
        && compare.match().operator() == Match.Operator.EQUAL
        && compare.match().operand() instanceof String;
  }

  /** The title, if that is all that the filters ask for. */
  private static Optional<String> title(List<Condition> filters) {
    return filters.size() == 1
            && filters.get(0) instanceof Condition.Compare compare
            && compare.attribute().equals(Attribute.TITLE)
        ? Optional.of((String) compare.match().operand())
        : Optional.empty();
  }

  private static String camelCase(Term term) {
    return CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, term.name());
  }

  private static String constant(Term term) {
    return term.name().toUpperCase(Locale.ROOT);
  }
}
