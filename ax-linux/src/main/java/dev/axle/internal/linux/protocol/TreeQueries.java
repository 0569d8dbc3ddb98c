package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.DbusReader;
import dev.axle.model.internal.backend.Children;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Collection interface, by which an application walks its own tree. Nothing bounds that walk,
 * so it is only for toolkits that never make up children on demand, as a spreadsheet does.
 */
public final class TreeQueries {
  private static final String RULE = "(aiia{ss}iaiiasib)";
  private static final int MATCH_ALL = 1;
  private static final int MATCH_ANY = 2;
  private static final int DOCUMENT_ORDER = 1;
  private static final int WORDS_OF_ROLES = 5;

  /** ATK takes quadratic time to collect its matches. */
  private static final int MOST_MATCHES = 10_000;

  private record Item(@Nullable Ref ref, String name, int childCount, @Nullable Ref parent) {}

  private TreeQueries() {}

  /**
   * All of the application's objects of those kinds; empty if it does not tell, or has too many.
   */
  public static Optional<List<Ref>> ofKinds(Scope scope, Set<Kind> kinds) {
    List<Ref> matches =
        ask(scope, "GetMatches", Replies::refs, kinds, "uib", DOCUMENT_ORDER, MOST_MATCHES, true);
    return Optional.ofNullable(matches).filter(all -> all.size() < MOST_MATCHES);
  }

  /** Teaches a scope the name and the children of each object. Returns how many there are. */
  public static int loadOutline(Scope scope) {
    List<Item> items =
        ask(
            scope,
            "GetTree",
            in -> in.nextList(TreeQueries::item),
            Set.of(),
            "as",
            List.of("Name", "ChildCount", "Parent"));
    if (items == null) {
      return 0;
    }
    Map<Ref, List<Ref>> byParent = new HashMap<>();
    for (Item item : items) {
      if (item.ref() != null && item.parent() != null) {
        byParent.computeIfAbsent(item.parent(), absent -> new ArrayList<>()).add(item.ref());
      }
    }
    for (Item item : items) {
      if (item.ref() != null && !item.ref().isRoot()) {
        Remote remote = scope.remote(item.ref());
        List<Ref> claimants = byParent.getOrDefault(item.ref(), List.of());
        remote.learn(Remote.NAME, item.name());
        remote.learn(Remote.CHILD_COUNT, item.childCount());
        if (claimants.size() == item.childCount() && claimants.size() <= Children.MOST_LISTED) {
          remote.learn(Remote.CHILDREN, claimants);
        }
      }
    }
    return items.size();
  }

  private static <T> @Nullable T ask(
      Scope scope,
      String member,
      Function<DbusReader, @Nullable T> parser,
      Set<Kind> kinds,
      String signature,
      Object... more) {
    // States, attributes, roles and interfaces, each with how it is matched; and "not inverted".
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                List.of(0, 0),
                MATCH_ALL,
                List.of(),
                MATCH_ALL,
                bits(kinds),
                MATCH_ANY,
                List.of(),
                MATCH_ALL,
                false));
    arguments.addAll(List.of(more));
    Question<T> question =
        Api.COLLECTION.method(member, parser, RULE + signature, arguments.toArray());
    Link link = scope.link();
    return question.parse(link.ask(List.of(question.to(link.root()))).get(0));
  }

  @SuppressWarnings("EnumOrdinal") // The kinds are declared in the order of their numbers.
  private static List<Integer> bits(Set<Kind> kinds) {
    int[] words = new int[WORDS_OF_ROLES];
    kinds.forEach(
        kind -> words[kind.ordinal() / Integer.SIZE] |= 1 << (kind.ordinal() % Integer.SIZE));
    return IntStream.of(words).boxed().toList();
  }

  /** The properties come in the order in which they were asked for. */
  private static Item item(DbusReader in) {
    Ref ref = Ref.read(in.enter());
    String name = in.enter().enter().skip().nextString();
    in.exit();
    int childCount = in.enter().skip().nextInt();
    in.exit();
    Ref parent = Ref.read(in.enter().skip());
    in.exit();
    in.exit();
    in.exit();
    return new Item(ref, name, childCount, parent);
  }
}
