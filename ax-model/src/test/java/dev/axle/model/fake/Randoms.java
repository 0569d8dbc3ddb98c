package dev.axle.model.fake;

import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Seeded trees, queries and text for property tests. */
public final class Randoms {
  private static final List<Role> ROLES =
      List.of(
          Role.BUTTON,
          Role.TOGGLE_BUTTON,
          Role.GROUP,
          Role.ROW,
          Role.STANDARD_WINDOW,
          Role.custom("terminal"),
          Role.custom("buton"));
  private static final List<String> TITLES =
      List.of("", "a", "b", "ab", " a", "caf\u00e9", "cafe\u0301", "Z");

  private final Random random;

  public Randoms(long seed) {
    random = new Random(seed);
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public String text(List<String> pieces, int mostPieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(mostPieces + 1); i > 0; i--) {
      text.append(oneOf(pieces));
    }
    return text.toString();
  }

  public FakeApp tree() {
    FakeApp app = new FakeApp();
    List<FakeNode> nodes = new ArrayList<>(List.of(app.root));
    for (int i = random.nextInt(40); i >= 0; i--) {
      FakeNode node = oneOf(nodes).add(oneOf(ROLES), oneOf(TITLES));
      node.with(Attribute.SHOWING, random.nextBoolean());
      if (random.nextBoolean()) {
        node.with(Attribute.VALUE, (double) random.nextInt(5));
      }
      nodes.add(node);
    }
    return app;
  }

  public Query query(int levels) {
    return query(levels, () -> oneOf(TITLES));
  }

  public Query query(int levels, Supplier<String> texts) {
    Query query = random.nextInt(3) == 0 ? Query.any() : Query.of(oneOf(ROLES));
    for (int i = random.nextInt(3); i > 0; i--) {
      query =
          switch (random.nextInt(levels == 0 ? 4 : 11)) {
            case 0 -> query.where(Attribute.TITLE, textMatch(texts.get()));
            case 1 -> query.where(Attribute.VALUE, numberMatch(random.nextInt(10) / 2.0));
            case 2 -> query.where(Attribute.SHOWING, random.nextBoolean());
            case 3 -> query.nth(1 + random.nextInt(3));
            case 4 -> query.has(query(levels - 1, texts));
            case 5 -> query.hasChild(query(levels - 1, texts));
            case 6 -> query.inside(query(levels - 1, texts));
            case 7 -> query.childOf(query(levels - 1, texts));
            case 8 -> query.not(query(levels - 1, texts));
            case 9 -> query.and(query(levels - 1, texts));
            default -> query.or(query(levels - 1, texts));
          };
    }
    return query;
  }

  private Match textMatch(String text) {
    return oneOf(
        List.of(
            Match.equalTo(text),
            Match.notEqualTo(text),
            Match.contains(text),
            Match.startsWith(text),
            Match.endsWith(text),
            Match.equalTo(Pattern.compile(Pattern.quote(text) + "/?", Pattern.CASE_INSENSITIVE))));
  }

  private Match numberMatch(double number) {
    return oneOf(
        List.of(
            Match.equalTo(number),
            Match.atLeast(number),
            Match.atMost(-number),
            Match.lessThan(number),
            Match.greaterThan(number)));
  }
}
