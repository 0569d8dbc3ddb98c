package dev.axle.internal.linux.input;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Role;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a compositor that does not know which dialogs are modal. It would give the focus to
 * a dialog's owner, which then drops all keys.
 */
public final class ModalDialogs {
  private ModalDialogs() {}

  /** Fails if a dialog that may be modal would keep keys from the element. */
  public static void refuseKeysInDoubt(AtSpiElement element) {
    Widget dialog = doubtfulOver(element);
    if (dialog != null) {
      throw element.unsupported(
          ("take keys while %s is open: neither it nor sway tells whether it is modal. Close it, or"
                  + " click the element and type with the desktop's keyboard")
              .formatted(dialog.label()));
    }
  }

  /** The window that gets the input for that one. Of two modal dialogs, it is the later. */
  static Widget takerOfInput(Widget window) {
    if (!window.view.application().isOnWayland()) {
      return window;
    }
    List<Widget> modal =
        window.view.filter(
            window.view.root().ownChildren(),
            each -> Boolean.TRUE.equals(WindowStates.modal(each)) && swayId(each) > swayId(window));
    return modal.stream().max(Comparator.comparingInt(ModalDialogs::swayId)).orElse(window);
  }

  /**
   * A dialog that has opened after the element's window, and of which nobody says if it is modal.
   */
  static @Nullable Widget doubtfulOver(AtSpiElement element) {
    Widget window = element.view.application().isOnWayland() ? TreeWalk.topLevel(element) : null;
    int own = window == null ? 0 : swayId(window);
    if (own == 0) {
      return null;
    }
    List<Widget> doubtful =
        element.view.filter(
            element.view.root().ownChildren(),
            each -> each.is(Role.DIALOG) && swayId(each) > own && each.claimsModal() == null);
    return doubtful.isEmpty() ? null : doubtful.get(0);
  }

  /** sway numbers windows as they open. This is 0 for a window of any other compositor. */
  private static int swayId(Widget window) {
    WindowInfo drawn = WindowPairing.displayWindow(window);
    WaylandSurface surface = drawn == null ? null : drawn.surface();
    return drawn != null && surface != null && surface.detail() == WaylandSurface.Detail.NO_BUFFER
        ? drawn.id()
        : 0;
  }
}
