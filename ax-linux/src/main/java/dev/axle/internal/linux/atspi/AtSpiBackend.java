package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.toolkit.Toolkits;
import dev.axle.internal.linux.tree.Address;
import dev.axle.internal.linux.tree.Announcing;
import dev.axle.internal.linux.tree.Application;
import dev.axle.internal.linux.tree.Attributes;
import dev.axle.internal.linux.tree.HitTest;
import dev.axle.internal.linux.tree.Operations;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.Toolkit;
import dev.axle.internal.linux.tree.View;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Registration;
import dev.axle.model.Role;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One application on the accessibility bus. */
final class AtSpiBackend implements Backend {
  private final AtSpiRegistry desktop;
  private final long pid;
  private final AppConnection link;
  private final AtSpiNode root;
  private final NotificationDispatcher notifier;
  private final AddressGenerations generations = new AddressGenerations();
  private final ReentrantLock connecting = new ReentrantLock();
  private volatile @Nullable Application application;
  private volatile @Nullable Duration ownTimeout;

  AtSpiBackend(AtSpiRegistry desktop, String busName, long pid) {
    this.desktop = desktop;
    this.pid = pid;
    this.root = new AtSpiNode(this, Address.of(ObjectRef.rootOf(busName)), 0);
    this.link = new AppConnection(desktop.bus, busName, this::timeout, this::description);
    this.notifier = new NotificationDispatcher(this, desktop);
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
    try {
      return application().toolkit().name();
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
    Announcing announcing = view().root().announcing();
    return announcing == Announcing.NOT_RELIABLY
        ? Optional.empty()
        : Optional.of(notifier.journal(announcing));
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
    return partOf(view(), node).childCount();
  }

  @Override
  public @Nullable Node childAt(Node node, int index) {
    Part child = partOf(view(), node).childAt(index);
    return child == null ? null : nodeOf(child);
  }

  @Override
  public Capabilities capabilities(Node node) {
    return Attributes.capabilities(partOf(view(), node));
  }

  @Override
  public void write(Node node, Attribute<?> attribute, Object value) {
    Part part = partOf(view(), node);
    Consumer<Object> writer = part.writers().get(attribute);
    if (writer == null) {
      throw part.unsupported("have its " + attribute + " set");
    }
    writer.accept(
        value instanceof List<?> nodes
            ? nodes.stream().map(item -> partOf(part.view, (Node) item)).toList()
            : value);
  }

  @Override
  public void perform(Node node, Action action) {
    Operations.perform(partOf(view(), node), action);
  }

  @Override
  public @Nullable Node nodeAt(Point point) {
    Part hit = HitTest.at(view(), point);
    return hit == null ? null : nodeOf(hit);
  }

  @Override
  public Registration listen(Set<NotificationKind> kinds, Consumer<BackendEvent> listener) {
    return notifier.listen(kinds, listener);
  }

  @Override
  public Registration onChange(Runnable listener) {
    return notifier.onChange(listener);
  }

  @Override
  public Optional<String> explainMissingTree() {
    return view().root().explainMissingTree();
  }

  View view() {
    return new View(application());
  }

  AtSpiNode nodeOf(Part part) {
    return node(part.address(), generations.of(part));
  }

  /** The node of what was last seen there. */
  AtSpiNode nodeAt(Address address) {
    return node(address, generations.last(address.ref()));
  }

  /** Null if the node's object no longer answers, or if another has taken its address. */
  @Nullable Part answering(View view, Node node) {
    Part part = view.part(AtSpiNode.addressOf(node));
    if (part == null) {
      return null;
    }
    generations.notice(part);
    return part.answers() && generations.of(part) == ((AtSpiNode) node).generation ? part : null;
  }

  AppConnection link() {
    return link;
  }

  NotificationDispatcher notifier() {
    return notifier;
  }

  /** Asks for the application's name, which its root then has as last seen. */
  void learnName() {
    root.remember(Role.APPLICATION, new BatchScope(link).remote(link.root()).name());
  }

  /** The application has left the bus, or the desktop has ended. */
  void end() {
    link.close();
    notifier.end();
  }

  private AtSpiNode node(Address address, int generation) {
    boolean isRoot = address.ref().isRoot() && address.equals(AtSpiNode.addressOf(root));
    return isRoot ? root : new AtSpiNode(this, address, generation);
  }

  private Part partOf(View view, Node node) {
    Part part = node.backend().equals(this) ? answering(view, node) : null;
    if (part == null || !part.exists()) {
      throw new ElementGoneException(
          "The element has gone. Search for it again, or use a locator, which does.");
    }
    return part;
  }

  private Application application() {
    Application known = application;
    return known != null ? known : connect();
  }

  private Application connect() {
    try {
      if (!connecting.tryLock(timeout().toMillis(), TimeUnit.MILLISECONDS)) {
        throw new NotRespondingException(
            description() + " is not responding. It is busy or stopped.");
      }
    } catch (InterruptedException interrupt) {
      throw Failures.interrupted("connecting to an application");
    }
    try {
      Application connected = application;
      if (connected == null) {
        Toolkit toolkit = Toolkits.of(new BatchScope(link).remote(link.root()));
        connected = new Application(link, pid, desktop.session, toolkit, notifier::tap);
        new View(connected).root().connect();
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
