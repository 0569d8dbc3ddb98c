package dev.axle.cli.snapshot;

import dev.axle.cli.code.CodeLanguage;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.selector.Selectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One element of an {@link AppSnapshot}, with its place on the screen and its selector. */
public final class SnapshotElement {
  /** Menus lie over windows, later windows over earlier ones, and small things over large ones. */
  public static final Comparator<SnapshotElement> BACK_TO_FRONT =
      Comparator.<SnapshotElement>comparingInt(element -> element.menus)
          .thenComparingInt(element -> element.windowRank)
          .thenComparingLong(element -> -(long) element.area.width() * element.area.height())
          .thenComparingInt(element -> element.depth);

  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);
  private static final int RANK_OF_MODAL_WINDOWS = 1_000_000;

  private final Snapshot snapshot;
  private final Selectors selectors;
  private final @Nullable SnapshotElement parent;
  private final int depth;
  private final int menus;
  private final int windowRank;
  private final @Nullable Rect clip;
  private final Rect area;

  SnapshotElement(Snapshot application, Selectors selectors) {
    this(application, selectors, null, 0);
  }

  private SnapshotElement(
      Snapshot snapshot, Selectors selectors, @Nullable SnapshotElement parent, int index) {
    this.snapshot = snapshot;
    this.selectors = selectors;
    this.parent = parent;
    boolean floats = is(Role.MENU) || is(Role.WINDOW);
    depth = parent == null ? 0 : parent.depth + 1;
    menus = (parent == null ? 0 : parent.menus) + (is(Role.MENU) ? 1 : 0);
    int ownRank =
        1 + index + (snapshot.get(Attribute.MODAL).orElse(false) ? RANK_OF_MODAL_WINDOWS : 0);
    windowRank = (parent == null ? 0 : parent.windowRank) + (is(Role.WINDOW) ? ownRank : 0);
    Rect around = parent == null || floats ? null : parent.clip;
    Rect frame = isShowing() && parent != null ? frame() : NOWHERE;
    area = around == null ? frame : frame.intersection(around);
    clip = is(Role.SCROLL_AREA) || is(Role.WINDOW) ? area : around;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Element element() {
    return snapshot.element().orElseThrow();
  }

  public boolean is(Role role) {
    return snapshot.role().isA(role);
  }

  public boolean isAny(List<Role> roles) {
    return roles.stream().anyMatch(this::is);
  }

  public boolean isShowing() {
    return snapshot.get(Attribute.SHOWING).orElse(false);
  }

  /** How far below the application it is. */
  public int depth() {
    return depth;
  }

  public Rect frame() {
    return snapshot.get(Attribute.FRAME).orElse(NOWHERE);
  }

  /** The part of its frame that was on the screen. */
  public Rect area() {
    return area;
  }

  /** This, its parent, and so on up to the application. */
  public Stream<SnapshotElement> lineage() {
    return Stream.iterate(this, Objects::nonNull, element -> element.parent);
  }

  /** Its shortest stable selector. The application has none. */
  public Optional<Query> selector() {
    return parent == null ? Optional.empty() : Optional.of(selectors.shortest(snapshot));
  }

  /** An expression for its locator. */
  public String code(CodeLanguage language) {
    return selector().map(language::locator).orElse("app");
  }

  List<SnapshotElement> children() {
    List<SnapshotElement> children = new ArrayList<>();
    for (Snapshot child : snapshot.children()) {
      children.add(new SnapshotElement(child, selectors, this, children.size()));
    }
    return children;
  }

  @Override
  public String toString() {
    return selector().map(Query::toString).orElse("the application");
  }
}
