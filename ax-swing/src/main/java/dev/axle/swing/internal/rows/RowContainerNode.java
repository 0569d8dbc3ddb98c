package dev.axle.swing.internal.rows;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.ViewportScroller;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import java.awt.Point;
import java.awt.Rectangle;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A list, a table or a tree. Its rows are created on demand, because there can be millions. */
public abstract class RowContainerNode extends ComponentNode {
  final JComponent view;

  RowContainerNode(NodeTree nodeTree, JComponent view) {
    super(nodeTree, view);
    this.view = view;
  }

  public abstract int rowCount();

  abstract RowNode row(int index);

  /** The row at a point, or the nearest; negative if there is none. */
  abstract int rowNear(Point point);

  abstract int[] selectedRows();

  abstract void select(int row, boolean selected);

  abstract void clearSelection();

  /** Returns the children that come before the rows. */
  List<SwingNode> headers() {
    return List.of();
  }

  public boolean isHuge() {
    return rowCount() > ChildList.MOST_LISTED;
  }

  final List<RowNode> rows() {
    return isHuge() ? rowsOnScreen() : IntStream.range(0, rowCount()).mapToObj(this::row).toList();
  }

  final List<RowNode> rowsOnScreen() {
    scope.layOut();
    Rectangle visible = view.getVisibleRect();
    // A list that wraps from right to left starts at the top right.
    boolean leftToRight = view.getComponentOrientation().isLeftToRight();
    int right = visible.x + visible.width - 1;
    int first = rowNear(new Point(leftToRight ? visible.x : right, visible.y));
    int last = rowNear(new Point(leftToRight ? right : visible.x, visible.y + visible.height - 1));
    return first < 0 || visible.isEmpty()
        ? List.of()
        : IntStream.rangeClosed(first, last)
            .limit(ChildList.MOST_LISTED)
            .mapToObj(this::row)
            .toList();
  }

  public final Rectangle visibleArea() {
    scope.layOut();
    return view.getVisibleRect();
  }

  public final void show(Rectangle area) {
    ViewportScroller.reveal(scope, view, area);
  }

  /**
   * Scrolls to the first of some rows that says the text; without a text, any row does. Returns the
   * index after the last row that then shows, or -1 if no row says it.
   */
  public final int showFirstSaying(@Nullable Match text, int from, int count) {
    for (int index = from; index < rowCount() && index - from < count; index++) {
      RowNode row = row(index);
      if (text == null || row.says(text)) {
        row.scrollIntoView();
        return 1 + rowsOnScreen().stream().mapToInt(RowNode::index).reduce(index, Math::max);
      }
    }
    return -1;
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "rows" -> rows();
      case "row_count" -> rowCount();
      case "selected_rows" ->
          IntStream.of(selectedRows())
              .filter(row -> row < rowCount())
              .limit(ChildList.MOST_LISTED)
              .mapToObj(this::row)
              .toList();
      default -> null;
    };
  }

  @Override
  protected boolean isFocusable() {
    return view.isFocusable();
  }

  @Override
  public final ChildList children() {
    return new ChildList(
        ImmutableList.copyOf(Iterables.concat(headers(), rows(), virtualElements())), isHuge());
  }

  @Override
  public final int childCount() {
    return Ints.saturatedCast((long) headers().size() + rowCount() + virtualElements().size());
  }

  @Override
  public final @Nullable Node childAt(int index) {
    List<SwingNode> headers = headers();
    int row = index - headers.size();
    return row < 0
        ? headers.get(index)
        : row < rowCount() ? row(row) : Iterables.get(virtualElements(), row - rowCount(), null);
  }

  @Override
  public final List<? extends Node> observedChildren() {
    return virtualElements();
  }

  @Override
  protected final List<? extends Node> frontToBack() {
    return ImmutableList.copyOf(Iterables.concat(virtualElements(), headers(), rowsOnScreen()));
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(Attribute.SELECTED_ROWS, wanted -> selectOnly((List<?>) wanted));
    return setters;
  }

  @Override
  protected final void addActions(Map<Action, Runnable> actions) {
    addContextMenu(actions);
  }

  /** Follows one of the component's models, also when it is replaced. */
  final <M, L> void follow(
      NodeObserver observer,
      Supplier<M> model,
      L listener,
      BiConsumer<M, L> add,
      BiConsumer<M, L> remove) {
    AtomicReference<M> followed = new AtomicReference<>(model.get());
    observer.listen(
        listener,
        each -> add.accept(followed.get(), each),
        each -> remove.accept(followed.get(), each));
    observer.<PropertyChangeListener>listen(
        event -> {
          M now = model.get();
          if (now != followed.get()) {
            remove.accept(followed.getAndSet(now), listener);
            add.accept(now, listener);
          }
        },
        view::addPropertyChangeListener,
        view::removePropertyChangeListener);
  }

  private void selectOnly(List<?> wanted) {
    List<Integer> rows = new ArrayList<>();
    for (Object each : wanted) {
      checkArgument(
          each instanceof RowNode row && row.parent().equals(this) && row.exists(),
          "%s can select only rows that it has.",
          label());
      rows.add(((RowNode) each).index());
    }
    clearSelection();
    rows.forEach(row -> select(row, true));
    if (selectedRows().length != Set.copyOf(rows).size()) {
      throw cannot("select those rows of", "its selection mode does not allow them together");
    }
  }
}
