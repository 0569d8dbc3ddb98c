package dev.axle.internal.linux.pairing;

import dev.axle.internal.linux.pairing.WindowMatcher.AccessibleWindow;
import dev.axle.internal.linux.pairing.WindowMatcher.Pairing;
import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.Monitors;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs an application's top-level widgets with the display server's windows. */
public final class WindowPairing {

  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private enum Derived {
    STACKING,
    MONITORS,
    XWAYLAND_ORIGIN,
    PAIRS,
    PAIRING
  }

  private WindowPairing() {}

  /** The application's windows and pop-ups on the display, from the bottom up. */
  public static List<WindowInfo> stacking(AppView view) {
    return view.application().hasDisplay()
        ? view.root().raw.derive(Derived.STACKING, () -> findStacking(view))
        : List.of();
  }

  /** Whether it is a Wayland client with a window on the display. */
  public static boolean isNativeWayland(AppView view) {
    return view.application().isOnWayland()
        && stacking(view).stream().anyMatch(WindowInfo::isNativeWayland);
  }

  /** Whether {@link #stacking} leaves out its pop-ups, so that only its tree tells of them. */
  public static boolean hidesPopUps(AppView view) {
    return view.application().isOnWayland()
        && !stacking(view).stream().allMatch(WindowInfo::hasListedPopUps);
  }

  /** Where the zero of an X11 client's coordinates lies. There must be a display. */
  public static Point xwaylandOrigin(AppView view) {
    return view.root()
        .raw
        .derive(Derived.XWAYLAND_ORIGIN, () -> view.application().session().windows().x11Origin());
  }

  /** The display's monitors. There must be a display. */
  public static Monitors monitors(AppView view) {
    return view.root()
        .raw
        .derive(Derived.MONITORS, () -> view.application().session().windows().monitors());
  }

  /**
   * The display's window that draws a top-level window; null if it is not on the display. Among
   * look-alikes it is the likeliest, so whatever acts uses {@link #awaitDisplayWindow}.
   */
  public static @Nullable WindowInfo displayWindow(Widget window) {
    Pairing pairing = pairing(window);
    return pairing == null ? null : pairing.window();
  }

  /**
   * The display's window that draws a top-level window, once the window manager shows it. To tell
   * look-alikes apart, this moves the focus.
   */
  public static WindowInfo awaitDisplayWindow(Widget window) {
    // Throws, with the cure, if there is no display to reach.
    Session session = window.view.application().session();
    if (stacking(window.view).isEmpty()) {
      session.windows().stacking();
    }
    Deadline deadline = VerbDeadline.orAfter(TIMEOUT);
    Pairing pairing = awaitPairing(window, deadline);
    if (!pairing.suspects().isEmpty()) {
      new FocusProbe(window.view, deadline).identify(window, pairing.suspects());
      window.view.scope().forget();
      pairing = awaitPairing(window, deadline);
    }
    if (!pairing.suspects().isEmpty()) {
      throw window.unsupported(
          "be told from another window of the same title and shape: it did not become active when"
              + " each was given the focus. Close any modal dialog, or resize one of the windows");
    }
    return pairing.window();
  }

  private static Pairing awaitPairing(Widget window, Deadline deadline) {
    if (pairing(window) == null) {
      window.view.awaitEffect(() -> pairing(window) != null || !window.exists(), deadline);
    }
    Pairing pairing = pairing(window);
    if (pairing != null) {
      return pairing;
    }
    if (!window.exists()) {
      throw new ElementGoneException("The window has closed.");
    }
    List<WindowInfo> others = stacking(window.view).stream().filter(w -> !w.isPopUp()).toList();
    throw new WaitTimeoutException(
        WaitTimeoutException.Reason.HIDDEN,
        "%s did not appear on the screen within %s. Its application has %s there."
            .formatted(
                window.label(), deadline, others.isEmpty() ? "no window" : "only " + others));
  }

  private static @Nullable Pairing pairing(Widget window) {
    return window.raw.derive(Derived.PAIRING, () -> findPairing(window));
  }

  private static List<WindowInfo> findStacking(AppView view) {
    Session session = view.application().session();
    long pid = view.application().pid();
    List<WindowInfo> all;
    try {
      all = session.windows().stacking();
    } catch (UnsupportedException unlisted) {
      // The tree can be read without windows. Whatever needs one gets this failure itself.
      return List.of();
    }
    return WindowMatcher.ownedBy(
        pid,
        all,
        () -> session.isPrivate() && FlatpakSandbox.of(pid).isEmpty() ? List.of() : titles(view));
  }

  private static @Nullable Pairing findPairing(Widget window) {
    AppView view = window.view;
    if (stacking(view).isEmpty()) {
      return null;
    }
    List<Widget> listed = view.root().ownChildren();
    int index = listed.indexOf(window);
    if (index >= 0) {
      return view.root().raw.derive(Derived.PAIRS, () -> match(view, listed)).get(index);
    }
    List<Widget> all = new ArrayList<>(listed);
    all.add(window);
    return match(view, all).get(listed.size());
  }

  private static Map<Integer, Pairing> match(AppView view, List<Widget> windows) {
    List<WindowInfo> own = stacking(view);
    ProvedPairs proved = ProvedPairs.of(view);
    proved.keepOnly(own);
    return WindowMatcher.match(
        view.each(windows, window -> describe(window, knownId(window, own, proved))),
        own,
        windows.size() == 1 && own.size() == 1 ? List.of() : monitors(view).areas());
  }

  /** GNOME's driver has paired the windows already. */
  private static int knownId(Widget window, List<WindowInfo> own, ProvedPairs proved) {
    String address = window.raw.ref().toString();
    return own.stream()
        .filter(each -> each.surface() != null && each.surface().accessible().equals(address))
        .mapToInt(WindowInfo::id)
        .findFirst()
        .orElseGet(() -> proved.idOf(window));
  }

  private static AccessibleWindow describe(Widget window, int knownId) {
    window.raw.wantStates();
    window.raw.wantName();
    boolean isNative = isNativeWayland(window.view);
    Rect extents = window.raw.extents(window.coordinates());
    // Such a display does not tell of shadows either. One window needs no telling apart.
    if (hidesPopUps(window.view) && stacking(window.view).size() > 1) {
      Rect inner = window.extentsInsideShadow();
      // A shadow is wider below than above, unlike the margin of a window's content.
      if (inner != null && extents != null && inner.center().y() != extents.center().y()) {
        extents = inner;
      }
    }
    return new AccessibleWindow(
        window.raw.name(),
        extents,
        !isNative && window.coordinates() == RemoteObject.SCREEN,
        window.raw.is(AtSpiState.ACTIVE),
        window.raw.is(AtSpiState.SHOWING),
        knownId);
  }

  private static List<String> titles(AppView view) {
    return view.each(view.root().ownChildren(), window -> window.raw.name());
  }
}
