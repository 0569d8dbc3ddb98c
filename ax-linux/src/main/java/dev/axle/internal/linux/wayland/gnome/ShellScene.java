package dev.axle.internal.linux.wayland.gnome;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.wayland.gnome.ShellTree.Outline;
import dev.axle.internal.linux.wayland.gnome.XwaylandWindows.XWindow;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow;
import dev.axle.internal.linux.wayland.gnome.client.AppWindows;
import dev.axle.internal.linux.wayland.gnome.client.Margins;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts together what the shell, the applications and Xwayland say about the windows. */
final class ShellScene implements AutoCloseable {
  /** The shell and an application disagree about a size for a moment after it has changed. */
  private static final Duration SETTLING = Duration.ofMillis(400);

  private static final int POLL_MILLIS = 10;

  private record Shape(ObjectRef window, Size own, Size buffer) {}

  final ShellTree tree;
  final long shellPid;
  private final ShellServices services;
  private final AccessibilityBus bus;
  private final AppWindows applications;
  private final XwaylandWindows xwayland;
  private final ActorPairing pairing = new ActorPairing();
  private final Set<ObjectRef> keptAbove = new HashSet<>();
  private final Set<ObjectRef> modal = new HashSet<>();
  private final Map<Object, Integer> ids = new HashMap<>();
  private Set<Shape> lastingMisfits = Set.of();
  private int lastId = GnomeWindows.SHELL_ID;

  ShellScene(ShellServices services, XwaylandWindows xwayland) {
    this.services = services;
    this.xwayland = xwayland;
    shellPid = services.pid();
    bus = services.openAccessibilityBus();
    try {
      tree = ShellTree.find(bus, shellPid);
    } catch (RuntimeException failure) {
      bus.close();
      throw failure;
    }
    applications = new AppWindows(bus, shellPid);
  }

  /** Asks {@code check} until it gives a result. The shell signals none of what is waited for. */
  static <T> Optional<T> poll(Supplier<Optional<T>> check, Deadline deadline) {
    while (true) {
      Optional<T> result = check.get();
      if (result.isPresent() || deadline.hasPassed()) {
        return result;
      }
      try {
        MILLISECONDS.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        throw Failures.interrupted("waiting for GNOME Shell");
      }
    }
  }

  /** All windows now, from the bottom up. */
  synchronized List<ShellWindow> look() {
    Deadline deadline = VerbDeadline.atMost(SETTLING);
    List<ShellWindow> windows =
        poll(
                () ->
                    Optional.of(read())
                        .filter(
                            all ->
                                lastingMisfits.containsAll(misfits(all)) || deadline.hasPassed()),
                deadline)
            .orElseGet(this::read);
    lastingMisfits = misfits(windows);
    return windows;
  }

  /** Notes what choosing an actor in the window switcher has shown. */
  synchronized void learn(Actor chosen, Optional<Outline> outline, Optional<AppWindow> activated) {
    Rect buffer = chosen.buffer();
    double unit = services.monitors().unitAt(buffer);
    outline
        .filter(each -> each.buffer().equals(buffer))
        .ifPresent(each -> pairing.noteFrame(chosen, Margins.between(buffer, each.frame(), unit)));
    activated.ifPresent(window -> pairing.prove(window, chosen));
  }

  /** Notes a dialog that took the focus for its owner. Qt does not say which dialogs are modal. */
  synchronized void noteModal(AppWindow dialog) {
    modal.add(dialog.ref());
  }

  /** Notes the actors that stayed over a window that was raised. */
  synchronized void noteKeptAbove(Actor raised, List<Actor> over) {
    keptAbove.remove(raised.ref());
    over.forEach(actor -> keptAbove.add(actor.ref()));
  }

  AppConnection connectionTo(AppWindow window) {
    return new AppConnection(
        bus, window.ref().busName(), ShellServices::patience, () -> "Process " + window.pid());
  }

  @Override
  public void close() {
    applications.close();
    bus.close();
  }

  private List<ShellWindow> read() {
    MonitorSetup monitors = services.monitors();
    List<AppWindow> windows =
        applications.read().stream()
            .map(each -> modal.contains(each.ref()) ? each.asModal() : each)
            .toList();
    modal.retainAll(windows.stream().filter(AppWindow::isShowing).map(AppWindow::ref).toList());
    List<Actor> actors = tree.actors();
    keptAbove.retainAll(actors.stream().map(Actor::ref).toList());
    Map<ObjectRef, XWindow> x11 =
        xwayland.match(actors.stream().filter(Actor::isX11).toList(), monitors.layout());
    Set<Long> onX11 =
        x11.values().stream().map(each -> each.info().pid()).collect(Collectors.toSet());
    List<Pair> pairs =
        pairing.match(
            windows.stream().filter(each -> !onX11.contains(each.pid())).toList(),
            actors.stream().filter(each -> !each.isX11()).toList(),
            monitors);
    Set<Object> inUse = new HashSet<>();
    windows.forEach(each -> inUse.add(each.ref()));
    List<ShellWindow> all =
        new WindowDescriber(monitors, key -> idOf(key, inUse), keptAbove)
            .describe(actors, pairs, x11);
    ids.keySet().retainAll(inUse);
    return all;
  }

  private int idOf(Object key, Set<Object> inUse) {
    inUse.add(key);
    return ids.computeIfAbsent(key, added -> ++lastId);
  }

  private static Set<Shape> misfits(List<ShellWindow> windows) {
    return windows.stream()
        .flatMap(each -> each.pair().stream())
        .filter(pair -> !pair.isPlaced() && pair.actor().isVisible() && !pair.window().isStale())
        .map(
            pair ->
                new Shape(pair.window().ref(), pair.window().size(), pair.actor().buffer().size()))
        .collect(Collectors.toSet());
  }
}
