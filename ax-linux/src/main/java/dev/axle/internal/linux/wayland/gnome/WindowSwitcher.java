package dev.axle.internal.linux.wayland.gnome;

import static dev.axle.internal.linux.wayland.gnome.ShellScene.poll;

import com.google.common.collect.Streams;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.wayland.gnome.ShellTree.Outline;
import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Works the shell's Alt+Esc switcher once. Each Esc outlines the next window of the workspace, and
 * letting go of Alt activates that one, so the windows in between are left as they are. The verb's
 * deadline does not cut its waits short, since that would activate some other window.
 */
final class WindowSwitcher {
  private static final Duration OPENING = Duration.ofSeconds(5);
  private static final Duration OPENING_IF_AT_ALL = Duration.ofSeconds(1);

  /** A step changes nothing that can be seen if there is one window, or two minimized alike. */
  private static final Duration STEP = Duration.ofMillis(500);

  /**
   * One stop of the switcher.
   *
   * @param candidates the outlined actor, or all the minimized ones that have its place
   */
  record Stop(Outline outline, List<Actor> candidates) {}

  private final ShellTree tree;
  private final Keyboard keyboard;
  private final List<Actor> before;
  private final List<Stop> stops = new ArrayList<>();
  private int unseenSteps;

  WindowSwitcher(ShellTree tree, Keyboard keyboard) {
    this.tree = tree;
    this.keyboard = keyboard;
    before = tree.actors();
  }

  /**
   * Chooses the first of {@code wanted} that the switcher offers. If it offers none, this chooses
   * the window that was in front, and the result is empty.
   */
  Optional<Stop> choose(Set<ObjectRef> wanted) {
    Predicate<Stop> isWanted =
        stop -> stop.candidates().stream().anyMatch(actor -> wanted.contains(actor.ref()));
    keyboard.holding(List.of(Key.ALT), () -> stepUntil(isWanted));
    // The keys that follow must not reach the switcher.
    poll(
        () -> tree.outline().isEmpty() ? Optional.of(true) : Optional.empty(),
        Deadline.after(OPENING));
    return Streams.findLast(stops.stream()).filter(isWanted);
  }

  private void stepUntil(Predicate<Stop> isWanted) {
    do {
      step();
      if (stops.isEmpty()) {
        return;
      }
      if (isWanted.test(stops.get(stops.size() - 1))) {
        catchUp();
        if (isWanted.test(stops.get(stops.size() - 1))) {
          return;
        }
      }
    } while (stops.size() <= before.size() && !hasComeRound());
    // It starts at the second window, so the one in front is the last of a round.
    Stop front = stops.get(Math.max(0, stops.size() - 2));
    for (int left = before.size(); left > 0 && !stops.get(stops.size() - 1).equals(front); left--) {
      step();
    }
  }

  private boolean hasComeRound() {
    Stop first = stops.get(0);
    return stops.stream().filter(first::equals).count() > Math.max(1, first.candidates().size());
  }

  private void step() {
    keyboard.type("\\ESCAPE");
    if (stops.isEmpty()) {
      // It does not open on a workspace that has no window.
      boolean mayBeEmpty = before.stream().noneMatch(Actor::isVisible);
      poll(this::stop, Deadline.after(mayBeEmpty ? OPENING_IF_AT_ALL : OPENING))
          .ifPresent(stops::add);
      if (stops.isEmpty() && !mayBeEmpty) {
        throw unopened();
      }
    } else {
      Optional<Stop> next = nextStop();
      unseenSteps += next.isPresent() ? 0 : 1;
      stops.add(next.orElse(stops.get(stops.size() - 1)));
    }
  }

  /** A step that showed no change may only be late, and would move the switcher on. */
  private void catchUp() {
    for (; unseenSteps > 0; unseenSteps--) {
      nextStop().ifPresent(stops::add);
    }
  }

  private Optional<Stop> nextStop() {
    Stop last = stops.get(stops.size() - 1);
    return poll(() -> stop().filter(now -> !now.equals(last)), Deadline.after(STEP));
  }

  /** The shell hides the actor that it outlines, and draws a copy. */
  private Optional<Stop> stop() {
    Optional<Outline> outline = tree.outline();
    if (outline.isEmpty()) {
      return Optional.empty();
    }
    List<ObjectRef> hidden =
        tree.actors().stream().filter(each -> !each.isVisible()).map(Actor::ref).toList();
    List<Actor> there =
        before.stream()
            .filter(each -> hidden.contains(each.ref()))
            .filter(each -> each.buffer().isEmpty() || each.buffer().equals(outline.get().buffer()))
            .toList();
    List<Actor> justHidden = there.stream().filter(Actor::isVisible).toList();
    return there.isEmpty()
        ? Optional.empty()
        : Optional.of(new Stop(outline.get(), justHidden.isEmpty() ? there : justHidden));
  }

  private static UnsupportedException unopened() {
    return new UnsupportedException(
        "GNOME Shell did not outline a window when Axle pressed Alt+Esc, which is its only way to"
            + " switch windows. Close any menu of the shell.");
  }
}
