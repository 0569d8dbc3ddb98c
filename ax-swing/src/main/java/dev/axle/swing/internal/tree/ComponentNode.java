package dev.axle.swing.internal.tree;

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
import dev.axle.swing.internal.describe.DescribedActions;
import dev.axle.swing.internal.describe.DescribedContext;
import dev.axle.swing.internal.describe.Facts;
import dev.axle.swing.internal.describe.Gestures;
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

/** Any component. Subclasses know the stock ones. */
class ComponentNode extends ContextNode {
  ComponentNode(Stage stage, Component component) {
    super(stage, component);
  }

  /** The node that a user takes the component for: a combo box or a spinner for its editor. */
  static SwingNode standingFor(Stage stage, Component component) {
    Component whole = SwingUtilities.getAncestorOfClass(JSpinner.class, component);
    whole = whole != null ? whole : SwingUtilities.getAncestorOfClass(JComboBox.class, component);
    return stage.node(whole != null ? whole : component);
  }

  @Override
  final @Nullable AccessibleContext context() {
    Facts facts = facts();
    return facts != null ? facts.context() : component.getAccessibleContext();
  }

  @Override
  final @Nullable Facts facts() {
    return Facts.find(component);
  }

  @Override
  Rectangle area() {
    Facts facts = facts();
    return facts != null ? facts.frame() : new Rectangle(component.getSize());
  }

  @Override
  public boolean exists() {
    return stage.holds(component);
  }

  @Override
  Role ownRole() {
    Role role = super.ownRole();
    if (!(role.equals(Role.GROUP) || role.equals(Roles.CANVAS))
        || !(component instanceof Container container)) {
      return role;
    }
    boolean paints =
        container.getComponentCount() == 0
            && Painters.paintsItself(component)
            && virtualElements().isEmpty();
    return paints ? Roles.CANVAS : Role.GROUP;
  }

  @Override
  public @Nullable SwingNode parent() {
    Component parent = Hierarchy.parent(component);
    return parent == null ? stage.application() : stage.node(parent);
  }

  @Override
  final boolean isEnabled() {
    Facts facts = facts();
    return facts != null ? facts.context().isEnabled() : component.isEnabled();
  }

  @Override
  final @Nullable Object read(String attribute) {
    // Searches ask every node for these.
    if (attribute.equals("role")) {
      return role();
    } else if (attribute.equals("title")) {
      return title();
    }
    Facts facts = facts();
    Object value = facts == null ? null : described(facts, attribute);
    value = value != null ? value : readOwn(attribute);
    if (value != null) {
      return value;
    }
    return switch (attribute) {
      case "identifier" -> identifier();
      case "parent" ->
          Optional.ofNullable(Hierarchy.claimedParent(component))
              .filter(stage::holds)
              .map(stage::node)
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

  /** What its kind of component knows better than its context; null for the rest. */
  @Nullable Object readOwn(String attribute) {
    return null;
  }

  /** Where keys for it go. */
  Component focusTarget() {
    return component;
  }

  /** Swing calls every panel and label focusable, but the Tab key passes over them. */
  boolean isFocusable() {
    if (!component.isFocusable()) {
      return false;
    }
    Facts facts = facts();
    return component.isFocusOwner()
        || component.getKeyListeners().length > 0
        || (facts != null && !DescribedActions.of(facts).isEmpty())
        || !(component instanceof JComponent swing)
        || (swing.getInputMap().allKeys() != null && !(swing instanceof JLabel));
  }

  @Override
  void focus() {
    if (!component.isShowing()) {
      throw cannot("focus", "it is not on the screen. Show it in a window first");
    }
    Facts facts = facts();
    if (facts != null) {
      facts.focus();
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
        stage.toScreen(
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

  /** Its children but the virtual ones. */
  List<SwingNode> parts() {
    List<SwingNode> parts = new ArrayList<>();
    if (component instanceof Container container && container.getComponentCount() > 0) {
      Hierarchy.children(container).forEach(child -> parts.add(stage.node(child)));
    }
    AccessibleContext context = component.getAccessibleContext();
    // Only a context that the application wrote has children that are no components.
    if (context != null
        && !(context instanceof DescribedContext)
        && context.getClass().getModule() != Component.class.getModule()) {
      parts.addAll(AccessibleNode.childrenOf(this, context));
    }
    return parts;
  }

  @Override
  List<? extends Node> frontToBack() {
    List<SwingNode> parts = new ArrayList<>(parts());
    if (facts() != null && component instanceof Container container) {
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
  void addActions(Map<Action, Runnable> actions) {
    super.addActions(actions);
    addContextMenu(actions);
  }

  final void addContextMenu(Map<Action, Runnable> actions) {
    if (component instanceof JComponent swing && swing.getComponentPopupMenu() != null) {
      actions.put(
          Action.SHOW_MENU, () -> showContextMenu(swing, Gestures.centre(swing.getVisibleRect())));
    }
  }

  final void showContextMenu(JComponent owner, Point where) {
    if (!owner.isShowing()) {
      throw cannot("open the menu of", "it is not on the screen. Show it in a window first");
    }
    owner.getComponentPopupMenu().show(owner, where.x, where.y);
  }

  @Override
  public void observe(Sink sink) {
    super.observe(sink);
    new ComponentEvents(this, sink).listen();
  }

  // AWT makes up names such as frame0, and Swing such as null.contentPane.
  private @Nullable String identifier() {
    String name = component.getName();
    boolean madeUp =
        name != null
            && (component instanceof JComponent
                ? name.startsWith("null.")
                : name.matches("(frame|dialog|win|panel|canvas)\\d+"));
    return madeUp ? null : name;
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
