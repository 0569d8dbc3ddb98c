package dev.axle.internal.linux.pairing;

import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import java.util.List;
import java.util.Map;

/** Finds the windows that an application has on the screen, and leaves out of its tree. */
public final class UnlistedWindows {
  private UnlistedWindows() {}

  /** The title and frame of each. Menus, tips and splash screens do not count. */
  public static List<Snapshot> of(AppView view) {
    List<WindowInfo> onScreen =
        WindowPairing.stacking(view).stream()
            .filter(window -> window.isShowing() && !window.isPopUp())
            .filter(window -> !window.isSplash() && !window.isTip())
            .toList();
    List<Widget> listed =
        view.filter(
            view.root().ownChildren(),
            window ->
                window.isShowing()
                    && onScreen.stream()
                        .anyMatch(each -> each.equals(WindowPairing.displayWindow(window))));
    return onScreen.stream()
        .filter(
            window ->
                listed.stream().noneMatch(each -> window.equals(WindowPairing.displayWindow(each))))
        .map(
            window ->
                Snapshot.of(
                    Role.WINDOW,
                    Map.of(Attribute.TITLE, window.title(), Attribute.FRAME, window.frame()),
                    List.of()))
        .toList();
  }
}
