package dev.axle.swing.internal.tree;

import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.describe.Facts;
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

/** This JVM. */
final class ApplicationNode extends SwingNode {
  ApplicationNode(Stage stage) {
    super(stage);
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
  boolean isShowing() {
    return true;
  }

  @Override
  boolean isEnabled() {
    return true;
  }

  @Override
  @Nullable Object read(String attribute) {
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
    return whole(stage.tops().stream().map(stage::node).toList());
  }

  @Override
  public void scrollIntoView() {}

  @Override
  public void observe(Sink sink) {
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    long mask =
        AWTEvent.WINDOW_EVENT_MASK | AWTEvent.COMPONENT_EVENT_MASK | AWTEvent.FOCUS_EVENT_MASK;
    sink.<AWTEventListener>listen(
        event -> heard(event, sink),
        each -> toolkit.addAWTEventListener(each, mask),
        toolkit::removeAWTEventListener);
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    sink.<ChangeListener>listen(
        event -> windows().forEach(sink::checkChildren),
        menus::addChangeListener,
        menus::removeChangeListener);
  }

  @Override
  public @Nullable SwingNode hit(dev.axle.model.Point point) {
    SwingNode hit = super.hit(point);
    return hit == this ? null : hit;
  }

  /** Java is not told the stacking order: menus lie over the active window, and new over old. */
  @Override
  List<? extends Node> frontToBack() {
    List<Component> order = new ArrayList<>(Hierarchy.openMenus());
    Window active = focus().getActiveWindow();
    List<Component> tops = new ArrayList<>(Lists.reverse(stage.tops()));
    tops.sort(Comparator.comparing(top -> !isOrIsOwnedBy(top, active)));
    order.addAll(tops);
    return order.stream().map(stage::node).toList();
  }

  private static boolean isOrIsOwnedBy(@Nullable Component top, @Nullable Window owner) {
    return top != null && (top == owner || isOrIsOwnedBy(top.getParent(), owner));
  }

  private void heard(AWTEvent event, Sink sink) {
    if (event.getID() == FocusEvent.FOCUS_GAINED) {
      SwingNode focused = focusedElement();
      if (focused != null) {
        sink.send(NotificationKind.FOCUSED_ELEMENT_CHANGED, focused, "");
      }
    }
    if (!(event.getSource() instanceof Component source)) {
      return;
    }
    if (!(source instanceof Window)) {
      if (event instanceof FocusEvent
          || event.getID() == ComponentEvent.COMPONENT_SHOWN
          || event.getID() == ComponentEvent.COMPONENT_HIDDEN) {
        sink.check(ComponentNode.standingFor(stage, source));
      }
      return;
    }
    sink.checkChildren(this);
    SwingNode window = stage.node(source);
    sink.check(window);
    if (event.getID() == WindowEvent.WINDOW_GAINED_FOCUS && window.exists()) {
      sink.send(NotificationKind.FOCUSED_WINDOW_CHANGED, window, "");
    }
  }

  private List<SwingNode> windows() {
    return stage.tops().stream().filter(Window.class::isInstance).map(stage::node).toList();
  }

  /** The frame that is active or owns what is; or else the oldest. */
  private @Nullable SwingNode mainWindow() {
    Window active = focus().getActiveWindow();
    return stage.tops().stream()
        .filter(Window.class::isInstance)
        .min(
            Comparator.comparing((Component top) -> !(top instanceof Frame))
                .thenComparing(top -> !isOrIsOwnedBy(active, (Window) top)))
        .map(stage::node)
        .orElse(null);
  }

  private @Nullable SwingNode focusedElement() {
    Component owner = focus().getPermanentFocusOwner();
    if (owner == null || !stage.holds(owner)) {
      return null;
    }
    Facts facts = Facts.find(owner);
    Facts element = facts == null ? null : facts.focusedElement();
    return element != null
        ? new VirtualNode(stage, element)
        : ComponentNode.standingFor(stage, owner);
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
    return component == null || !stage.holds(component) ? null : stage.node(component);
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
