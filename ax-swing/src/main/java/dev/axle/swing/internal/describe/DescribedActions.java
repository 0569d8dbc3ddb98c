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
  private final Facts facts;
  private final @Nullable AccessibleContext base;

  DescribedActions(Facts facts, @Nullable AccessibleContext base) {
    this.facts = facts;
    this.base = base;
  }

  /** What the description adds. A button or a link without a handler is clicked. */
  public static Map<Action, Runnable> of(Facts facts) {
    Map<Action, Runnable> actions = new LinkedHashMap<>();
    Runnable press = facts.handlers.get(Action.PRESS);
    if (press != null || isClicked(facts)) {
      // First, since assistive technology takes the first action for the default.
      actions.put(Action.PRESS, press != null ? press : () -> click(facts));
    }
    actions.putAll(facts.handlers);
    actions.replaceAll((action, handler) -> () -> facts.handle(handler));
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
    if (action == null || !facts.context().isEnabled()) {
      return false;
    }
    action.run();
    return true;
  }

  private Map<String, Runnable> byName() {
    Map<String, Runnable> actions = new LinkedHashMap<>();
    AccessibleAction stock = base == null ? null : base.getAccessibleAction();
    Map<Action, Runnable> described = of(facts);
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

  private static boolean isClicked(Facts facts) {
    if (facts.activationPoint != null) {
      return true;
    }
    Role role = facts.role();
    return (Role.BUTTON.equals(role) || Role.LINK.equals(role))
        && !(facts.parent == null && facts.component instanceof AbstractButton);
  }

  private static void click(Facts facts) {
    Point point =
        facts.activationPoint != null
            ? facts.activationPoint.get()
            : Gestures.centre(facts.frame());
    Component inner = SwingUtilities.getDeepestComponentAt(facts.component, point.x, point.y);
    Component target =
        inner != null && inner.getMouseListeners().length > 0 ? inner : facts.component;
    Gestures.click(target, SwingUtilities.convertPoint(facts.component, point, target));
  }
}
