package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.backend.Node;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.node.PaintedPartNode;
import dev.axle.swing.internal.rows.RowTracker;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.plaf.basic.ComboPopup;
import org.jspecify.annotations.Nullable;

/** The menu of a combo box. */
public final class ComboMenuNode extends PaintedPartNode {
  private final ComboBoxNode combo;

  public ComboMenuNode(ComboBoxNode combo) {
    super(combo, "choices");
    this.combo = combo;
  }

  @Override
  public Role role() {
    return Role.MENU;
  }

  @Override
  public String title() {
    return "";
  }

  @Override
  protected Component surface() {
    return Objects.requireNonNullElse(combo.popup(), combo.component);
  }

  @Override
  public Rectangle area() {
    return new Rectangle(surface().getSize());
  }

  @Override
  protected boolean isShowing() {
    return combo.box().isPopupVisible();
  }

  @Override
  public ChildList children() {
    int count = childCount();
    JList<?> list = list();
    boolean partial = count > ChildList.MOST_LISTED;
    int first = partial && list != null ? Math.max(0, list.getFirstVisibleIndex()) : 0;
    int end = partial ? Math.min(count, first + combo.box().getMaximumRowCount()) : count;
    return new ChildList(IntStream.range(first, end).mapToObj(this::choice).toList(), partial);
  }

  @Override
  public int childCount() {
    return combo.box().getItemCount();
  }

  @Override
  public @Nullable Node childAt(int index) {
    return index < childCount() ? choice(index) : null;
  }

  @Override
  public Map<Action, Runnable> actions() {
    return new LinkedHashMap<>(Map.of(Action.CANCEL, combo.box()::hidePopup));
  }

  @Override
  protected List<? extends Node> frontToBack() {
    JList<?> list = list();
    int first = list == null ? -1 : list.getFirstVisibleIndex();
    return list == null || first < 0
        ? List.of()
        : IntStream.rangeClosed(first, list.getLastVisibleIndex()).mapToObj(this::choice).toList();
  }

  private ComboItem choice(int index) {
    return new ComboItem(
        RowTracker.of(combo.box(), combo.box().getModel()).at(index, combo.box().getItemAt(index)));
  }

  private @Nullable JList<?> list() {
    return combo.popup() instanceof ComboPopup popup ? popup.getList() : null;
  }

  private final class ComboItem extends PaintedPartNode {
    private final RowTracker.TrackedRow tracked;

    ComboItem(RowTracker.TrackedRow tracked) {
      super(ComboMenuNode.this, tracked);
      this.tracked = tracked;
    }

    @Override
    public boolean exists() {
      return super.exists() && tracked.isIn(combo.box().getModel());
    }

    @Override
    public Role role() {
      return Role.MENU_ITEM;
    }

    @Override
    public String title() {
      return ComponentLabels.text(combo.renderer(tracked.index()));
    }

    @Override
    protected Component surface() {
      return Objects.requireNonNullElse(list(), combo.component);
    }

    @Override
    public Rectangle area() {
      JList<?> list = list();
      return list == null
          ? new Rectangle()
          : Objects.requireNonNullElseGet(
              list.getCellBounds(tracked.index(), tracked.index()), Rectangle::new);
    }

    @Override
    protected @Nullable Object read(String attribute) {
      return switch (attribute) {
        case "selected" -> combo.box().getSelectedIndex() == tracked.index();
        case "description", "help" -> ComponentLabels.hint(combo.renderer(tracked.index()));
        default -> super.read(attribute);
      };
    }

    @Override
    public Map<Action, Runnable> actions() {
      Map<Action, Runnable> actions = super.actions();
      List.of(Action.PRESS, Action.PICK)
          .forEach(action -> actions.put(action, () -> combo.choose(tracked.index())));
      return actions;
    }
  }
}
