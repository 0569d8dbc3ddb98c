package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusReader;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills a scope from {@code Cache.GetItems}, which gives the present role, name, states and place
 * of many objects in one reply. Which objects is up to the application, so a list of children is
 * believed only if exactly one object claims each of its places. All else is asked for as usual.
 */
public final class CachePrefetcher {
  private static final String PATH = "/org/a11y/atspi/cache";
  private static final AtSpiCall<List<CacheItem>> ITEMS =
      AtSpiInterface.CACHE.method("GetItems", in -> in.nextList(CachePrefetcher::item), "");

  private record CacheItem(
      @Nullable ObjectRef ref,
      @Nullable ObjectRef parent,
      int index,
      int childCount,
      Set<AtSpiInterface> interfaces,
      String name,
      AtSpiRole role,
      String description,
      long states) {}

  private CachePrefetcher() {}

  /** How many objects the reply had, and whether all their children were among them. */
  public record Coverage(int items, boolean isWhole) {}

  /** It gets no objects from an application with the older signature. */
  public static Coverage load(BatchScope scope) {
    AppConnection connection = scope.connection();
    List<CacheItem> items =
        ITEMS.parse(
            connection
                .ask(List.of(ITEMS.to(new ObjectRef(connection.root().busName(), PATH))))
                .get(0));
    if (items == null) {
      return new Coverage(0, false);
    }
    ChildrenByParent<CacheItem> claims = new ChildrenByParent<>(items, CacheItem::parent);
    for (CacheItem item : items) {
      if (item.ref() != null && !item.ref().isRoot()) {
        store(scope.remote(item.ref()), item, claims.childrenOf(item.ref(), item.childCount()));
      }
    }
    return new Coverage(
        items.size(),
        !items.isEmpty()
            && items.stream().allMatch(item -> item.childCount() <= claims.of(item.ref()).size()));
  }

  private static void store(
      RemoteObject remote, CacheItem item, @Nullable List<CacheItem> claimants) {
    remote.remember(RemoteObject.ROLE, item.role());
    remote.remember(RemoteObject.NAME, item.name());
    remote.remember(RemoteObject.DESCRIPTION, item.description());
    remote.remember(RemoteObject.STATES, item.states());
    remote.remember(RemoteObject.INTERFACES, item.interfaces());
    if (item.childCount() >= 0) {
      remote.remember(RemoteObject.CHILD_COUNT, item.childCount());
    }
    if (claimants == null) {
      return;
    }
    ObjectRef[] places = new ObjectRef[claimants.size()];
    for (CacheItem child : claimants) {
      int index = child.index();
      if (child.ref() == null || index < 0 || index >= places.length || places[index] != null) {
        return;
      }
      // GTK 4 has pages between a stack and its children here, and not in GetChildren.
      if (!child.interfaces().contains(AtSpiInterface.COMPONENT)) {
        return;
      }
      places[index] = child.ref();
    }
    remote.remember(RemoteObject.CHILDREN, Arrays.asList(places));
  }

  private static CacheItem item(DbusReader in) {
    CacheItem item =
        new CacheItem(
            ObjectRef.read(in.enter()),
            ObjectRef.read(in.skip()),
            in.nextInt(),
            in.nextInt(),
            ReplyParsers.interfaces(in),
            in.nextString(),
            AtSpiRole.of(in.nextInt()),
            in.nextString(),
            ReplyParsers.states(in));
    in.exit();
    return item;
  }
}
