package dev.axle.internal.linux.atspi;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.attribute.AttributeReader;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.ToolkitProfile;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.LimitException;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers the model's batches of reads from one {@link AppView}. It is used by one thread. */
final class AtSpiTreeReader implements TreeReader {
  /** These bound the memory of a walk, however large the tree. */
  private static final int LARGEST_BATCH = 8_192;

  static final int MOST_KEPT = 60_000;
  private static final int MOST_LISTED_AT_ONCE = 20_000;
  private static final int LARGEST_TREE = 1_000_000;
  private static final Set<Attribute<?>> FROM_STATES =
      Set.of(
          Attribute.ENABLED,
          Attribute.FOCUSABLE,
          Attribute.FOCUSED,
          Attribute.SELECTED,
          Attribute.CHECKED,
          Attribute.EXPANDED,
          Attribute.SHOWING);

  private final AtSpiBackend backend;
  private final boolean walking;
  private final PrefetchPolicy prefetchPolicy;
  private final Set<Node> unannounced = new HashSet<>();
  private AppView view;
  private int nodesMet;

  /** A walk meets nodes that have just been listed, so it need not ask if they are in the tree. */
  AtSpiTreeReader(AtSpiBackend backend, boolean walking) {
    this.backend = backend;
    this.walking = walking;
    this.prefetchPolicy = new PrefetchPolicy(walking);
    this.view = backend.view();
  }

  /** Never reads the whole tree at once. */
  AtSpiTreeReader withoutPrefetch() {
    prefetchPolicy.cancel();
    return this;
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    AttributeBatch readings = new AttributeBatch(nodes.size(), attributes);
    int start = 0;
    for (List<? extends Node> batch : Lists.partition(nodes, LARGEST_BATCH)) {
      List<@Nullable AtSpiElement> elements = resolve(batch, raw -> want(raw, attributes));
      int width = attributes.size();
      List<@Nullable Object> values =
          view.each(
              IntStream.range(0, elements.size() * width).boxed().toList(),
              slot -> valueOf(elements.get(slot / width), attributes.get(slot % width)));
      for (int i = 0; i < elements.size(); i++) {
        if (elements.get(i) == null) {
          readings.markGone(start + i);
        } else if (walking
            && attributes.contains(Attribute.TITLE)
            && borrowsTitle(elements.get(i))) {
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
        List<@Nullable AtSpiElement> elements = resolve(slice, RemoteObject::wantChildCount);
        for (ChildList children :
            view.<@Nullable AtSpiElement, ChildList>each(elements, this::childrenOf)) {
          nodesMet += children.nodes().size();
          all.add(children);
        }
        if (nodesMet > MOST_LISTED_AT_ONCE) {
          VerbDeadline.checkSearch();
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
    // The ends of the paths are what the search is about to look at.
    for (Node end : Sets.difference(Set.copyOf(claims.values()), claims.keySet())) {
      view.scope().remote(AtSpiNode.addressOf(end).ref()).wantEssentials();
    }
    List<@Nullable AtSpiElement> resolved = resolve(nodes, RemoteObject::wantChildCount);
    BiMap<Node, AtSpiElement> elements = HashBiMap.create();
    for (int i = 0; i < nodes.size(); i++) {
      AtSpiElement element = resolved.get(i);
      if (element != null) {
        elements.put(nodes.get(i), element);
      }
    }
    return ParentChildVerifier.confirm(view, claims, elements);
  }

  @Override
  public Optional<BooleanSupplier> watchChildren(List<Node> parents) {
    return nodesMet > MOST_KEPT / 2 ? Optional.empty() : ChildrenWatch.of(view, parents);
  }

  @Override
  public Optional<List<Node>> candidates(Role role) {
    Optional<List<ObjectRef>> refs = view.application().profile().candidates(view, role);
    if (refs.isPresent()) {
      prefetchPolicy.cancel();
    }
    return refs.map(
        all -> all.stream().<Node>map(ref -> backend.nodeAt(ElementAddress.of(ref))).toList());
  }

  @Override
  public Set<Node> unannounced() {
    return unannounced;
  }

  private static boolean borrowsTitle(@Nullable AtSpiElement element) {
    return !(element instanceof Widget widget && widget.announcesTitle());
  }

  private void noteUnannounced(Node node) {
    if (unannounced.size() <= MOST_UNANNOUNCED) {
      unannounced.add(node);
    }
  }

  /** Runs of nodes whose children fit in memory together. */
  private List<List<? extends Node>> slices(List<? extends Node> nodes) {
    List<RemoteObject> objects = request(nodes, RemoteObject::wantChildCount);
    if (view.application().profile().prefetchTiming()
        == ToolkitProfile.PrefetchTiming.BEFORE_LISTING) {
      int ahead =
          objects.stream()
              .mapToInt(RemoteObject::childCount)
              .filter(count -> count <= ChildList.MOST_LISTED)
              .sum();
      prefetchPolicy.prefetchIfWorthIt(view, nodesMet + ahead);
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

  private ChildList childrenOf(@Nullable AtSpiElement element) {
    AtSpiElement.Listing listing = element == null ? AtSpiElement.Listing.NONE : element.listing();
    // Rows are made on demand, and what is on screen of a huge container changes as it scrolls.
    if (walking && element != null && (listing.partial() || element.grid() != null)) {
      noteUnannounced(backend.nodeOf(element));
    }
    if (listing.elements().isEmpty() && !listing.partial()) {
      return ChildList.NONE;
    }
    List<Node> nodes = new ArrayList<>(listing.elements().size());
    listing.elements().forEach(child -> nodes.add(backend.nodeOf(child)));
    return new ChildList(nodes, listing.partial());
  }

  private @Nullable Object valueOf(@Nullable AtSpiElement element, Attribute<?> attribute) {
    Object value = element == null ? null : AttributeReader.read(element, attribute);
    return value == null ? null : withNodes(value);
  }

  private Object withNodes(Object value) {
    if (value instanceof AtSpiElement element) {
      return backend.nodeOf(element);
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
  private List<RemoteObject> request(List<? extends Node> nodes, Consumer<RemoteObject> sureToAsk) {
    prepareView();
    List<RemoteObject> objects = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      RemoteObject raw = view.scope().remote(AtSpiNode.addressOf(node).ref());
      raw.wantRole();
      if (!walking) {
        raw.wantStates();
      }
      sureToAsk.accept(raw);
      objects.add(raw);
    }
    view.scope().awaitAnswers();
    return objects;
  }

  /** The elements, with null for those that have gone. */
  private List<@Nullable AtSpiElement> resolve(
      List<? extends Node> nodes, Consumer<RemoteObject> sureToAsk) {
    request(nodes, sureToAsk);
    return view.each(
        nodes,
        node -> {
          AtSpiElement element = backend.responding(view, node);
          return element != null && (walking || element.exists()) ? element : null;
        });
  }

  private void prepareView() {
    if (view.scope().size() > MOST_KEPT) {
      view = backend.view();
    }
    prefetchPolicy.prefetchIfWorthIt(view, nodesMet);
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
