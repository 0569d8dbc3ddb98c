package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Collection interface, by which an application walks its own tree. Nothing bounds that walk,
 * so it is only for toolkits that never create children on demand, as a spreadsheet does.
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

  private static final AtSpiCall<List<TreeItem>> OUTLINE =
      query(
          "GetTree",
          in -> in.nextList(CollectionQueries::item),
          Set.of(),
          "as",
          List.of("Name", "ChildCount", "Parent", "Text.CharacterCount"));

  /** One object; its number of characters is null unless it has text. */
  private record TreeItem(
      @Nullable ObjectRef ref,
      String name,
      int childCount,
      @Nullable ObjectRef parent,
      @Nullable Integer characters) {}

  private CollectionQueries() {}

  /**
   * All of the application's objects with those roles; empty if it does not answer, or has too
   * many.
   */
  public static Optional<List<ObjectRef>> withRoles(BatchScope scope, Set<AtSpiRole> roles) {
    return Optional.ofNullable(rootOf(scope).ask(matching(roles)))
        .filter(all -> all.size() < MOST_MATCHES);
  }

  /**
   * Fills a scope with the names, the children and most roles. Returns how many objects there are.
   */
  public static int loadOutline(BatchScope scope) {
    AppConnection connection = scope.connection();
    List<TreeItem> items =
        OUTLINE.parse(connection.ask(List.of(OUTLINE.to(connection.root()))).get(0));
    if (items == null) {
      return 0;
    }
    ChildrenByParent<TreeItem> claims =
        new ChildrenByParent<>(items, item -> item.ref() == null ? null : item.parent());
    for (TreeItem item : items) {
      if (item.ref() != null && !item.ref().isRoot()) {
        RemoteObject remote = scope.remote(item.ref());
        List<TreeItem> children = claims.childrenOf(item.ref(), item.childCount());
        remote.remember(RemoteObject.NAME, item.name());
        remote.remember(RemoteObject.CHILD_COUNT, item.childCount());
        if (item.characters() != null) {
          remote.remember(AtSpiInterface.TEXT, true);
          remote.remember(RemoteObject.CHARACTER_COUNT, item.characters());
        }
        if (children != null) {
          remote.remember(RemoteObject.CHILDREN, children.stream().map(TreeItem::ref).toList());
        }
      }
    }
    loadCommonRoles(scope);
    return items.size();
  }

  private static void loadCommonRoles(BatchScope scope) {
    List<List<ObjectRef>> matches =
        scope.each(COMMON, role -> rootOf(scope).ask(matching(Set.of(role)), List.of()));
    for (int i = 0; i < COMMON.size(); i++) {
      for (ObjectRef ref : matches.get(i)) {
        scope.remote(ref).remember(RemoteObject.ROLE, COMMON.get(i));
      }
    }
  }

  private static RemoteObject rootOf(BatchScope scope) {
    return scope.remote(scope.connection().root());
  }

  private static AtSpiCall<List<ObjectRef>> matching(Set<AtSpiRole> roles) {
    return query(
        "GetMatches", ReplyParsers::refs, roles, "uib", DOCUMENT_ORDER, MOST_MATCHES, true);
  }

  private static <T> AtSpiCall<T> query(
      String member,
      Function<DbusReader, @Nullable T> parser,
      Set<AtSpiRole> roles,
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
                bits(roles),
                MATCH_ANY,
                List.of(),
                MATCH_ALL,
                false));
    arguments.addAll(List.of(more));
    return AtSpiInterface.COLLECTION.method(member, parser, RULE + signature, arguments.toArray());
  }

  @SuppressWarnings("EnumOrdinal") // The roles are declared in the order of their numbers.
  private static List<Integer> bits(Set<AtSpiRole> roles) {
    int[] words = new int[WORDS_OF_ROLES];
    roles.forEach(
        role -> words[role.ordinal() / Integer.SIZE] |= 1 << (role.ordinal() % Integer.SIZE));
    return IntStream.of(words).boxed().toList();
  }

  /** The properties come in the order in which they were asked for. */
  private static TreeItem item(DbusReader in) {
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
    return new TreeItem(ref, name, childCount, parent, characters);
  }
}
