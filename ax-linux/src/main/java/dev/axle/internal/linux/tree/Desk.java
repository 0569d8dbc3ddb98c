package dev.axle.internal.linux.tree;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An application's top-level windows, and which of the display's windows each is. */
public final class Desk {
  private static final int MENU_BAR_DEPTH = 16;

  private enum Derived {
    STACKING,
    COUNTERPART
  }

  private Desk() {}

  public static List<Part> windows(View view) {
    return view.filter(view.root().children(), child -> child.is(Role.WINDOW));
  }

  public static boolean isTopLevel(Part part) {
    return part instanceof Widget widget
        && widget.is(Role.WINDOW)
        && part.view.root().equals(widget.containerWidget());
  }

  /** The application's windows and pop-ups on the display, from the bottom up. */
  public static List<WindowInfo> stacking(View view) {
    Application application = view.application();
    if (!application.hasDisplay()) {
      return List.of();
    }
    return view.root()
        .raw
        .derive(
            Derived.STACKING,
            () -> {
              List<WindowInfo> all = application.session().windows().stacking();
              List<WindowInfo> own =
                  all.stream().filter(window -> window.pid() == application.pid()).toList();
              // In a sandbox, the bus knows the process id of a proxy.
              return own.isEmpty() ? titledLikeWindows(view, all) : own;
            });
  }

  /** The display's window that draws a top-level window; null if it is not on the display. */
  public static @Nullable WindowInfo counterpart(Widget window) {
    return window.raw.derive(Derived.COUNTERPART, () -> findCounterpart(window));
  }

  /** The same, waiting for a window that the window manager has yet to show. */
  static WindowInfo awaitCounterpart(Widget window) {
    // Throws, with the cure, if there is no display to reach.
    window.view.application().session().windows();
    if (counterpart(window) == null) {
      window.await("appear on the screen", () -> counterpart(window) != null || !window.exists());
    }
    WindowInfo counterpart = counterpart(window);
    if (counterpart == null) {
      throw new ElementGoneException("The window has closed.");
    }
    return counterpart;
  }

  public static boolean isActive(Widget window) {
    WindowInfo counterpart = counterpart(window);
    return counterpart == null ? window.raw.is(AtSpiState.ACTIVE) : counterpart.isActive();
  }

  static @Nullable Boolean minimized(Part part) {
    if (!isTopLevel(part)) {
      return null;
    }
    WindowInfo counterpart = counterpart((Widget) part);
    return counterpart == null
        ? ((Widget) part).raw.is(AtSpiState.ICONIFIED)
        : counterpart.isMinimized();
  }

  static @Nullable Boolean modal(Widget widget) {
    if (!widget.is(Role.WINDOW)) {
      return null;
    }
    WindowInfo counterpart = isTopLevel(widget) ? counterpart(widget) : null;
    return widget.raw.is(AtSpiState.MODAL) || (counterpart != null && counterpart.isModal());
  }

  public static @Nullable Part focusedWindow(View view) {
    return Iterables.getFirst(
        view.filter(windows(view), window -> isActive((Widget) window)), null);
  }

  /** The front one of its standard windows, or else any window. */
  static @Nullable Part mainWindow(View view) {
    List<Part> windows = windows(view);
    List<Part> standard = view.filter(windows, window -> window.is(Role.STANDARD_WINDOW));
    return (standard.isEmpty() ? windows : standard)
        .stream().max(Comparator.comparingInt(window -> height((Widget) window))).orElse(null);
  }

  /** The deepest that claims the focus, since a table claims it along with its cell. */
  static @Nullable Part focusedElement(View view) {
    Part window = Optional.ofNullable(focusedWindow(view)).orElseGet(() -> mainWindow(view));
    if (window == null) {
      return null;
    }
    List<Part> all = Family.descendants(window, part -> true);
    return Iterables.getLast(
        view.filter(all, part -> part instanceof Widget && part.isFocused()), null);
  }

  static @Nullable Part menuBar(View view) {
    Part window = mainWindow(view);
    return window == null
        ? null
        : Family.descendant(window, MENU_BAR_DEPTH, part -> part.is(Role.MENU_BAR));
  }

  private static int height(Widget window) {
    WindowInfo counterpart = counterpart(window);
    return counterpart == null ? -1 : stacking(window.view).indexOf(counterpart);
  }

  private static List<WindowInfo> titledLikeWindows(View view, List<WindowInfo> all) {
    if (view.application().session().isPrivate()) {
      return List.of();
    }
    List<String> titles = view.each(view.root().ownChildren(), window -> window.raw.name());
    return all.stream()
        .filter(window -> !window.title().isEmpty() && titles.contains(window.title()))
        .toList();
  }

  /** Nothing names a window's counterpart, so take the one that is most like it. */
  private static @Nullable WindowInfo findCounterpart(Widget window) {
    window.raw.wantStates();
    window.raw.wantName();
    Rect extents = window.raw.extents(window.coordinates());
    List<WindowInfo> managed = stacking(window.view).stream().filter(w -> !w.isPopUp()).toList();
    String name = window.raw.name();
    List<WindowInfo> candidates = managed.stream().filter(w -> w.title().equals(name)).toList();
    if (candidates.isEmpty()) {
      List<String> claimed = window.view.each(window.view.root().ownChildren(), w -> w.raw.name());
      candidates = managed.stream().filter(w -> !claimed.contains(w.title())).toList();
    }
    boolean active = window.raw.is(AtSpiState.ACTIVE);
    boolean placed = window.coordinates() == RemoteObject.SCREEN;
    return candidates.stream()
        .min(
            Comparator.<WindowInfo>comparingLong(w -> difference(extents, w, placed))
                .thenComparing(w -> w.isActive() != active))
        .orElse(null);
  }

  /** In pixels, at the scale that makes their widths equal. */
  private static long difference(@Nullable Rect extents, WindowInfo window, boolean placed) {
    long least = Long.MAX_VALUE;
    if (extents != null && !extents.isEmpty()) {
      for (Rect shape : List.of(window.frame(), window.client(), window.content())) {
        double scale = (double) shape.width() / extents.width();
        double apart =
            Math.abs(shape.x() - scale * extents.x()) + Math.abs(shape.y() - scale * extents.y());
        double unlike = Math.abs(shape.height() - scale * extents.height());
        least = Math.min(least, Math.round(unlike + (placed ? apart : 0)));
      }
    }
    return least;
  }
}
