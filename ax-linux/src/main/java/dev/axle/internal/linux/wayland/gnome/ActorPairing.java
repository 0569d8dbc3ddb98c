package dev.axle.internal.linux.wayland.gnome;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow;
import dev.axle.internal.linux.wayland.gnome.client.Decoration;
import dev.axle.internal.linux.wayland.gnome.client.Margins;
import dev.axle.model.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Decides which actor draws which window. A pair is certain once the two have been the only ones of
 * their size, or once choosing the actor has made the window active. It then holds for as long as
 * both last. Not safe under threads.
 */
final class ActorPairing {
  private final BiMap<ObjectRef, ObjectRef> actorOfWindow = HashBiMap.create();
  private final Map<ObjectRef, Margins> measuredFrames = new HashMap<>();

  /** Notes that a window became active when that actor was chosen. */
  void prove(AppWindow window, Actor actor) {
    actorOfWindow.forcePut(window.ref(), actor.ref());
  }

  void noteFrame(Actor actor, Margins frame) {
    measuredFrames.put(actor.ref(), frame);
  }

  /** Pairs as many as it can. {@code actors} are the native ones, from the bottom up. */
  List<Pair> match(List<AppWindow> windows, List<Actor> actors, MonitorSetup monitors) {
    Set<ObjectRef> drawn = actors.stream().map(Actor::ref).collect(Collectors.toSet());
    measuredFrames.keySet().retainAll(drawn);
    actorOfWindow.values().retainAll(drawn);
    actorOfWindow.keySet().retainAll(windows.stream().map(AppWindow::ref).toList());

    BiPredicate<AppWindow, Actor> fits =
        (window, actor) -> decoration(window, actor, monitors).isPresent();
    List<AppWindow> open =
        windows.stream()
            .filter(each -> each.isShowing() && each.size().width() > 0)
            .filter(each -> !actorOfWindow.containsKey(each.ref()))
            .toList();
    List<Actor> free =
        actors.stream().filter(each -> !actorOfWindow.containsValue(each.ref())).toList();
    for (AppWindow window : open) {
      List<Actor> fitting = free.stream().filter(actor -> fits.test(window, actor)).toList();
      if (fitting.size() == 1
          && open.stream().filter(rival -> fits.test(rival, fitting.get(0))).count() == 1) {
        prove(window, fitting.get(0));
      }
    }

    List<Pair> pairs = new ArrayList<>();
    for (AppWindow window : windows) {
      actors.stream()
          .filter(actor -> actor.ref().equals(actorOfWindow.get(window.ref())))
          .forEach(
              actor ->
                  pairs.add(new Pair(window, actor, true, decoration(window, actor, monitors))));
    }
    guess(open, free, fits, pairs);
    guess(
        open,
        free,
        (window, actor) ->
            !window.isPopUp() && Decoration.couldFit(window, monitors.logicalSize(actor.buffer())),
        pairs);
    return pairs;
  }

  /** The active window is likeliest on top, and after it the newest. */
  private static void guess(
      List<AppWindow> open,
      List<Actor> free,
      BiPredicate<AppWindow, Actor> fits,
      List<Pair> pairs) {
    List<AppWindow> ordered = new ArrayList<>(Lists.reverse(open));
    ordered.sort(Comparator.comparing(each -> !each.isActive()));
    for (AppWindow window : ordered) {
      if (pairs.stream().noneMatch(pair -> pair.window().equals(window))) {
        Lists.reverse(free).stream()
            .filter(actor -> pairs.stream().noneMatch(pair -> pair.actor().equals(actor)))
            .filter(actor -> fits.test(window, actor))
            .findFirst()
            .ifPresent(actor -> pairs.add(new Pair(window, actor, false, Optional.empty())));
      }
    }
  }

  private Optional<Decoration> decoration(AppWindow window, Actor actor, MonitorSetup monitors) {
    Size buffer = monitors.logicalSize(actor.buffer());
    return Optional.ofNullable(measuredFrames.get(actor.ref()))
        .flatMap(frame -> Decoration.measured(window, buffer, frame, monitors.slack()))
        .or(() -> Decoration.stock(window, buffer, monitors.slack()));
  }
}
