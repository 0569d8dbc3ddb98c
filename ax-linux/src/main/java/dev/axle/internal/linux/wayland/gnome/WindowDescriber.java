package dev.axle.internal.linux.wayland.gnome;

import com.google.common.collect.Lists;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.wayland.gnome.XwaylandWindows.XWindow;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow;
import dev.axle.internal.linux.wayland.gnome.client.Decoration;
import dev.axle.internal.linux.wayland.gnome.client.Margins;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WaylandSurface.Detail;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowInfo.Flag;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Makes the list of windows from one reading of the actors and their pairs. */
final class WindowDescriber {
  private final MonitorSetup monitors;
  private final OutputLayout layout;
  private final ToIntFunction<Object> ids;
  private final Set<ObjectRef> keptAbove;
  private final List<ShellWindow> below = new ArrayList<>();

  /** {@code ids} numbers an application's window, an X window's id, or else an actor. */
  WindowDescriber(MonitorSetup monitors, ToIntFunction<Object> ids, Set<ObjectRef> keptAbove) {
    this.monitors = monitors;
    this.layout = monitors.layout();
    this.ids = ids;
    this.keptAbove = keptAbove;
  }

  List<ShellWindow> describe(List<Actor> actors, List<Pair> pairs, Map<ObjectRef, XWindow> x11) {
    Optional<Pair> active =
        x11.values().stream().anyMatch(each -> each.info().isActive())
            ? Optional.empty()
            : active(actors, pairs);
    for (Actor actor : actors) {
      Optional<Pair> pair = pairOf(actor, pairs);
      XWindow xWindow = x11.get(actor.ref());
      if (pair.isPresent()) {
        below.add(new ShellWindow(paired(pair.get(), pair.equals(active)), actor, pair));
      } else if (xWindow != null) {
        below.add(new ShellWindow(ofXwayland(xWindow, actor), actor, pair));
      } else if (!actor.buffer().isEmpty()) {
        below.add(new ShellWindow(unpaired(actor), actor, pair));
      }
    }
    return List.copyOf(below);
  }

  /**
   * Two windows claim the focus while it passes between them. A silent application's claim may be
   * old, so it counts only while nothing has come over its window.
   */
  private static Optional<Pair> active(List<Actor> actors, List<Pair> pairs) {
    boolean isTop = true;
    for (Actor actor : Lists.reverse(actors)) {
      Optional<Pair> pair = pairOf(actor, pairs);
      if (actor.isVisible() && pair.isPresent()) {
        AppWindow window = pair.get().window();
        if (window.isActive() && !window.isPopUp() && (isTop || !window.isStale())) {
          return pair;
        }
      }
      isTop &= !actor.isVisible();
    }
    return Optional.empty();
  }

  private static Optional<Pair> pairOf(Actor actor, List<Pair> pairs) {
    return pairs.stream().filter(each -> each.actor().equals(actor)).findFirst();
  }

  private WindowInfo paired(Pair pair, boolean isActive) {
    AppWindow window = pair.window();
    Actor actor = pair.actor();
    Set<Flag> flags = flagsOf(actor);
    Map.of(
            Flag.ACTIVE,
            isActive,
            Flag.MODAL,
            window.isModal(),
            Flag.POP_UP,
            window.isPopUp(),
            Flag.TIP,
            window.role() == AtSpiRole.TOOL_TIP)
        .forEach(
            (flag, holds) -> {
              if (holds) {
                flags.add(flag);
              }
            });
    Decoration decoration = pair.decoration().orElse(new Decoration(Margins.NONE, Margins.NONE));
    Rect buffer = actor.buffer();
    double unit = monitors.unitAt(buffer);
    return new WindowInfo(
        ids.applyAsInt(window.ref()),
        window.pid(),
        window.title(),
        layout.toScreen(buffer),
        layout.toScreen(decoration.content().inside(buffer, unit)),
        layout.toScreen(decoration.frame().inside(buffer, unit)),
        window.isDialog() || window.isPopUp() ? ownerBelow(window.pid()) : 0,
        flags,
        new WaylandSurface(
            false,
            pair.isPlaced() ? Detail.ALL : Detail.BUFFER_ONLY,
            scaleOf(actor),
            window.ref().toString()));
  }

  /** Mutter keeps a dialog or pop-up over its owner. */
  private int ownerBelow(long pid) {
    return Lists.reverse(below).stream()
        .map(ShellWindow::info)
        .filter(each -> each.pid() == pid && !each.isPopUp())
        .mapToInt(WindowInfo::id)
        .findFirst()
        .orElse(0);
  }

  private WindowInfo ofXwayland(XWindow window, Actor actor) {
    WindowInfo own = window.info();
    return new WindowInfo(
        ids.applyAsInt(own.id()),
        own.pid(),
        own.title(),
        window.toScreen(own.client()),
        window.toScreen(own.content()),
        window.toScreen(own.frame()),
        own.transientFor() == 0 ? 0 : ids.applyAsInt(own.transientFor()),
        own.flags(),
        new WaylandSurface(true, Detail.ALL, scaleOf(actor)));
  }

  /**
   * A window that came over the active one would have taken the focus, so what touches it from
   * above is its pop-up. Anything else is the window of a program with no tree.
   */
  private WindowInfo unpaired(Actor actor) {
    Rect buffer = layout.toScreen(actor.buffer());
    Optional<WindowInfo> owner =
        actor.isVisible() && !actor.isX11() && !keptAbove.contains(actor.ref())
            ? activeOwnerOf(buffer)
            : Optional.empty();
    Set<Flag> flags = flagsOf(actor);
    if (owner.isPresent()) {
      flags.add(Flag.POP_UP);
    }
    return new WindowInfo(
        ids.applyAsInt(actor.ref()),
        owner.map(WindowInfo::pid).orElse(0L),
        "",
        buffer,
        buffer,
        buffer,
        owner.map(WindowInfo::id).orElse(0),
        flags,
        new WaylandSurface(
            actor.isX11(), owner.isPresent() ? Detail.ALL : Detail.BUFFER_ONLY, scaleOf(actor)));
  }

  private Optional<WindowInfo> activeOwnerOf(Rect buffer) {
    Rect reach = Margins.all(-2).inside(buffer, layout.scale());
    boolean touches = false;
    for (ShellWindow each : Lists.reverse(below)) {
      WindowInfo window = each.info();
      if (window.isShowing()) {
        touches |= !window.client().intersection(reach).isEmpty();
        if (window.isActive()) {
          return touches && window.isNativeWayland() ? Optional.of(window) : Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private Set<Flag> flagsOf(Actor actor) {
    Set<Flag> flags = EnumSet.of(actor.isVisible() ? Flag.SHOWING : Flag.MINIMIZED);
    if (keptAbove.contains(actor.ref())) {
      flags.add(Flag.KEPT_ABOVE);
    }
    return flags;
  }

  private double scaleOf(Actor actor) {
    return layout.scale() * monitors.unitAt(actor.buffer());
  }
}
