package dev.axle.internal.linux.atspi;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Address;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.LimitException;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers the model's batches from one {@link View}. Used by one thread. */
final class AtSpiTreeReader implements TreeReader {
  /** These bound the memory of a walk, however large the tree. */
  private static final int LARGEST_BATCH = 8_192;

  private static final int MOST_KEPT = 60_000;
  private static final int MOST_LISTED_AT_ONCE = 20_000;
  private static final int LARGEST_TREE = 1_000_000;
  private static final int MOST_WATCHED = 5_000;
  private static final Set<Attribute<?>> FROM_STATES =
      Set.of(
          Attribute.ENABLED,
          Attribute.FOCUSABLE,
          Attribute.FOCUSED,
          Attribute.SELECTED,
          Attribute.CHECKED,
          Attribute.EXPANDED,
          Attribute.SHOWING);

  /** Decides when a copy of the whole tree is the cheaper way to go on with a walk. */
  private static final class CopyCost {
    static final int FEWEST_NODES = 120;
    static final int ITEMS_FOR_ONE_NODE = 12;

    volatile int items;

    boolean isWorthIt(int nodesMet) {
      return nodesMet > Math.max(FEWEST_NODES, items / ITEMS_FOR_ONE_NODE) && items < MOST_KEPT;
    }
  }

  private final AtSpiBackend backend;
  private final boolean walking;
  private final Set<Node> unannounced = new HashSet<>();
  private View view;
  private int nodesMet;
  private boolean mayCopy = true;

  /** A walk meets nodes that have just been listed, so it need not ask if they are in the tree. */
  AtSpiTreeReader(AtSpiBackend backend, boolean walking) {
    this.backend = backend;
    this.walking = walking;
    this.view = backend.view();
  }

  /** Never loads a copy of the whole tree. */
  AtSpiTreeReader withoutCopy() {
    mayCopy = false;
    return this;
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    AttributeBatch readings = new AttributeBatch(nodes.size(), attributes);
    int start = 0;
    for (List<? extends Node> batch : Lists.partition(nodes, LARGEST_BATCH)) {
      List<@Nullable Part> parts = resolve(batch, raw -> want(raw, attributes));
      int width = attributes.size();
      List<@Nullable Object> values =
          view.each(
              IntStream.range(0, parts.size() * width).boxed().toList(),
              slot -> valueOf(parts.get(slot / width), attributes.get(slot % width)));
      for (int i = 0; i < parts.size(); i++) {
        if (parts.get(i) == null) {
          readings.markGone(start + i);
        } else if (walking && attributes.contains(Attribute.TITLE) && borrowsTitle(parts.get(i))) {
          noteUnannounced(batch.get(i));
        }
        for (int column = 0; column < width; column++) {
          readings.set(start + i, attributes.get(column), values.get(i * width + column));
        }
      }
      start += batch.size();
    }
    return readings;
  }

  @Override
  public List<ChildList> children(List<? extends Node> nodes) {
    List<ChildList> all = new ArrayList<>(nodes.size());
    for (List<? extends Node> batch : Lists.partition(nodes, LARGEST_BATCH)) {
      for (List<? extends Node> slice : slices(batch)) {
        List<@Nullable Part> parts = resolve(slice, RemoteObject::wantChildCount);
        for (ChildList children : view.<@Nullable Part, ChildList>each(parts, this::childrenOf)) {
          nodesMet += children.nodes().size();
          all.add(children);
        }
        if (nodesMet > LARGEST_TREE) {
          throw new LimitException(
              "The tree has over 1,000,000 elements. Start from a smaller part of it.");
        }
      }
    }
    return all;
  }

  @Override
  public SetMultimap<Node, Node> listed(SetMultimap<Node, Node> claims) {
    List<Node> nodes = List.copyOf(Sets.union(claims.keySet(), Set.copyOf(claims.values())));
    // The ends of the ways are what the search is about to look at.
    for (Node end : Sets.difference(Set.copyOf(claims.values()), claims.keySet())) {
      view.scope().remote(AtSpiNode.addressOf(end).ref()).wantEssentials();
    }
    List<@Nullable Part> resolved = resolve(nodes, RemoteObject::wantChildCount);
    BiMap<Node, Part> parts = HashBiMap.create();
    for (int i = 0; i < nodes.size(); i++) {
      Part part = resolved.get(i);
      if (part != null) {
        parts.put(nodes.get(i), part);
      }
    }
    List<Node> parents = claims.keySet().stream().filter(parts::containsKey).toList();
    Function<Collection<Node>, List<Part>> partsOf =
        some -> some.stream().map(parts::get).filter(Objects::nonNull).toList();
    List<List<Part>> children =
        view.each(
            parents,
            parent ->
                requireNonNull(parts.get(parent)).listedAmong(partsOf.apply(claims.get(parent))));
    SetMultimap<Node, Node> listed = LinkedHashMultimap.create();
    for (int i = 0; i < parents.size(); i++) {
      for (Part child : children.get(i)) {
        listed.put(parents.get(i), requireNonNull(parts.inverse().get(child)));
      }
    }
    return listed;
  }

  @Override
  public Optional<List<Node>> candidates(Role role) {
    Optional<List<ObjectRef>> refs = view.root().candidates(role);
    if (refs.isPresent()) {
      mayCopy = false;
    }
    return refs.map(all -> all.stream().<Node>map(ref -> backend.nodeAt(Address.of(ref))).toList());
  }

  @Override
  public Optional<BooleanSupplier> watchChildren(List<Node> parents) {
    if (parents.size() > MOST_WATCHED || nodesMet > MOST_KEPT / 2) {
      return Optional.empty();
    }
    // What is in a table is unannounced anyway, and may be too much to list.
    List<Widget> objects =
        parents.stream()
            .map(AtSpiNode::addressOf)
            .filter(address -> address.equals(Address.of(address.ref())))
            .map(address -> view.widget(address.ref()))
            .toList();
    List<Widget> plain =
        view.filter(objects, widget -> widget.grid() == null && !widget.listing().partial());
    return Optional.of(new ChildrenWatch(backend.link(), view.scope(), plain));
  }

  @Override
  public Set<Node> unannounced() {
    return unannounced;
  }

  private static boolean borrowsTitle(@Nullable Part part) {
    return !(part instanceof Widget widget && widget.announcesTitle());
  }

  private void noteUnannounced(Node node) {
    if (unannounced.size() <= MOST_UNANNOUNCED) {
      unannounced.add(node);
    }
  }

  /** Runs of nodes whose children fit in memory together. */
  private List<List<? extends Node>> slices(List<? extends Node> nodes) {
    List<RemoteObject> objects = prefetch(nodes, RemoteObject::wantChildCount);
    if (view.root().listsSlowly()) {
      copyIfWorthIt(
          objects.stream()
              .mapToInt(RemoteObject::childCount)
              .filter(count -> count <= ChildList.MOST_LISTED)
              .sum());
    }
    List<List<? extends Node>> slices = new ArrayList<>();
    int start = 0;
    int children = 0;
    for (int i = 0; i < nodes.size(); i++) {
      children += Math.min(objects.get(i).childCount(), ChildList.MOST_LISTED);
      if (children > MOST_LISTED_AT_ONCE || i == nodes.size() - 1) {
        slices.add(nodes.subList(start, i + 1));
        start = i + 1;
        children = 0;
      }
    }
    return slices;
  }

  private ChildList childrenOf(@Nullable Part part) {
    Part.Listing listing = part == null ? Part.Listing.NONE : part.listing();
    // Rows are made on demand, and what is on screen of a huge container changes as it scrolls.
    if (walking && part != null && (listing.partial() || part.grid() != null)) {
      noteUnannounced(backend.nodeOf(part));
    }
    if (listing.parts().isEmpty() && !listing.partial()) {
      return ChildList.NONE;
    }
    List<Node> nodes = new ArrayList<>(listing.parts().size());
    listing.parts().forEach(child -> nodes.add(backend.nodeOf(child)));
    return new ChildList(nodes, listing.partial());
  }

  private @Nullable Object valueOf(@Nullable Part part, Attribute<?> attribute) {
    Object value = part == null ? null : part.read(attribute);
    return value == null ? null : withNodes(value);
  }

  private Object withNodes(Object value) {
    if (value instanceof Part part) {
      return backend.nodeOf(part);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(this::withNodes).toList();
    }
    if (value instanceof Map<?, ?> members) {
      return new LinkedHashMap<>(Maps.transformValues(members, this::withNodes));
    }
    return value;
  }

  /** Sends what is sure to be needed in one batch, so that few runs have to be abandoned. */
  private List<RemoteObject> prefetch(
      List<? extends Node> nodes, Consumer<RemoteObject> sureToAsk) {
    prepareView();
    List<RemoteObject> objects = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      RemoteObject raw = view.scope().remote(AtSpiNode.addressOf(node).ref());
      raw.wantKind();
      if (!walking) {
        raw.wantStates();
      }
      sureToAsk.accept(raw);
      objects.add(raw);
    }
    view.scope().awaitAnswers();
    return objects;
  }

  /** The parts, with null for those that have gone. */
  private List<@Nullable Part> resolve(
      List<? extends Node> nodes, Consumer<RemoteObject> sureToAsk) {
    prefetch(nodes, sureToAsk);
    return view.each(
        nodes,
        node -> {
          Part part = backend.answering(view, node);
          return part != null && (walking || part.exists()) ? part : null;
        });
  }

  private void prepareView() {
    if (view.scope().size() > MOST_KEPT) {
      view = backend.view();
    }
    copyIfWorthIt(0);
  }

  private void copyIfWorthIt(int nodesAhead) {
    if (walking && mayCopy) {
      CopyCost cost = view.application().memory(CopyCost.class, CopyCost::new);
      if (cost.isWorthIt(nodesMet + nodesAhead)) {
        mayCopy = false;
        cost.items = view.root().copyTree();
      }
    }
  }

  private static void want(RemoteObject raw, List<Attribute<?>> attributes) {
    for (Attribute<?> attribute : attributes) {
      if (attribute.equals(Attribute.TITLE)) {
        raw.wantName();
      } else if (attribute.equals(Attribute.PARENT)) {
        raw.wantAncestors();
      } else if (FROM_STATES.contains(attribute)) {
        raw.wantStates();
      }
    }
  }
}
