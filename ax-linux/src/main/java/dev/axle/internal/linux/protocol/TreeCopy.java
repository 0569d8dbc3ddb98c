package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.DbusReader;
import dev.axle.model.internal.backend.Children;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills a scope from {@code Cache.GetItems}, which gives the present role, name, states and place
 * of many objects in one reply. Which objects is up to the application, so a list of children is
 * believed only if exactly one object claims each of its places. All else is asked for as usual.
 */
public final class TreeCopy {
  private static final String PATH = "/org/a11y/atspi/cache";
  private static final Question<List<Item>> ITEMS =
      Api.CACHE.method("GetItems", in -> in.nextList(TreeCopy::item), "");

  private record Item(
      @Nullable Ref ref,
      @Nullable Ref parent,
      int index,
      int childCount,
      Set<Api> apis,
      String name,
      Kind kind,
      String description,
      long states) {}

  private TreeCopy() {}

  /** How many objects a copy had, and whether all their children were among them. */
  public record Extent(int items, boolean isWhole) {}

  /** It gets no objects from an application with the older signature. */
  public static Extent load(Scope scope) {
    Link link = scope.link();
    List<Item> items =
        ITEMS.parse(link.ask(List.of(ITEMS.to(new Ref(link.root().busName(), PATH)))).get(0));
    if (items == null) {
      return new Extent(0, false);
    }
    Map<Ref, List<Item>> byParent = new HashMap<>();
    for (Item item : items) {
      if (item.parent() != null) {
        byParent.computeIfAbsent(item.parent(), absent -> new ArrayList<>()).add(item);
      }
    }
    for (Item item : items) {
      if (item.ref() != null && !item.ref().isRoot()) {
        teach(scope.remote(item.ref()), item, byParent.getOrDefault(item.ref(), List.of()));
      }
    }
    return new Extent(
        items.size(),
        !items.isEmpty()
            && items.stream()
                .allMatch(
                    item ->
                        item.childCount() <= byParent.getOrDefault(item.ref(), List.of()).size()));
  }

  private static void teach(Remote remote, Item item, List<Item> claimants) {
    remote.learn(Remote.KIND, item.kind());
    remote.learn(Remote.NAME, item.name());
    remote.learn(Remote.DESCRIPTION, item.description());
    remote.learn(Remote.STATES, item.states());
    remote.learn(Remote.APIS, item.apis());
    if (item.childCount() >= 0) {
      remote.learn(Remote.CHILD_COUNT, item.childCount());
    }
    if (item.childCount() != claimants.size() || claimants.size() > Children.MOST_LISTED) {
      return;
    }
    Ref[] places = new Ref[claimants.size()];
    for (Item child : claimants) {
      int index = child.index();
      if (child.ref() == null || index < 0 || index >= places.length || places[index] != null) {
        return;
      }
      // GTK 4 has pages between a stack and its children here, and not in GetChildren.
      if (!child.apis().contains(Api.COMPONENT)) {
        return;
      }
      places[index] = child.ref();
    }
    remote.learn(Remote.CHILDREN, Arrays.asList(places));
  }

  private static Item item(DbusReader in) {
    Item item =
        new Item(
            Ref.read(in.enter()),
            Ref.read(in.skip()),
            in.nextInt(),
            in.nextInt(),
            Replies.apis(in),
            in.nextString(),
            Kind.of(in.nextInt()),
            in.nextString(),
            Replies.states(in));
    in.exit();
    return item;
  }
}
