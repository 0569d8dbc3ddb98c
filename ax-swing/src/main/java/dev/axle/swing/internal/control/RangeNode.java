package dev.axle.swing.internal.control;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.swing.internal.describe.DescriptionData;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.BoundedRangeModel;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import org.jspecify.annotations.Nullable;

/**
 * A slider, a scroll bar or a progress bar. Its arrow buttons are its actions, not its children.
 */
public final class RangeNode extends ComponentNode {
  private final BoundedRangeModel model;

  public RangeNode(NodeTree nodeTree, JComponent component, BoundedRangeModel model) {
    super(nodeTree, component);
    this.model = model;
  }

  @Override
  protected List<SwingNode> parts() {
    return List.of();
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    scope.layOut();
    return null;
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    DescriptionData description = description();
    if (description == null || description.range == null) {
      setters.replace(Attribute.VALUE, this::set);
    }
    return setters;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    if (!(component instanceof JProgressBar)) {
      actions.put(Action.INCREMENT, () -> step(1));
      actions.put(Action.DECREMENT, () -> step(-1));
    }
    addContextMenu(actions);
  }

  private void set(Object given) {
    // A cell's value comes as text.
    Double wanted = Doubles.tryParse(Attribute.format(given));
    if (wanted == null || wanted != Math.rint(wanted)) {
      throw new IllegalArgumentException(
          label() + " takes a whole number, not " + Attribute.format(given) + ".");
    }
    model.setValue(wanted.intValue());
    // A slider may snap to a tick.
    if (model.getValue() != wanted) {
      throw new IllegalArgumentException(
          "%s went to %d, not to %s."
              .formatted(label(), model.getValue(), Attribute.format(given)));
    }
  }

  private void step(int direction) {
    int step = 1;
    if (component instanceof JScrollBar bar) {
      step = bar.getUnitIncrement(direction);
    } else if (component instanceof JSlider slider && slider.getSnapToTicks()) {
      step =
          Math.max(
              1,
              slider.getMinorTickSpacing() > 0
                  ? slider.getMinorTickSpacing()
                  : slider.getMajorTickSpacing());
    }
    model.setValue(Ints.saturatedCast((long) model.getValue() + (long) direction * step));
  }
}
