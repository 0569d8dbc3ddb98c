package dev.axle.internal.linux.wayland.gnome;

import static dev.axle.internal.linux.wayland.gnome.ShellScene.poll;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.wayland.gnome.Shortcuts.Shortcut;
import dev.axle.internal.linux.wayland.gnome.WindowSwitcher.Stop;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow;
import dev.axle.internal.linux.wayland.gnome.client.Decoration;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowInfo.Flag;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Brings one native window to the front. Where several actors may be that window, it chooses each
 * in turn, and sees which window its application then calls active.
 */
final class WindowActivation {
  private static final Duration REACTION = Duration.ofSeconds(3);
  private static final Duration STEADY = Duration.ofMillis(500);

  private final ShellScene scene;
  private final ShellServices services;
  private final Shortcuts shortcuts;
  private final Supplier<Keyboard> keyboard;
  private final int id;
  private final Set<ObjectRef> tried = new HashSet<>();
  private boolean hasChangedWorkspace;

  WindowActivation(
      ShellScene scene,
      ShellServices services,
      Shortcuts shortcuts,
      Supplier<Keyboard> keyboard,
      int id) {
    this.scene = scene;
    this.services = services;
    this.shortcuts = shortcuts;
    this.keyboard = keyboard;
    this.id = id;
  }

  static Optional<ShellWindow> find(int id, List<ShellWindow> all) {
    return all.stream().filter(each -> each.info().id() == id).findFirst();
  }

  /** Whether it is known to have the focus, with nothing over it that could come under it. */
  static boolean isInFront(ShellWindow window, List<ShellWindow> all) {
    return window.info().isActive()
        && window.pair().filter(Pair::isCertain).isPresent()
        && over(window, all).stream()
            .map(ShellWindow::info)
            .allMatch(
                each -> each.flags().contains(Flag.KEPT_ABOVE) || each.isDialogOf(window.info()));
  }

  void run() {
    for (List<ShellWindow> all = scene.look(); ; all = scene.look()) {
      ShellWindow window = find(id, all).orElse(null);
      if (window == null || window.info().isPopUp() || isDone(window, all)) {
        return;
      }
      Set<ObjectRef> wanted = untried(window, all);
      if (wanted.isEmpty()) {
        refuseIfUncertain(window);
        return;
      }
      requireWindowsInReach(window);
      shortcuts.require(Shortcut.SWITCH);
      Optional<Stop> stop = new WindowSwitcher(scene.tree, keyboard.get()).choose(wanted);
      if (stop.isPresent()) {
        learnFrom(stop.get(), all);
      } else if (goToWorkspace(wanted, all)) {
        hasChangedWorkspace = true;
      } else if (tried.containsAll(owner(window, all))) {
        throw new UnsupportedException(
            ("GNOME Shell's Alt+Esc does not offer the window \"%s\", and Axle has no other way to"
                    + " reach it. If it is minimized on another workspace, go there first.")
                .formatted(window.info().title()));
      } else {
        tried.addAll(wanted);
      }
    }
  }

  private boolean goToWorkspace(Set<ObjectRef> wanted, List<ShellWindow> all) {
    return !hasChangedWorkspace
        && all.stream()
            .map(ShellWindow::actor)
            .noneMatch(each -> each.isVisible() && wanted.contains(each.ref()))
        && new Workspaces(scene.tree, shortcuts, keyboard.get()).goTo(wanted);
  }

  /** The switcher also measures a window, so one whose place is unknown gets one turn in it. */
  private boolean isDone(ShellWindow window, List<ShellWindow> all) {
    boolean isPlaced = window.pair().filter(Pair::isPlaced).isPresent();
    return (isInFront(window, all) && (isPlaced || !tried.isEmpty()))
        || all.stream()
            .anyMatch(
                dialog ->
                    dialog.info().isModal()
                        && dialog.info().isDialogOf(window.info())
                        && all.indexOf(dialog) > all.indexOf(window)
                        && isInFront(dialog, all));
  }

  /** The actors that may be that window. The switcher lists an attached dialog as its owner. */
  private Set<ObjectRef> untried(ShellWindow window, List<ShellWindow> all) {
    Set<ObjectRef> actors = new HashSet<>(Set.of(window.actor().ref()));
    window
        .pair()
        .filter(pair -> !pair.isCertain() && tried.contains(window.actor().ref()))
        .ifPresent(pair -> actors.addAll(suspects(pair.window(), all)));
    actors.removeAll(tried);
    if (actors.isEmpty()) {
      actors.addAll(owner(window, all));
      actors.removeAll(tried);
    }
    return actors;
  }

  private Set<ObjectRef> suspects(AppWindow window, List<ShellWindow> all) {
    MonitorSetup monitors = services.monitors();
    return all.stream()
        .filter(each -> each.pair().filter(Pair::isCertain).isEmpty())
        .map(ShellWindow::actor)
        .filter(each -> !each.isX11())
        .filter(each -> Decoration.couldFit(window, monitors.logicalSize(each.buffer())))
        .map(Actor::ref)
        .collect(Collectors.toSet());
  }

  private static Set<ObjectRef> owner(ShellWindow window, List<ShellWindow> all) {
    return find(window.info().transientFor(), all).stream()
        .map(each -> each.actor().ref())
        .collect(Collectors.toSet());
  }

  /** Alt+Esc would reach a dialog of the shell, or its lock screen, as Esc. */
  private void requireWindowsInReach(ShellWindow window) {
    if (services.monitors().outputs().stream()
        .allMatch(each -> scene.tree.coverAt(each.logical().center()).isPresent())) {
      throw new UnsupportedException(
          ("Axle cannot bring the window \"%s\" to the front while GNOME Shell covers the screen."
                  + " Unlock the screen, or close the shell's dialog.")
              .formatted(window.info().title()));
    }
  }

  private void learnFrom(Stop stop, List<ShellWindow> before) {
    List<ObjectRef> candidates = stop.candidates().stream().map(Actor::ref).toList();
    Optional<Actor> shown =
        poll(
            () ->
                scene.tree.actors().stream()
                    .filter(each -> each.isVisible() && candidates.contains(each.ref()))
                    .findFirst(),
            VerbDeadline.atMost(REACTION));
    tried.addAll(shown.map(actor -> List.of(actor.ref())).orElse(candidates));
    if (shown.isEmpty()) {
      return;
    }
    Actor chosen = shown.get();
    scene.learn(chosen, Optional.of(stop.outline()), Optional.empty());
    Deadline steady = Deadline.after(STEADY);
    Optional<Pair> answer =
        poll(
                () ->
                    answerTo(chosen)
                        .filter(active -> !mayBeOld(active, chosen, before) || steady.hasPassed()),
                VerbDeadline.atMost(REACTION))
            .flatMap(ShellWindow::pair);
    if (answer.isEmpty()) {
      return;
    }
    if (isElsewhere(answer.get(), chosen)) {
      scene.noteModal(answer.get().window());
    } else {
      scene.learn(chosen, Optional.empty(), Optional.of(answer.get().window()));
      noteWhatStaysAbove(chosen);
    }
  }

  /** A window that was active before may not have heard of the switch yet. */
  private static boolean mayBeOld(ShellWindow active, Actor chosen, List<ShellWindow> before) {
    return active
            .pair()
            .filter(
                pair -> pair.isCertain() && (pair.window().isModal() || !isElsewhere(pair, chosen)))
            .isEmpty()
        && find(active.info().id(), before).filter(old -> old.info().isActive()).isPresent();
  }

  /** The active window, if it can be that actor, or a modal dialog that takes the focus for it. */
  private Optional<ShellWindow> answerTo(Actor chosen) {
    Size buffer = services.monitors().logicalSize(chosen.buffer());
    List<ShellWindow> all = scene.look();
    return all.stream()
        .filter(each -> each.info().isActive())
        .filter(each -> each.pair().filter(pair -> !pair.window().isStale()).isPresent())
        .filter(
            each -> {
              Pair pair = each.pair().orElseThrow();
              return pair.isCertain()
                  ? !isElsewhere(pair, chosen) || isDialogOver(each, chosen, all)
                  : Decoration.couldFit(pair.window(), buffer);
            })
        .findFirst();
  }

  private static boolean isElsewhere(Pair pair, Actor chosen) {
    return pair.isCertain() && !pair.actor().ref().equals(chosen.ref());
  }

  private static boolean isDialogOver(ShellWindow dialog, Actor chosen, List<ShellWindow> all) {
    return all.subList(0, all.indexOf(dialog)).stream()
        .anyMatch(
            each ->
                each.actor().ref().equals(chosen.ref()) && dialog.info().isDialogOf(each.info()));
  }

  private void noteWhatStaysAbove(Actor chosen) {
    List<ShellWindow> all = scene.look();
    all.stream()
        .filter(each -> each.actor().ref().equals(chosen.ref()))
        .forEach(
            raised ->
                scene.noteKeptAbove(
                    chosen, over(raised, all).stream().map(ShellWindow::actor).toList()));
  }

  private static List<ShellWindow> over(ShellWindow window, List<ShellWindow> all) {
    return all.subList(all.indexOf(window) + 1, all.size()).stream()
        .filter(each -> each.info().isShowing() && !each.info().isPopUp())
        .toList();
  }

  private static void refuseIfUncertain(ShellWindow window) {
    if (window.pair().filter(pair -> !pair.isCertain()).isPresent()) {
      WindowInfo info = window.info();
      throw new UnsupportedException(
          ("Axle cannot tell which of GNOME Shell's windows is \"%s\". The shell gives only their"
                  + " sizes, and it did not become active when each that fits was given the focus."
                  + " Close any modal dialog, or resize or close the windows of its size.")
              .formatted(info.title()));
    }
  }
}
