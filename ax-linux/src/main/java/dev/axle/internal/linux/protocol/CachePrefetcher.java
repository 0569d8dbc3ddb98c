package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.model.internal.backend.ChildList;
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
public final class CachePrefetcher {
  private static final String PATH = "/org/a11y/atspi/cache";
  private static final AtSpiCall<List<Item>> ITEMS =
      AtSpiInterface.CACHE.method("GetItems", in -> in.nextList(CachePrefetcher::item), "");

  private record Item(
      @Nullable ObjectRef ref,
      @Nullable ObjectRef parent,
      int index,
      int childCount,
      Set<AtSpiInterface> apis,
      String name,
      AtSpiRole kind,
      String description,
      long states) {}

  private CachePrefetcher() {}

  /** How many objects a copy had, and whether all their children were among them. */
  public record Extent(int items, boolean isWhole) {}

  /** It gets no objects from an application with the older signature. */
  public static Extent load(BatchScope scope) {
    AppConnection link = scope.link();
    List<Item> items =
        ITEMS.parse(link.ask(List.of(ITEMS.to(new ObjectRef(link.root().busName(), PATH)))).get(0));
    if (items == null) {
      return new Extent(0, false);
    }
    Map<ObjectRef, List<Item>> byParent = new HashMap<>();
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

  private static void teach(RemoteObject remote, Item item, List<Item> claimants) {
    remote.learn(RemoteObject.KIND, item.kind());
    remote.learn(RemoteObject.NAME, item.name());
    remote.learn(RemoteObject.DESCRIPTION, item.description());
    remote.learn(RemoteObject.STATES, item.states());
    remote.learn(RemoteObject.APIS, item.apis());
    if (item.childCount() >= 0) {
      remote.learn(RemoteObject.CHILD_COUNT, item.childCount());
    }
    if (item.childCount() != claimants.size() || claimants.size() > ChildList.MOST_LISTED) {
      return;
    }
    ObjectRef[] places = new ObjectRef[claimants.size()];
    for (Item child : claimants) {
      int index = child.index();
      if (child.ref() == null || index < 0 || index >= places.length || places[index] != null) {
        return;
      }
      // GTK 4 has pages between a stack and its children here, and not in GetChildren.
      if (!child.apis().contains(AtSpiInterface.COMPONENT)) {
        return;
      }
      places[index] = child.ref();
    }
    remote.learn(RemoteObject.CHILDREN, Arrays.asList(places));
  }

  private static Item item(DbusReader in) {
    Item item =
        new Item(
            ObjectRef.read(in.enter()),
            ObjectRef.read(in.skip()),
            in.nextInt(),
            in.nextInt(),
            ReplyParsers.apis(in),
            in.nextString(),
            AtSpiRole.of(in.nextInt()),
            in.nextString(),
            ReplyParsers.states(in));
    in.exit();
    return item;
  }
}
