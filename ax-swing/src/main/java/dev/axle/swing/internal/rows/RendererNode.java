package dev.axle.swing.internal.rows;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.node.PaintedPartNode;
import dev.axle.swing.internal.text.AccessibleTextAdapter;
import dev.axle.swing.internal.text.ComponentText;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** What a renderer shows in a row or a cell: a text, a check box or a button. */
final class RendererNode extends PaintedPartNode {
  private final PaintedPartNode holder;
  private final Supplier<@Nullable Component> renderer;

  RendererNode(PaintedPartNode holder, Supplier<@Nullable Component> renderer) {
    super(holder, "content");
    this.holder = holder;
    this.renderer = renderer;
  }

  @Override
  public Role role() {
    Component shown = renderer.get();
    return shown instanceof JToggleButton
        ? Role.CHECK_BOX
        : shown instanceof AbstractButton ? Role.BUTTON : Role.STATIC_TEXT;
  }

  @Override
  public String title() {
    String title = ComponentLabels.text(renderer.get());
    return title.isEmpty() && holder instanceof CellNode cell && isControl()
        ? cell.header()
        : title;
  }

  @Override
  public Rectangle area() {
    return holder.area();
  }

  @Override
  protected @Nullable Object read(String attribute) {
    if ((attribute.equals("checked") || attribute.equals("value"))
        && renderer.get() instanceof JToggleButton box) {
      return box.isSelected();
    }
    return super.read(attribute);
  }

  @Override
  protected @Nullable ComponentText text() {
    return isControl() ? null : AccessibleTextAdapter.line(scope, surface(), title(), this::area);
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = holder.setters();
    setters.keySet().retainAll(List.of(Attribute.VALUE, Attribute.CHECKED));
    return setters;
  }

  @Override
  public Map<Action, Runnable> actions() {
    Map<Action, Runnable> actions = super.actions();
    if (isControl()) {
      actions.put(Action.PRESS, holder instanceof CellNode cell ? cell::press : this::click);
    }
    return actions;
  }

  private boolean isControl() {
    return renderer.get() instanceof AbstractButton;
  }
}
