package dev.axle.swing.internal.node;

import com.google.common.collect.Iterables;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Term;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Capabilities;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.TextAttributeReader;
import dev.axle.model.internal.search.FoundNode;
import dev.axle.model.internal.text.Texts;
import dev.axle.swing.internal.component.ComponentScope;
import dev.axle.swing.internal.text.ComponentText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One object in the tree. Only equality and {@link Node}'s methods work off the event thread. */
public abstract class SwingNode implements Node {
  static final Attribute<?> CLASS = Attribute.custom("class");
  static final Attribute<?> TRAITS = Attribute.custom("traits");
  static final Attribute<?> BRIDGED = Attribute.custom("bridged");

  protected final NodeTree nodeTree;
  protected final ComponentScope scope;
  private volatile @Nullable Role lastRole;
  private volatile @Nullable String lastTitle;

  SwingNode(NodeTree nodeTree) {
    this.nodeTree = nodeTree;
    this.scope = nodeTree.scope;
  }

  @Override
  public final Backend backend() {
    return nodeTree.backend;
  }

  @Override
  public final @Nullable Object lastSeen(Attribute<?> attribute) {
    return attribute.equals(Attribute.ROLE)
        ? lastRole
        : attribute.equals(Attribute.TITLE) ? lastTitle : null;
  }

  /** Keeps its role and title for when it has gone. */
  public final void remember() {
    lastRole = role();
    lastTitle = title();
  }

  public abstract boolean exists();

  public abstract Role role();

  public abstract String title();

  public abstract @Nullable SwingNode parent();

  /** In device pixels; null if it takes no room. */
  abstract @Nullable Rect frame();

  protected abstract boolean isShowing();

  protected abstract boolean isEnabled();

  /** Null if it lacks the attribute. */
  public final @Nullable Object get(Attribute<?> attribute) {
    Optional<Object> parameter = attribute.parameter();
    return parameter.isEmpty()
        ? read(attribute.name())
        : read(attribute.parameterized().orElseThrow(), parameter.get());
  }

  protected @Nullable Object read(String attribute) {
    return switch (attribute) {
      case "role" -> role();
      case "role_description" -> role().description();
      case "title" -> title();
      case "description" -> "";
      case "enabled" -> isEnabled();
      case "showing" -> isShowing();
      case "focusable", "focused" -> false;
      case "frame" -> frame();
      case "parent" -> parent();
      case "window" -> window();
      case "actions" -> List.copyOf(actions().keySet());
      case "value", "number_of_characters" -> {
        ComponentText text = text();
        yield text == null
            ? null
            : attribute.equals("value") ? text.string() : (Object) text.string().length();
      }
      default -> null;
    };
  }

  protected @Nullable Object read(ParameterizedAttribute<?, ?> attribute, Object parameter) {
    ComponentText text = text();
    return text == null ? null : TextAttributeReader.read(text, attribute, parameter);
  }

  public Capabilities capabilities() {
    List<Attribute<?>> attributes = new ArrayList<>(Attribute.values());
    attributes.addAll(List.of(CLASS, TRAITS, BRIDGED));
    Set<Attribute<?>> writable = setters().keySet();
    attributes.removeIf(attribute -> !writable.contains(attribute) && !has(attribute));
    List<ParameterizedAttribute<?, ?>> parameterized = new ArrayList<>();
    if (text() != null) {
      parameterized.addAll(ParameterizedAttribute.values());
      parameterized.remove(ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW);
    }
    if (attributes.contains(Attribute.COLUMNS)) {
      parameterized.add(ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW);
    }
    return new Capabilities(attributes, Set.copyOf(writable), parameterized);
  }

  boolean has(Attribute<?> attribute) {
    return get(attribute) != null;
  }

  protected @Nullable ComponentText text() {
    return null;
  }

  public ChildList children() {
    return ChildList.NONE;
  }

  public int childCount() {
    return children().nodes().size();
  }

  public @Nullable Node childAt(int index) {
    return Iterables.get(children().nodes(), index, null);
  }

  /** A new map, for subclasses to add to. */
  public Map<Attribute<?>, Consumer<Object>> setters() {
    return new LinkedHashMap<>();
  }

  /** The actions that it lists, in a new map. */
  public Map<Action, Runnable> actions() {
    return new LinkedHashMap<>();
  }

  /** Whether what a setter or an action asked the window system for has happened. */
  public boolean hasSettled(Term request, Object value) {
    return true;
  }

  public abstract void scrollIntoView();

  /** Adds the listeners that notice its changes. */
  public void observe(NodeObserver observer) {}

  /**
   * Returns the children to observe too. Rows are too many, so their container reports their
   * changes.
   */
  public List<? extends Node> observedChildren() {
    return children().nodes();
  }

  public @Nullable SwingNode window() {
    SwingNode parent = parent();
    return parent == null || parent instanceof WindowNode ? parent : parent.window();
  }

  /** The deepest node at a point that lies within this one. */
  public @Nullable SwingNode hit(dev.axle.model.Point point) {
    for (Node each : frontToBack()) {
      SwingNode child = (SwingNode) each;
      SwingNode hit = child.covers(point) ? child.hit(point) : null;
      if (hit != null) {
        return hit;
      }
    }
    return this;
  }

  protected List<? extends Node> frontToBack() {
    return children().nodes();
  }

  public final boolean covers(dev.axle.model.Point point) {
    Rect frame = isShowing() ? frame() : null;
    return frame != null && frame.contains(point);
  }

  public final String label() {
    return FoundNode.label(role(), title());
  }

  public final UnsupportedException cannot(String verb, String reason) {
    return new UnsupportedException("Cannot %s %s in Swing: %s.".formatted(verb, label(), reason));
  }

  public final IllegalArgumentException doesNotTake(Object value) {
    return new IllegalArgumentException(
        label() + " does not take " + Texts.quoteBriefly(Attribute.format(value)) + ".");
  }

  protected static ChildList whole(List<? extends Node> nodes) {
    return nodes.isEmpty() ? ChildList.NONE : new ChildList(nodes, false);
  }
}
