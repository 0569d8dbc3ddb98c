package dev.axle.swing.internal.node;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Term;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.AccessibleRoles;
import dev.axle.swing.internal.component.ComponentHierarchy;
import dev.axle.swing.internal.component.CustomPaintDetector;
import dev.axle.swing.internal.describe.DescribedActions;
import dev.axle.swing.internal.describe.DescribedContext;
import dev.axle.swing.internal.describe.DescriptionData;
import dev.axle.swing.internal.describe.SyntheticInput;
import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.accessibility.AccessibleContext;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.JSpinner;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The node of any component. Subclasses handle the stock controls. */
public class ComponentNode extends AccessibleContextNode {
  public ComponentNode(NodeTree nodeTree, Component component) {
    super(nodeTree, component);
  }

  /**
   * Returns the node that a user sees the component as. For an editor that is its combo box or
   * spinner.
   */
  static SwingNode standingFor(NodeTree nodeTree, Component component) {
    Component whole = SwingUtilities.getAncestorOfClass(JSpinner.class, component);
    whole = whole != null ? whole : SwingUtilities.getAncestorOfClass(JComboBox.class, component);
    return nodeTree.node(whole != null ? whole : component);
  }

  @Override
  protected final @Nullable AccessibleContext context() {
    DescriptionData description = description();
    return description != null ? description.context() : component.getAccessibleContext();
  }

  @Override
  protected final @Nullable DescriptionData description() {
    return DescriptionData.find(component);
  }

  @Override
  public Rectangle area() {
    DescriptionData description = description();
    return description != null ? description.frame() : new Rectangle(component.getSize());
  }

  @Override
  public boolean exists() {
    return scope.holds(component);
  }

  @Override
  protected Role ownRole() {
    Role role = super.ownRole();
    if (!(role.equals(Role.GROUP) || role.equals(AccessibleRoles.CANVAS))
        || !(component instanceof Container container)) {
      return role;
    }
    boolean paints =
        container.getComponentCount() == 0
            && CustomPaintDetector.paintsItself(component)
            && virtualElements().isEmpty();
    return paints ? AccessibleRoles.CANVAS : Role.GROUP;
  }

  @Override
  public @Nullable SwingNode parent() {
    Component parent = ComponentHierarchy.parent(component);
    return parent == null ? nodeTree.application() : nodeTree.node(parent);
  }

  @Override
  protected final boolean isEnabled() {
    DescriptionData description = description();
    return (description != null ? description.context().isEnabled() : component.isEnabled())
        && !ComponentHierarchy.isShutOff(component);
  }

  @Override
  protected final @Nullable Object read(String attribute) {
    // Searches ask every node for these.
    if (attribute.equals("role")) {
      return role();
    } else if (attribute.equals("title")) {
      return title();
    }
    DescriptionData description = description();
    Object value =
        description == null ? null : DescribedAttributes.read(this, description, attribute);
    value = value != null ? value : readOwn(attribute);
    if (value != null) {
      return value;
    }
    return switch (attribute) {
      case "identifier" -> identifier();
      case "parent" ->
          Optional.ofNullable(ComponentHierarchy.claimedParent(component))
              .filter(scope::holds)
              .map(nodeTree::node)
              .orElseGet(this::parent);
      case "help" -> component instanceof JComponent swing ? swing.getToolTipText() : null;
      case "class" -> component.getClass().getName();
      case "focusable" -> isFocusable();
      case "focused" ->
          component.isShowing()
              && focusTarget()
                  == KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
      default -> super.read(attribute);
    };
  }

  /**
   * Reads an attribute that this kind of component knows better than its context does. Returns null
   * for any other.
   */
  protected @Nullable Object readOwn(String attribute) {
    return null;
  }

  /** Returns the component that receives this node's keys. */
  protected Component focusTarget() {
    return component;
  }

  /** Swing calls every panel and label focusable, but the Tab key passes over them. */
  protected boolean isFocusable() {
    if (!component.isFocusable()) {
      return false;
    }
    DescriptionData description = description();
    return component.isFocusOwner()
        || component.getKeyListeners().length > 0
        || (description != null && !DescribedActions.of(description).isEmpty())
        || !(component instanceof JComponent swing)
        || (swing.getInputMap().allKeys() != null && !(swing instanceof JLabel));
  }

  @Override
  void focus() {
    if (!component.isShowing()) {
      throw cannot("focus", "it is not on the screen. Show it in a window first");
    }
    DescriptionData description = description();
    if (description != null) {
      description.focus();
    }
    focusTarget().requestFocus();
  }

  @Override
  public boolean hasSettled(Term request, Object value) {
    return !request.equals(Attribute.FOCUSED) || value.equals(read("focused"));
  }

  @Override
  public ChildList children() {
    List<SwingNode> parts = parts();
    List<SwingNode> elements = virtualElements();
    List<SwingNode> all =
        elements.isEmpty() ? parts : ImmutableList.copyOf(Iterables.concat(parts, elements));
    if (all.size() <= ChildList.MOST_LISTED) {
      return whole(all);
    }
    Rect view =
        scope.toScreen(
            component, component instanceof JComponent swing ? swing.getVisibleRect() : area());
    return new ChildList(
        all.stream()
            .filter(
                child ->
                    !view.intersection(Objects.requireNonNullElse(child.frame(), view)).isEmpty())
            .toList(),
        true);
  }

  @Override
  public int childCount() {
    return parts().size() + virtualElements().size();
  }

  @Override
  public @Nullable Node childAt(int index) {
    List<SwingNode> parts = parts();
    return index < parts.size()
        ? parts.get(index)
        : Iterables.get(virtualElements(), index - parts.size(), null);
  }

  /** Returns its children, except the virtual ones. */
  protected List<SwingNode> parts() {
    List<SwingNode> parts = new ArrayList<>();
    if (component instanceof Container container && container.getComponentCount() > 0) {
      ComponentHierarchy.children(container).forEach(child -> parts.add(nodeTree.node(child)));
    }
    AccessibleContext context = component.getAccessibleContext();
    // Only a context that the application wrote has children that are no components.
    if (context != null
        && !(context instanceof DescribedContext)
        && context.getClass().getModule() != Component.class.getModule()) {
      parts.addAll(AccessibleChildNode.childrenOf(this, context));
    }
    return parts;
  }

  @Override
  protected List<? extends Node> frontToBack() {
    List<SwingNode> parts = new ArrayList<>(parts());
    if (description() != null && component instanceof Container container) {
      parts.sort(
          Comparator.comparingInt(
              part ->
                  part instanceof ComponentNode child
                      ? container.getComponentZOrder(child.component)
                      : -1));
    }
    return ImmutableList.copyOf(Iterables.concat(parts, Lists.reverse(virtualElements())));
  }

  @Override
  public @Nullable SwingNode hit(dev.axle.model.Point point) {
    SwingNode hit = super.hit(point);
    boolean letsThrough =
        component.getMouseListeners().length == 0
            && component.getParent() instanceof JRootPane root
            && component == root.getGlassPane();
    return hit == this && letsThrough ? null : hit;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    super.addActions(actions);
    addContextMenu(actions);
  }

  protected final void addContextMenu(Map<Action, Runnable> actions) {
    if (component instanceof JComponent swing && swing.getComponentPopupMenu() != null) {
      actions.put(
          Action.SHOW_MENU,
          () -> showContextMenu(swing, SyntheticInput.centre(swing.getVisibleRect())));
    }
  }

  public final void showContextMenu(JComponent owner, Point where) {
    if (!owner.isShowing()) {
      throw cannot("open the menu of", "it is not on the screen. Show it in a window first");
    }
    owner.getComponentPopupMenu().show(owner, where.x, where.y);
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    new ComponentListeners(this, observer).listen();
  }

  // AWT generates names such as frame0, and Swing such as null.contentPane.
  private @Nullable String identifier() {
    String name = component.getName();
    boolean generated =
        name != null
            && (component instanceof JComponent
                ? name.startsWith("null.")
                : name.matches("(frame|dialog|win|panel|canvas)\\d+"));
    return generated ? null : name;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ComponentNode node && component == node.component;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(component);
  }
}
