package dev.axle.internal.linux.wayland.gnome;

import static java.util.stream.Collectors.toSet;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.wayland.gnome.Shortcuts.Shortcut;
import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Looks for a window on the other workspaces. The shell tells only which windows it shows. */
final class Workspaces {
  /** Longer than the shell takes to slide to a workspace. */
  private static final Duration SWITCHING = Duration.ofMillis(700);

  /** Empty workspaces look alike, so this many steps with no change count as the end. */
  private static final int MOST_IDLE_STEPS = 2;

  private static final int MOST_WORKSPACES = 36;

  private final ShellTree tree;
  private final Shortcuts shortcuts;
  private final Keyboard keyboard;

  Workspaces(ShellTree tree, Shortcuts shortcuts, Keyboard keyboard) {
    this.tree = tree;
    this.shortcuts = shortcuts;
    this.keyboard = keyboard;
  }

  /** Goes to a workspace that shows one of those actors. If none does, goes back and says false. */
  boolean goTo(Set<ObjectRef> wanted) {
    shortcuts.require(Shortcut.FIRST_WORKSPACE);
    shortcuts.require(Shortcut.NEXT_WORKSPACE);
    Set<ObjectRef> home = shown();
    if (seek(wanted)) {
      return true;
    }
    if (!home.isEmpty()) {
      seek(home);
    }
    return false;
  }

  private boolean seek(Set<ObjectRef> wanted) {
    int idle = 0;
    for (int step = 0; step < MOST_WORKSPACES && idle < MOST_IDLE_STEPS; step++) {
      Set<ObjectRef> before = shown();
      String key = step == 0 ? "\\HOME" : "\\PAGEDOWN";
      keyboard.holding(List.of(Key.SUPER), () -> keyboard.type(key));
      Optional<Set<ObjectRef>> changed =
          ShellScene.poll(
              () -> Optional.of(shown()).filter(now -> !now.equals(before)),
              VerbDeadline.atMost(SWITCHING));
      if (!Collections.disjoint(changed.orElse(before), wanted)) {
        return true;
      }
      idle = changed.isPresent() || step == 0 ? 0 : idle + 1;
    }
    return false;
  }

  private Set<ObjectRef> shown() {
    return tree.actors().stream().filter(Actor::isVisible).map(Actor::ref).collect(toSet());
  }
}
