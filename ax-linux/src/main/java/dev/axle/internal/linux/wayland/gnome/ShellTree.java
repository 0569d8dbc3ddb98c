package dev.axle.internal.linux.wayland.gnome;

import static dev.axle.internal.linux.protocol.RemoteObject.SCREEN;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Reads what GNOME Shell draws from its own accessibility tree. Rectangles are the layout's. */
final class ShellTree {
  private static final String WINDOW_GROUP = "Window group";
  private static final String TOP_WINDOW_GROUP = "Top window group";
  private static final String WAYLAND_WINDOW = "Wayland window";
  private static final String X11_WINDOW = "X11 window";
  private static final int DEEPEST_GROUP = 4;
  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  /** The outline that the window switcher draws around the window that it would choose. */
  record Outline(Rect buffer, Rect frame) {}

  private final AppConnection shell;
  private final ObjectRef layers;
  private final List<ObjectRef> groups;
  private final Map<ObjectRef, Rect> lastBuffers = new ConcurrentHashMap<>();

  private ShellTree(AppConnection shell, ObjectRef layers, List<ObjectRef> groups) {
    this.shell = shell;
    this.layers = layers;
    this.groups = groups;
  }

  static ShellTree find(AccessibilityBus bus, long pid) {
    String name =
        bus.processIds(bus.applicationNames()).entrySet().stream()
            .filter(each -> each.getValue() == pid)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new UnsupportedException(
                        "GNOME Shell is not on the accessibility bus, which is where Axle reads its"
                            + " windows. Log in again without NO_AT_BRIDGE."));
    AppConnection shell =
        new AppConnection(bus, name, ShellServices::patience, () -> "GNOME Shell");
    BatchScope scope = new BatchScope(shell);
    List<ObjectRef> level = List.of(shell.root());
    for (int depth = 0; depth < DEEPEST_GROUP; depth++) {
      level = childrenOf(scope, level);
      List<String> names = scope.each(level, ref -> scope.remote(ref).name());
      if (names.contains(WINDOW_GROUP) && names.contains(TOP_WINDOW_GROUP)) {
        ObjectRef group = level.get(names.indexOf(WINDOW_GROUP));
        return new ShellTree(
            shell,
            Objects.requireNonNullElse(scope.remote(group).parent(), group),
            List.of(group, level.get(names.indexOf(TOP_WINDOW_GROUP))));
      }
    }
    throw new UnsupportedException(
        "This GNOME Shell does not name its windows in its accessibility tree. Axle needs GNOME 47"
            + " or later for windows, frames and clicks; or use a private desktop.");
  }

  /** All windows and pop-ups, from the bottom up. */
  List<Actor> actors() {
    List<Actor> actors =
        read(scope -> scope.each(childrenOf(scope, groups), ref -> actor(scope.remote(ref))))
            .stream()
            .flatMap(Optional::stream)
            .map(this::withLastBuffer)
            .toList();
    lastBuffers.keySet().retainAll(actors.stream().map(Actor::ref).toList());
    return actors;
  }

  /** Empty unless the window switcher is open. */
  Optional<Outline> outline() {
    return read(
        scope ->
            scope
                .each(scope.remote(groups.get(0)).children(), ref -> outline(scope.remote(ref)))
                .stream()
                .flatMap(Optional::stream)
                .findFirst());
  }

  /**
   * The part of the shell itself that would take a click there: the top bar, a notification, a
   * menu, a dialog, the overview or the lock screen. Whatever takes clicks is sensitive.
   */
  Optional<Rect> coverAt(Point point) {
    return read(
        scope -> {
          List<ObjectRef> all = scope.remote(layers).children();
          List<ObjectRef> level =
              new ArrayList<>(all.subList(all.indexOf(groups.get(0)) + 1, all.size()));
          level.removeAll(groups);
          while (!level.isEmpty()) {
            List<RemoteObject> there =
                scope.each(level, ref -> mayHold(scope.remote(ref), point)).stream()
                    .flatMap(Optional::stream)
                    .toList();
            for (RemoteObject part : there) {
              if (part.is(AtSpiState.SENSITIVE) && extents(part).contains(point)) {
                return Optional.of(extents(part));
              }
            }
            level = childrenOf(scope, there.stream().map(RemoteObject::ref).toList());
          }
          return Optional.empty();
        });
  }

  private <T> T read(Function<BatchScope, T> reading) {
    try {
      return reading.apply(new BatchScope(shell));
    } catch (ElementGoneException ended) {
      throw ShellServices.lost();
    }
  }

  /** The shell tells no place for some of the actors that it does not draw. */
  private Actor withLastBuffer(Actor actor) {
    if (!actor.buffer().isEmpty()) {
      lastBuffers.put(actor.ref(), actor.buffer());
    }
    return new Actor(
        actor.ref(),
        lastBuffers.getOrDefault(actor.ref(), NOWHERE),
        actor.isVisible(),
        actor.isX11());
  }

  private static List<ObjectRef> childrenOf(BatchScope scope, List<ObjectRef> parents) {
    List<ObjectRef> children = new ArrayList<>();
    Iterables.concat(scope.each(parents, ref -> scope.remote(ref).children()))
        .forEach(children::add);
    return children;
  }

  private static Optional<Actor> actor(RemoteObject part) {
    part.wantName();
    part.wantStates();
    Rect buffer = extents(part);
    boolean isX11 = part.name().equals(X11_WINDOW);
    return isX11 || part.name().equals(WAYLAND_WINDOW)
        ? Optional.of(new Actor(part.ref(), buffer, part.is(AtSpiState.VISIBLE), isX11))
        : Optional.empty();
  }

  /** It has no name. Its children are a copy of the window, and the outline itself. */
  private static Optional<Outline> outline(RemoteObject part) {
    part.wantName();
    part.wantStates();
    List<ObjectRef> children = part.children();
    if (!part.name().isEmpty() || !part.is(AtSpiState.SHOWING) || children.size() != 2) {
      return Optional.empty();
    }
    Rect buffer = extents(part);
    Rect frame = extents(part.scope().remote(children.get(1)));
    // The backgrounds of two monitors have that shape too, but lie side by side.
    return !frame.isEmpty()
            && extents(part.scope().remote(children.get(0))).contains(frame.center())
        ? Optional.of(new Outline(buffer, frame))
        : Optional.empty();
  }

  /** A group of the shell may have no size, and still have children that show. */
  private static Optional<RemoteObject> mayHold(RemoteObject part, Point point) {
    part.wantStates();
    Rect area = extents(part);
    return part.is(AtSpiState.SHOWING) && (area.isEmpty() || area.contains(point))
        ? Optional.of(part)
        : Optional.empty();
  }

  private static Rect extents(RemoteObject part) {
    Rect area = part.extents(SCREEN);
    return area == null || area.width() <= 0 || area.height() <= 0 ? NOWHERE : area;
  }
}
