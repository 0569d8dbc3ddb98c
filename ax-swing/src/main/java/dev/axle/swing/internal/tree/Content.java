package dev.axle.swing.internal.tree;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** What a renderer shows in a row or a cell: a text or a check box. */
final class Content extends PartNode {
  private final PartNode holder;
  private final Supplier<@Nullable Component> stamp;

  Content(PartNode holder, Supplier<@Nullable Component> stamp) {
    super(holder, "content");
    this.holder = holder;
    this.stamp = stamp;
  }

  @Override
  public Role role() {
    Component shown = stamp.get();
    return shown instanceof JToggleButton
        ? Role.CHECK_BOX
        : shown instanceof AbstractButton ? Role.BUTTON : Role.STATIC_TEXT;
  }

  @Override
  public String title() {
    String title = Stamps.text(stamp.get());
    return title.isEmpty() && holder instanceof CellNode cell && isControl()
        ? cell.header()
        : title;
  }

  @Override
  Rectangle area() {
    return holder.area();
  }

  @Override
  @Nullable Object read(String attribute) {
    if ((attribute.equals("checked") || attribute.equals("value"))
        && stamp.get() instanceof JToggleButton box) {
      return box.isSelected();
    }
    return super.read(attribute);
  }

  @Override
  @Nullable Text text() {
    return isControl() ? null : ContextText.line(stage, surface(), title(), this::area);
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters =
        holder instanceof CellNode ? holder.setters() : super.setters();
    setters.remove(Attribute.SELECTED);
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
    return stamp.get() instanceof AbstractButton;
  }
}
