package dev.axle.model.internal.element;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.axle.model.Attribute.ROLE;
import static dev.axle.model.Attribute.TITLE;
import static dev.axle.model.Attribute.VALUE;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Finding;
import dev.axle.model.NoMatchException;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.Subscription;
import dev.axle.model.SyntaxException;
import dev.axle.model.Term;
import dev.axle.model.UnsupportedException;
import dev.axle.model.audit.Doctor;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.search.BatchReads;
import dev.axle.model.internal.search.FoundNode;
import dev.axle.model.internal.search.SnapshotBuilder;
import dev.axle.model.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An element as a back end's node, with what was last seen of it. */
final class LiveElement implements Element {
  final ElementRegistry elements;
  final Node node;
  private volatile @Nullable Role lastRole;
  private volatile @Nullable String lastTitle;
  private volatile boolean gone;

  LiveElement(ElementRegistry elements, Node node) {
    this.elements = elements;
    this.node = node;
  }

  static LiveElement of(Element element) {
    checkArgument(element instanceof LiveElement, "Only Axle's own elements can be used here.");
    return (LiveElement) element;
  }

  @Override
  public Role role() {
    refresh(ROLE);
    return lastRole();
  }

  @Override
  public String title() {
    refresh(TITLE);
    return lastTitle();
  }

  @Override
  public String text() {
    AttributeBatch readings = read(List.of(VALUE, TITLE));
    return BatchReads.text(readings.get(0, VALUE), readings.get(0, TITLE));
  }

  @Override
  public boolean exists() {
    elements.checkOpen();
    if (!gone && !node.backend().exists(node)) {
      gone = true;
    }
    return !gone;
  }

  @Override
  public long pid() {
    return node.backend().pid();
  }

  @Override
  public String toolkit() {
    return backend().toolkit();
  }

  @Override
  public <T> T get(Attribute<T> attribute) {
    return getOptional(attribute)
        .orElseThrow(
            () ->
                new UnsupportedException(
                    "%s has no %s in %s. `ax find APP SELECTOR --json` shows what it has."
                        .formatted(label(), attribute, toolkit())));
  }

  @Override
  @SuppressWarnings("unchecked") // A back end answers each attribute with its type.
  public <T> Optional<T> getOptional(Attribute<T> attribute) {
    return Optional.ofNullable((T) getAll(List.of(attribute)).get(attribute));
  }

  @Override
  public Map<Attribute<?>, Object> getAll(Collection<? extends Attribute<?>> attributes) {
    List<Attribute<?>> distinct = ImmutableSet.<Attribute<?>>copyOf(attributes).asList();
    AttributeBatch readings = read(distinct);
    List<Node> mentioned =
        distinct.stream()
            .flatMap(each -> BatchReads.nodesIn(readings.get(0, each)).stream())
            .distinct()
            .toList();
    Map<Node, LiveElement> handles = Maps.uniqueIndex(introduce(mentioned), handle -> handle.node);
    var values = ImmutableMap.<Attribute<?>, Object>builder();
    for (Attribute<?> attribute : distinct) {
      Object value = readings.get(0, attribute);
      if (value != null) {
        values.put(
            attribute,
            BatchReads.replaceNodes(value, each -> Objects.requireNonNull(handles.get(each))));
      }
    }
    return values.buildOrThrow();
  }

  @Override
  public Attribute<?> attribute(String name) {
    return named(name, Attribute::named, this::attributes);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return BatchReads.withDerived(backend().capabilities(node).attributes());
  }

  @Override
  public List<ParameterizedAttribute<?, ?>> parameterizedAttributes() {
    return List.copyOf(backend().capabilities(node).parameterized());
  }

  @Override
  public List<Action> actions() {
    return getOptional(Attribute.ACTIONS).orElse(List.of());
  }

  @Override
  public Action action(String name) {
    return named(name, Action::named, this::actions);
  }

  @Override
  public List<NotificationKind> notifications() {
    return ElementSummary.likelyNotifications(this);
  }

  @Override
  public boolean isWritable(Attribute<?> attribute) {
    return backend().capabilities(node).writable().contains(attribute);
  }

  @Override
  public <T> void set(Attribute<T> attribute, T value) {
    Set<Attribute<?>> writable = backend().capabilities(node).writable();
    if (!writable.contains(attribute)) {
      throw new UnsupportedException(
          "The %s of %s is read-only in %s. %s"
              .formatted(
                  attribute,
                  label(),
                  toolkit(),
                  writable.isEmpty()
                      ? "It has nothing that can be set."
                      : "These can be set: " + Names.list(writable) + "."));
    }
    backend().write(node, attribute, ValueCoercion.convert(this, attribute, value));
  }

  @Override
  public void perform(Action action) {
    boolean operates = !action.equals(Action.RAISE) && !action.equals(Action.SCROLL_TO_VISIBLE);
    if (operates && !getOptional(Attribute.ENABLED).orElse(true)) {
      throw new UnsupportedException(
          "Cannot %s %s: it is not enabled. A locator waits until it is."
              .formatted(action, label()));
    }
    backend().perform(node, action);
  }

  @Override
  public int childCount() {
    return backend().childCount(node);
  }

  @Override
  public Element child(int index) {
    Node child = index < 0 ? null : backend().childAt(node, index);
    if (child == null) {
      throw new NoMatchException(
          "%s has no child %s: it has %s, counted from 0.".formatted(label(), index, childCount()));
    }
    return introduce(List.of(child)).get(0);
  }

  @Override
  public List<Element> ancestors() {
    return List.copyOf(Ancestry.ancestors(this));
  }

  @Override
  public Element application() {
    return introduce(List.of(backend().root())).get(0);
  }

  @Override
  public String path() {
    return Ancestry.path(this);
  }

  @Override
  public int indexAmongSiblings() {
    return Ancestry.indexAmongSiblings(this);
  }

  @Override
  public Element cellInColumn(String header) {
    return Ancestry.cellInColumn(this, header);
  }

  @Override
  public Rect visibleFrame() {
    return Ancestry.visibleFrame(this);
  }

  @Override
  public boolean isVisibleAt(Point point) {
    Node hit = visibleFrame().contains(point) ? backend().nodeAt(point) : null;
    return hit != null && (hit.equals(node) || elements.wrap(hit).ancestors().contains(this));
  }

  @Override
  public Point point() {
    Rect visible = visibleFrame();
    if (visible.isEmpty()) {
      throw new UnsupportedException(
          "No part of "
              + label()
              + " is visible. Scroll to it first, or use a locator, which does.");
    }
    return getOptional(Attribute.ACTIVATION_POINT)
        .filter(visible::contains)
        .orElse(visible.center());
  }

  @Override
  public Element search(Query query) {
    return ElementSearch.require(this, query, null);
  }

  @Override
  public Optional<Element> searchOptional(Query query) {
    return ElementSearch.first(this, query);
  }

  @Override
  public List<Element> searchAll(Query query) {
    return ElementSearch.all(this, query);
  }

  @Override
  public Snapshot snapshot(Collection<? extends Attribute<?>> attributes, int depth) {
    checkArgument(depth >= 0, "A depth cannot be negative: %s", depth);
    checkUsable();
    return SnapshotBuilder.take(node, attributes, depth, this::wrap).orElseThrow(this::markGone);
  }

  @Override
  public List<Finding> audit() {
    return Doctor.standard().audit(this).findings();
  }

  @Override
  public Subscription subscribe(
      Set<NotificationKind> kinds, Predicate<? super Notification> filter) {
    return LiveSubscription.of(this, kinds, filter);
  }

  @Override
  public Registration listen(Set<NotificationKind> kinds, Consumer<? super Notification> listener) {
    return LiveSubscription.of(this, kinds, any -> true).deliverTo(listener);
  }

  @Override
  public Registration onGone(Runnable listener) {
    return ListenerThread.listen(elements, ValueFeed.ofEnd(this), ended -> listener.run());
  }

  @Override
  public <T> Flow.Publisher<T> watch(Attribute<T> attribute) {
    return new FeedPublisher<>(elements, () -> ValueFeed.of(this, attribute));
  }

  @Override
  public <T> Registration watch(Attribute<T> attribute, Consumer<? super T> listener) {
    return ListenerThread.listen(elements, ValueFeed.of(this, attribute), listener);
  }

  @Override
  public Flow.Publisher<Notification> watch(Set<NotificationKind> kinds) {
    return new FeedPublisher<>(elements, () -> LiveSubscription.of(this, kinds, any -> true));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiveElement element && node.equals(element.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  @Override
  public String toString() {
    return ElementSummary.line(this);
  }

  Backend backend() {
    checkUsable();
    return node.backend();
  }

  void checkUsable() {
    elements.checkOpen();
    if (gone) {
      throw markGone();
    }
  }

  void checkExists() {
    if (!exists()) {
      throw markGone();
    }
  }

  AttributeBatch read(List<Attribute<?>> attributes) {
    AttributeBatch readings = BatchReads.read(backend(), List.of(node), attributes);
    if (readings.isGone(0)) {
      throw markGone();
    }
    remember(readings, 0, attributes);
    return readings;
  }

  /** Handles on those nodes that know their roles and titles, for when they have gone. */
  List<LiveElement> introduce(List<Node> nodes) {
    List<LiveElement> handles = new ArrayList<>();
    if (!nodes.isEmpty()) {
      List<Attribute<?>> attributes = List.of(ROLE, TITLE);
      AttributeBatch readings = backend().read(nodes, attributes);
      for (Node each : nodes) {
        LiveElement handle = new LiveElement(elements, each);
        handle.remember(readings, handles.size(), attributes);
        handles.add(handle);
      }
    }
    return handles;
  }

  LiveElement wrap(FoundNode found) {
    LiveElement handle = new LiveElement(elements, found.node());
    handle.lastRole = found.role();
    handle.lastTitle = found.title();
    return handle;
  }

  Role lastRole() {
    Object role = lastRole != null ? lastRole : node.lastSeen(ROLE);
    return role instanceof Role known ? known : Role.ELEMENT;
  }

  String lastTitle() {
    return Objects.toString(lastTitle != null ? lastTitle : node.lastSeen(TITLE), "");
  }

  /** For messages; asks the application nothing. */
  String label() {
    return FoundNode.label(lastRole(), lastTitle());
  }

  private void refresh(Attribute<?> attribute) {
    try {
      read(lastRole == null ? List.of(ROLE, TITLE) : List.of(attribute));
    } catch (ElementGoneException lastSeenServes) {
      gone = true;
    }
  }

  private void remember(AttributeBatch readings, int index, List<Attribute<?>> attributes) {
    if (attributes.contains(ROLE) && readings.get(index, ROLE) instanceof Role role) {
      lastRole = role;
    }
    if (attributes.contains(TITLE) && readings.get(index, TITLE) instanceof String title) {
      lastTitle = title;
    }
  }

  private ElementGoneException markGone() {
    gone = true;
    return new ElementGoneException(
        label() + " has gone. Search for it again, or use a locator, which does.");
  }

  private <T extends Term> T named(String name, Function<String, T> known, Supplier<List<T>> own) {
    try {
      return known.apply(name);
    } catch (SyntaxException unknown) {
      List<T> offered = own.get();
      return offered.stream()
          .filter(term -> Names.key(term.name()).equals(Names.key(name)))
          .findFirst()
          .orElseThrow(
              () ->
                  new SyntaxException(
                      "%s %s has: %s."
                          .formatted(
                              unknown.getMessage(),
                              label(),
                              offered.isEmpty() ? "none" : Names.list(offered)),
                      0));
    }
  }
}
