package dev.axle.swing.internal.describe;

import com.google.common.collect.Iterables;
import dev.axle.model.Action;
import dev.axle.model.Role;
import java.awt.Component;
import java.awt.Point;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.accessibility.AccessibleAction;
import javax.accessibility.AccessibleContext;
import javax.swing.AbstractButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A description's handlers, followed by the actions that its component has anyway. */
public final class DescribedActions implements AccessibleAction {
  private final DescriptionData description;
  private final @Nullable AccessibleContext base;

  DescribedActions(DescriptionData description, @Nullable AccessibleContext base) {
    this.description = description;
    this.base = base;
  }

  /** What the description adds. A button or a link without a handler is clicked. */
  public static Map<Action, Runnable> of(DescriptionData description) {
    Map<Action, Runnable> actions = new LinkedHashMap<>();
    Runnable press = description.handlers.get(Action.PRESS);
    if (press != null || isClicked(description)) {
      // First, since assistive technology takes the first action for the default.
      actions.put(Action.PRESS, press != null ? press : () -> click(description));
    }
    actions.putAll(description.handlers);
    actions.replaceAll((action, handler) -> () -> description.handle(handler));
    return actions;
  }

  @Override
  public int getAccessibleActionCount() {
    return byName().size();
  }

  @Override
  public @Nullable String getAccessibleActionDescription(int index) {
    return index < 0 ? null : Iterables.get(byName().keySet(), index, null);
  }

  @Override
  public boolean doAccessibleAction(int index) {
    Runnable action = index < 0 ? null : Iterables.get(byName().values(), index, null);
    if (action == null || !description.context().isEnabled()) {
      return false;
    }
    action.run();
    return true;
  }

  private Map<String, Runnable> byName() {
    Map<String, Runnable> actions = new LinkedHashMap<>();
    AccessibleAction stock = base == null ? null : base.getAccessibleAction();
    Map<Action, Runnable> described = of(description);
    Runnable press = described.remove(Action.PRESS);
    if (press != null) {
      actions.put(CLICK, press);
    }
    for (int i = 0; stock != null && i < stock.getAccessibleActionCount(); i++) {
      int index = i;
      actions.putIfAbsent(
          stock.getAccessibleActionDescription(i), () -> stock.doAccessibleAction(index));
    }
    described.forEach((action, handler) -> actions.put(action.name(), handler));
    return actions;
  }

  private static boolean isClicked(DescriptionData description) {
    if (description.activationPoint != null) {
      return true;
    }
    Role role = description.role();
    return (Role.BUTTON.equals(role) || Role.LINK.equals(role))
        && !(description.parent == null && description.component instanceof AbstractButton);
  }

  private static void click(DescriptionData description) {
    Point point =
        description.activationPoint != null
            ? description.activationPoint.get()
            : SyntheticInput.centre(description.frame());
    Component inner = SwingUtilities.getDeepestComponentAt(description.component, point.x, point.y);
    Component target =
        inner != null && inner.getMouseListeners().length > 0 ? inner : description.component;
    SyntheticInput.click(target, SwingUtilities.convertPoint(description.component, point, target));
  }
}
