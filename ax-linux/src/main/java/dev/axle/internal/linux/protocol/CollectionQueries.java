package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.model.internal.backend.ChildList;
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
public final class CollectionQueries {
  private static final String RULE = "(aiia{ss}iaiiasib)";
  private static final int MATCH_ALL = 1;
  private static final int MATCH_ANY = 2;
  private static final int DOCUMENT_ORDER = 1;
  private static final int WORDS_OF_ROLES = 5;

  /** ATK takes quadratic time to collect its matches. */
  private static final int MOST_MATCHES = 10_000;

  /** Most objects of most pages have one of these. One query for each beats a call per object. */
  private static final List<AtSpiRole> COMMON =
      List.of(
          AtSpiRole.STATIC,
          AtSpiRole.SECTION,
          AtSpiRole.PARAGRAPH,
          AtSpiRole.LINK,
          AtSpiRole.LIST_ITEM,
          AtSpiRole.TABLE_CELL,
          AtSpiRole.LABEL,
          AtSpiRole.ENTRY,
          AtSpiRole.CHECK_BOX,
          AtSpiRole.PUSH_BUTTON);

  private static final AtSpiCall<List<Item>> OUTLINE =
      query(
          "GetTree",
          in -> in.nextList(CollectionQueries::item),
          Set.of(),
          "as",
          List.of("Name", "ChildCount", "Parent", "Text.CharacterCount"));

  /** One object; its number of characters is null unless it has text. */
  private record Item(
      @Nullable ObjectRef ref,
      String name,
      int childCount,
      @Nullable ObjectRef parent,
      @Nullable Integer characters) {}

  private CollectionQueries() {}

  /**
   * All of the application's objects of those kinds; empty if it does not tell, or has too many.
   */
  public static Optional<List<ObjectRef>> ofKinds(BatchScope scope, Set<AtSpiRole> kinds) {
    return Optional.ofNullable(rootOf(scope).ask(matching(kinds)))
        .filter(all -> all.size() < MOST_MATCHES);
  }

  /** Teaches a scope the names, the children and most kinds. Returns how many objects there are. */
  public static int loadOutline(BatchScope scope) {
    AppConnection link = scope.link();
    List<Item> items = OUTLINE.parse(link.ask(List.of(OUTLINE.to(link.root()))).get(0));
    if (items == null) {
      return 0;
    }
    Map<ObjectRef, List<ObjectRef>> byParent = new HashMap<>();
    for (Item item : items) {
      if (item.ref() != null && item.parent() != null) {
        byParent.computeIfAbsent(item.parent(), absent -> new ArrayList<>()).add(item.ref());
      }
    }
    for (Item item : items) {
      if (item.ref() != null && !item.ref().isRoot()) {
        RemoteObject remote = scope.remote(item.ref());
        List<ObjectRef> claimants = byParent.getOrDefault(item.ref(), List.of());
        remote.learn(RemoteObject.NAME, item.name());
        remote.learn(RemoteObject.CHILD_COUNT, item.childCount());
        if (item.characters() != null) {
          remote.learn(AtSpiInterface.TEXT, true);
          remote.learn(RemoteObject.CHARACTER_COUNT, item.characters());
        }
        if (claimants.size() == item.childCount() && claimants.size() <= ChildList.MOST_LISTED) {
          remote.learn(RemoteObject.CHILDREN, claimants);
        }
      }
    }
    loadCommonKinds(scope);
    return items.size();
  }

  private static void loadCommonKinds(BatchScope scope) {
    List<List<ObjectRef>> matches =
        scope.each(COMMON, kind -> rootOf(scope).ask(matching(Set.of(kind)), List.of()));
    for (int i = 0; i < COMMON.size(); i++) {
      for (ObjectRef ref : matches.get(i)) {
        scope.remote(ref).learn(RemoteObject.KIND, COMMON.get(i));
      }
    }
  }

  private static RemoteObject rootOf(BatchScope scope) {
    return scope.remote(scope.link().root());
  }

  private static AtSpiCall<List<ObjectRef>> matching(Set<AtSpiRole> kinds) {
    return query(
        "GetMatches", ReplyParsers::refs, kinds, "uib", DOCUMENT_ORDER, MOST_MATCHES, true);
  }

  private static <T> AtSpiCall<T> query(
      String member,
      Function<DbusReader, @Nullable T> parser,
      Set<AtSpiRole> kinds,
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
    return AtSpiInterface.COLLECTION.method(member, parser, RULE + signature, arguments.toArray());
  }

  @SuppressWarnings("EnumOrdinal") // The kinds are declared in the order of their numbers.
  private static List<Integer> bits(Set<AtSpiRole> kinds) {
    int[] words = new int[WORDS_OF_ROLES];
    kinds.forEach(
        kind -> words[kind.ordinal() / Integer.SIZE] |= 1 << (kind.ordinal() % Integer.SIZE));
    return IntStream.of(words).boxed().toList();
  }

  /** The properties come in the order in which they were asked for. */
  private static Item item(DbusReader in) {
    ObjectRef ref = ObjectRef.read(in.enter());
    String name = in.enter().enter().skip().nextString();
    in.exit();
    int childCount = in.enter().skip().nextInt();
    in.exit();
    ObjectRef parent = ObjectRef.read(in.enter().skip());
    in.exit();
    Integer characters = null;
    if (in.hasNext()) {
      characters = in.enter().skip().nextInt();
      in.exit();
    }
    in.exit();
    in.exit();
    return new Item(ref, name, childCount, parent, characters);
  }
}
