package dev.axle.swing.internal.node;

import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.ComponentHierarchy;
import dev.axle.swing.internal.describe.DescriptionData;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.MenuSelectionManager;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;

/** The root node, which stands for this JVM. Its children are the visible windows. */
final class ApplicationNode extends SwingNode {
  ApplicationNode(NodeTree nodeTree) {
    super(nodeTree);
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public Role role() {
    return Role.APPLICATION;
  }

  /** Named after its window, as other processes see it. */
  @Override
  public String title() {
    SwingNode main = mainWindow();
    return main == null ? "" : main.title();
  }

  @Override
  public @Nullable SwingNode parent() {
    return null;
  }

  @Override
  @Nullable Rect frame() {
    return null;
  }

  @Override
  protected boolean isShowing() {
    return true;
  }

  @Override
  protected boolean isEnabled() {
    return true;
  }

  @Override
  protected @Nullable Object read(String attribute) {
    return switch (attribute) {
      case "windows" -> windows();
      case "main_window" -> mainWindow();
      case "focused_window" -> node(focus().getFocusedWindow());
      case "focused_element" -> focusedElement();
      case "menu_bar" -> menuBar();
      default -> super.read(attribute);
    };
  }

  @Override
  boolean has(Attribute<?> attribute) {
    return Set.of(
                Attribute.MAIN_WINDOW,
                Attribute.FOCUSED_WINDOW,
                Attribute.FOCUSED_ELEMENT,
                Attribute.MENU_BAR)
            .contains(attribute)
        || super.has(attribute);
  }

  @Override
  public ChildList children() {
    return whole(scope.topLevels().stream().map(nodeTree::node).toList());
  }

  @Override
  public void scrollIntoView() {}

  @Override
  public void observe(NodeObserver observer) {
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    long mask =
        AWTEvent.WINDOW_EVENT_MASK | AWTEvent.COMPONENT_EVENT_MASK | AWTEvent.FOCUS_EVENT_MASK;
    observer.<AWTEventListener>listen(
        event -> handleEvent(event, observer),
        each -> toolkit.addAWTEventListener(each, mask),
        toolkit::removeAWTEventListener);
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    observer.<ChangeListener>listen(
        event -> windows().forEach(observer::checkChildren),
        menus::addChangeListener,
        menus::removeChangeListener);
  }

  @Override
  public @Nullable SwingNode hit(dev.axle.model.Point point) {
    SwingNode hit = super.hit(point);
    return hit == this ? null : hit;
  }

  /**
   * Java does not know the stacking order. This assumes menus first, then the active window, then
   * newer windows before older ones.
   */
  @Override
  protected List<? extends Node> frontToBack() {
    List<Component> order = new ArrayList<>(ComponentHierarchy.openMenus());
    Window active = focus().getActiveWindow();
    List<Component> topLevels = new ArrayList<>(Lists.reverse(scope.topLevels()));
    topLevels.sort(Comparator.comparing(top -> !isOrIsOwnedBy(top, active)));
    order.addAll(topLevels);
    return order.stream().map(nodeTree::node).toList();
  }

  private static boolean isOrIsOwnedBy(@Nullable Component top, @Nullable Window owner) {
    return top != null && (top == owner || isOrIsOwnedBy(top.getParent(), owner));
  }

  private void handleEvent(AWTEvent event, NodeObserver observer) {
    if (event.getID() == FocusEvent.FOCUS_GAINED) {
      SwingNode focused = focusedElement();
      if (focused != null) {
        observer.send(NotificationKind.FOCUSED_ELEMENT_CHANGED, focused, "");
      }
    }
    if (!(event.getSource() instanceof Component source)) {
      return;
    }
    if (!(source instanceof Window)) {
      if (event instanceof FocusEvent
          || event.getID() == ComponentEvent.COMPONENT_SHOWN
          || event.getID() == ComponentEvent.COMPONENT_HIDDEN) {
        observer.check(ComponentNode.standingFor(nodeTree, source));
      }
      return;
    }
    observer.checkChildren(this);
    SwingNode window = nodeTree.node(source);
    observer.check(window);
    if (event.getID() == WindowEvent.WINDOW_GAINED_FOCUS && window.exists()) {
      observer.send(NotificationKind.FOCUSED_WINDOW_CHANGED, window, "");
    }
  }

  private List<SwingNode> windows() {
    return scope.topLevels().stream().filter(Window.class::isInstance).map(nodeTree::node).toList();
  }

  /** Returns the frame that is active or owns the active window, or else the oldest. */
  private @Nullable SwingNode mainWindow() {
    Window active = focus().getActiveWindow();
    return scope.topLevels().stream()
        .filter(Window.class::isInstance)
        .min(
            Comparator.comparing((Component top) -> !(top instanceof Frame))
                .thenComparing(top -> !isOrIsOwnedBy(active, (Window) top)))
        .map(nodeTree::node)
        .orElse(null);
  }

  private @Nullable SwingNode focusedElement() {
    Component owner = focus().getPermanentFocusOwner();
    if (owner == null || !scope.holds(owner)) {
      return null;
    }
    DescriptionData description = DescriptionData.find(owner);
    DescriptionData element = description == null ? null : description.focusedElement();
    return element != null
        ? new VirtualNode(nodeTree, element)
        : ComponentNode.standingFor(nodeTree, owner);
  }

  private @Nullable SwingNode menuBar() {
    Deque<SwingNode> waiting = new ArrayDeque<>();
    Optional.ofNullable(mainWindow()).ifPresent(waiting::add);
    while (!waiting.isEmpty() && !waiting.getFirst().role().equals(Role.MENU_BAR)) {
      waiting.remove().observedChildren().forEach(child -> waiting.add((SwingNode) child));
    }
    return waiting.peek();
  }

  private @Nullable SwingNode node(@Nullable Component component) {
    return component == null || !scope.holds(component) ? null : nodeTree.node(component);
  }

  private static KeyboardFocusManager focus() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ApplicationNode;
  }

  @Override
  public int hashCode() {
    return 1;
  }
}
