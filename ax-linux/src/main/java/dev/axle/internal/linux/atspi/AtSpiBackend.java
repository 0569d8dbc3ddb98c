package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.input.PopUpDismissal;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.pairing.UnlistedWindows;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.toolkit.Toolkits;
import dev.axle.internal.linux.tree.action.ActionTable;
import dev.axle.internal.linux.tree.action.AttributeWriters;
import dev.axle.internal.linux.tree.action.ListPager;
import dev.axle.internal.linux.tree.attribute.AttributeReader;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiApplication;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.EventReliability;
import dev.axle.internal.linux.tree.element.ToolkitProfile;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.HitTester;
import dev.axle.internal.linux.tree.geometry.Occlusion;
import dev.axle.internal.linux.tree.structure.TreeNormalizer;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Match;
import dev.axle.model.NotRespondingException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.AttributeBatch;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Capabilities;
import dev.axle.model.internal.backend.ChangeJournal;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TreeReader;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The model's back end for one application on the accessibility bus. */
final class AtSpiBackend implements Backend {
  private final AtSpiRegistry desktop;
  private final long pid;
  private final AppConnection connection;
  private final AtSpiNode root;
  private final NotificationDispatcher dispatcher;
  private final ReusedAddressTracker generations = new ReusedAddressTracker();
  private final ReentrantLock connecting = new ReentrantLock();
  private volatile @Nullable AtSpiApplication application;
  private volatile @Nullable Duration ownTimeout;

  AtSpiBackend(AtSpiRegistry desktop, String busName, long pid) {
    this.desktop = desktop;
    this.pid = pid;
    this.root = new AtSpiNode(this, ElementAddress.of(ObjectRef.rootOf(busName)), 0);
    this.connection = new AppConnection(desktop.bus, busName, this::timeout, this::description);
    this.dispatcher = new NotificationDispatcher(this, desktop);
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public long pid() {
    return pid;
  }

  @Override
  public String toolkit() {
    return toolkitOf(root);
  }

  @Override
  public String toolkitOf(Node node) {
    try {
      return view().profileOf(AtSpiNode.addressOf(node).ref()).name();
    } catch (ElementGoneException | NotRespondingException unanswered) {
      return "an unknown toolkit";
    }
  }

  @Override
  public void setTimeout(Duration timeout) {
    ownTimeout = timeout;
  }

  @Override
  public AttributeBatch read(List<? extends Node> nodes, List<Attribute<?>> attributes) {
    return new AtSpiTreeReader(this, false).read(nodes, attributes);
  }

  @Override
  public List<ChildList> children(List<? extends Node> nodes) {
    return new AtSpiTreeReader(this, false).children(nodes);
  }

  @Override
  public TreeReader walk(Node start, Set<Attribute<?>> likely) {
    return read(List.of(start), List.of()).isGone(0) ? this : new AtSpiTreeReader(this, true);
  }

  @Override
  public Optional<ChangeJournal> journal() {
    EventReliability reliability = application().profile().eventReliability();
    return reliability == EventReliability.UNRELIABLE
        ? Optional.empty()
        : Optional.of(dispatcher.journal(reliability));
  }

  @Override
  public boolean exists(Node node) {
    try {
      return !read(List.of(node), List.of()).isGone(0);
    } catch (ElementGoneException applicationEnded) {
      return false;
    }
  }

  @Override
  public int childCount(Node node) {
    return elementOf(view(), node).childCount();
  }

  @Override
  public @Nullable Node childAt(Node node, int index) {
    AtSpiElement child = elementOf(view(), node).childAt(index);
    return child == null ? null : nodeOf(child);
  }

  @Override
  public Capabilities capabilities(Node node) {
    return AttributeReader.capabilities(elementOf(view(), node));
  }

  @Override
  public void write(Node node, Attribute<?> attribute, Object value) {
    AtSpiElement element = elementOf(view(), node);
    Consumer<Object> writer = AttributeWriters.of(element).get(attribute);
    if (writer == null) {
      throw element.unsupported("have its " + attribute + " set");
    }
    writer.accept(
        value instanceof List<?> nodes
            ? nodes.stream().map(item -> elementOf(element.view, (Node) item)).toList()
            : value);
  }

  @Override
  public void perform(Node node, Action action) {
    ActionTable.perform(elementOf(view(), node), action);
  }

  @Override
  public void clearWayTo(Node node) {
    AtSpiElement element = elementOf(view(), node);
    PopUpDismissal.beforeClick(element);
    RealInput.requirePlace(element);
  }

  @Override
  public void awaitPointerInput(Node node) {
    view().awaitPointerInput(AtSpiNode.addressOf(node).ref());
  }

  @Override
  public @Nullable Node nodeAt(Point point) {
    AtSpiElement hit = HitTester.at(view(), point);
    return hit == null ? null : nodeOf(hit);
  }

  @Override
  public Rect onScreen(Rect area) {
    return Clipping.onScreen(view(), area);
  }

  @Override
  public Optional<String> occlusion(Node node, Rect area) {
    return Occlusion.of(elementOf(view(), node), area);
  }

  @Override
  public Registration listen(Set<NotificationKind> kinds, Consumer<BackendEvent> listener) {
    return dispatcher.listen(kinds, listener);
  }

  @Override
  public Registration onChange(Runnable listener) {
    return dispatcher.onChange(listener);
  }

  @Override
  public boolean checksText(Node node) {
    return elementOf(view(), node) instanceof Widget widget && AttributeWriters.checksText(widget);
  }

  @Override
  public boolean insertsText(Node node, String text) {
    return elementOf(view(), node) instanceof Widget widget
        && ChoiceLists.textHolder(widget).actions().acceptsText(text);
  }

  @Override
  public boolean holdsMoreRows(Node list) {
    return responding(view(), list) instanceof Widget widget && ListPager.holdsMoreRows(widget);
  }

  @Override
  public boolean pageThrough(Node list, @Nullable Match text, BooleanSupplier found) {
    return elementOf(view(), list) instanceof Widget widget
        && ListPager.pageThrough(widget, text, found);
  }

  @Override
  public boolean hidesEmptySecureFields() {
    return application().profile().hidesEmptySecureFields();
  }

  @Override
  public Optional<String> explainMissingTree() {
    return application().profile().explainMissingTree(view());
  }

  @Override
  public List<Snapshot> unlistedWindows() {
    return UnlistedWindows.of(view());
  }

  AppView view() {
    return new AppView(application());
  }

  AtSpiNode nodeOf(AtSpiElement element) {
    return node(element.address(), generations.of(element));
  }

  /** The node of what was last seen there. */
  AtSpiNode nodeAt(ElementAddress address) {
    return node(address, generations.last(address.ref()));
  }

  /** Null if the node's object no longer answers, or if another has taken its address. */
  @Nullable AtSpiElement responding(AppView view, Node node) {
    AtSpiElement element = TreeNormalizer.resolve(view, AtSpiNode.addressOf(node));
    if (element == null) {
      return null;
    }
    generations.notice(element);
    return element.responds() && generations.of(element) == ((AtSpiNode) node).generation
        ? element
        : null;
  }

  AppConnection connection() {
    return connection;
  }

  NotificationDispatcher dispatcher() {
    return dispatcher;
  }

  /** Asks for the application's name, which its root then has as last seen. */
  void learnName() {
    root.remember(Role.APPLICATION, new BatchScope(connection).remote(connection.root()).name());
  }

  /** The application has left the bus, or the desktop has ended. */
  void end() {
    connection.close();
    dispatcher.end();
  }

  private AtSpiNode node(ElementAddress address, int generation) {
    boolean isRoot = address.ref().isRoot() && address.equals(AtSpiNode.addressOf(root));
    return isRoot ? root : new AtSpiNode(this, address, generation);
  }

  private AtSpiElement elementOf(AppView view, Node node) {
    AtSpiElement element = node.backend().equals(this) ? responding(view, node) : null;
    if (element == null || !element.exists()) {
      throw new ElementGoneException(
          "The element has gone. Search for it again, or use a locator, which does.");
    }
    return element;
  }

  private AtSpiApplication application() {
    AtSpiApplication known = application;
    return known != null ? known : connect();
  }

  private AtSpiApplication connect() {
    try {
      if (!connecting.tryLock(timeout().toMillis(), TimeUnit.MILLISECONDS)) {
        throw new NotRespondingException(
            description() + " is not responding. It is busy or stopped.");
      }
    } catch (InterruptedException interrupt) {
      throw Failures.interrupted("connecting to an application");
    }
    try {
      AtSpiApplication connected = application;
      if (connected == null) {
        ToolkitProfile profile =
            Toolkits.profileOf(new BatchScope(connection).remote(connection.root()));
        connected =
            new AtSpiApplication(
                connection, pid, desktop.session, profile, dispatcher.embedded(), dispatcher::tap);
        dispatcher.dropRepeats(profile.repeatsEvents());
        profile.connect(new AppView(connected));
        application = connected;
      }
      return connected;
    } finally {
      connecting.unlock();
    }
  }

  private Duration timeout() {
    return Objects.requireNonNullElse(ownTimeout, desktop.timeout());
  }

  private String description() {
    String name = Objects.toString(root.lastSeen(Attribute.TITLE), "");
    return "The application %s(process %s)"
        .formatted(name.isEmpty() ? "" : Texts.quoteBriefly(name) + " ", pid);
  }
}
