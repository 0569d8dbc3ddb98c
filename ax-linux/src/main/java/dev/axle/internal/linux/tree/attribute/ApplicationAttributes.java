package dev.axle.internal.linux.tree.attribute;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the elements that the attributes of an application name. */
public final class ApplicationAttributes {
  private static final int MENU_BAR_DEPTH = 16;

  private ApplicationAttributes() {}

  /** The deepest element that claims the focus, since a table claims it along with its cell. */
  public static @Nullable AtSpiElement focusedElement(AppView view) {
    AtSpiElement window =
        Optional.ofNullable(WindowStates.focusedWindow(view))
            .orElseGet(() -> WindowStates.mainWindow(view));
    if (window == null) {
      return null;
    }
    List<AtSpiElement> all = TreeWalk.descendants(window, element -> true);
    return Iterables.getLast(
        view.filter(all, element -> element instanceof Widget && element.isFocused()), null);
  }

  static @Nullable AtSpiElement menuBar(AppView view) {
    AtSpiElement window = WindowStates.mainWindow(view);
    return window == null
        ? null
        : TreeWalk.descendant(window, MENU_BAR_DEPTH, element -> element.is(Role.MENU_BAR));
  }
}
