package dev.axle.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.graph.Traverser;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of a subtree, to print, compare, store and audit. An attribute whose value is
 * an element is kept as that element's text.
 */
public final class Snapshot {
  /** What a snapshot holds unless it is told otherwise. */
  public static final List<Attribute<?>> DEFAULT_ATTRIBUTES =
      List.of(
          Attribute.TITLE,
          Attribute.VALUE,
          Attribute.ENABLED,
          Attribute.FOCUSED,
          Attribute.SELECTED,
          Attribute.CHECKED,
          Attribute.EXPANDED,
          Attribute.SHOWING,
          Attribute.FRAME);

  /** What was odd about an element when it was copied. */
  public enum Note {
    /** It has over 10,000 children, and only those on the screen were copied. */
    PARTIAL,
    /** It names another element as its parent. Checked when {@code parent} is asked for. */
    OTHER_PARENT
  }

  private final Role role;
  private final ImmutableMap<Attribute<?>, Object> values;
  private final ImmutableList<Snapshot> children;
  private final Set<Note> notes;
  private final @Nullable Element element;

  private Snapshot(
      Role role,
      Map<Attribute<?>, Object> values,
      List<Snapshot> children,
      Set<Note> notes,
      @Nullable Element element) {
    this.role = role;
    this.values = ImmutableMap.copyOf(values);
    this.children = ImmutableList.copyOf(children);
    this.notes = Set.copyOf(notes);
    this.element = element;
  }

  /** A snapshot made by hand, such as to test an audit rule. */
  public static Snapshot of(Role role, Map<Attribute<?>, Object> values, List<Snapshot> children) {
    return new Snapshot(role, values, children, Set.of(), null);
  }

  /**
   * Reads what {@link #toJson} wrote, in this release or an earlier one.
   *
   * @throws SyntaxException if it is no snapshot, or is of a later format
   */
  public static Snapshot fromJson(String json) {
    return SnapshotJson.read(json);
  }

  /** The same with those notes. */
  public Snapshot withNotes(Set<Note> notes) {
    return new Snapshot(role, values, children, notes, element);
  }

  /** The same, as the copy of that element. */
  public Snapshot withElement(Element element) {
    return new Snapshot(role, values, children, notes, element);
  }

  /** The element's role. */
  public Role role() {
    return role;
  }

  /** The element's title, or an empty string. */
  public String title() {
    return get(Attribute.TITLE).orElse("");
  }

  /**
   * An attribute's value; empty if it had none or was not copied.
   *
   * @throws IllegalArgumentException for one whose value is elements: see {@link #values}
   */
  @SuppressWarnings("unchecked") // Values are stored under their own attribute.
  public <T> Optional<T> get(Attribute<T> attribute) {
    checkArgument(
        !holdsElements(attribute), "A snapshot keeps %s as text: read it from values()", attribute);
    return Optional.ofNullable(
        (T) (attribute.equals(Attribute.ROLE) ? role : values.get(attribute)));
  }

  /** All values that were copied, but for the role. */
  public Map<Attribute<?>, Object> values() {
    return values;
  }

  /** The copies of its children. */
  public List<Snapshot> children() {
    return children;
  }

  /** This and all below it, each parent before its children, as {@link #toString} lists them. */
  public List<Snapshot> flatten() {
    return ImmutableList.copyOf(Traverser.forTree(Snapshot::children).depthFirstPreOrder(this));
  }

  /** What was odd about the element. */
  public Set<Note> notes() {
    return notes;
  }

  /** The element that was copied; empty if this was read from JSON or made by hand. */
  public Optional<Element> element() {
    return Optional.ofNullable(element);
  }

  /** The stored form, which carries its format's version. */
  public String toJson() {
    return SnapshotJson.write(this);
  }

  /** This element alone on one line, such as {@code check_box "Shared" checked}. */
  public String describe() {
    StringBuilder line = new StringBuilder(role.name());
    if (!title().isEmpty()) {
      line.append(' ').append(Texts.quote(title()));
    }
    values.forEach((attribute, value) -> line.append(describe(attribute, value)));
    if (notes.contains(Note.PARTIAL)) {
      line.append(" (over 10,000 children: only those on screen are listed)");
    }
    return line.toString();
  }

  /** Leaves out what goes without saying, so that a tree stays readable. */
  private String describe(Attribute<?> attribute, Object value) {
    boolean repeatsAnother =
        attribute.equals(Attribute.VALUE)
            && (value.equals(title()) || value.equals(values.get(Attribute.CHECKED)));
    if (attribute.equals(Attribute.TITLE) || repeatsAnother || value.equals("")) {
      return "";
    }
    String name = Texts.escapeControls(attribute.name());
    if (value instanceof Boolean on) {
      boolean usual = attribute.equals(Attribute.ENABLED) || attribute.equals(Attribute.SHOWING);
      return on == usual ? "" : " " + name + (on ? "" : "=false");
    }
    if (value instanceof List<?> || value instanceof Map<?, ?>) {
      return value.equals(List.of()) || value.equals(Map.of())
          ? ""
          : " " + name + "=" + Texts.escapeControls(value.toString());
    }
    return " "
        + name
        + "="
        + (value instanceof String text ? Texts.quote(text) : Attribute.format(value));
  }

  static boolean holdsElements(Attribute<?> attribute) {
    Class<?> type = attribute.type();
    boolean isCollection = type == List.class || type == Map.class;
    return type == Element.class
        || (isCollection
            && !attribute.equals(Attribute.ACTIONS)
            && attribute.parameter().isEmpty());
  }

  /** Snapshots are equal if their roles, values, notes and children are. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Snapshot snapshot)) {
      return false;
    }
    return flatten().stream()
        .map(Snapshot::content)
        .toList()
        .equals(snapshot.flatten().stream().map(Snapshot::content).toList());
  }

  @Override
  public int hashCode() {
    return Objects.hash(role, values, children.size());
  }

  private List<Object> content() {
    return List.of(role, values, notes, children.size());
  }

  /** The tree, one indented line per element. */
  @Override
  public String toString() {
    StringBuilder dump = new StringBuilder();
    appendTo(dump, 0);
    return dump.toString();
  }

  private void appendTo(StringBuilder dump, int depth) {
    dump.append(depth == 0 ? "" : "\n").append("  ".repeat(depth)).append(describe());
    for (Snapshot child : children) {
      child.appendTo(dump, depth + 1);
    }
  }
}
