package dev.axle.internal.linux.pairing;

import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/**
 * Tells apart windows that have one title and one shape. It gives each the focus in turn, and sees
 * which of its windows the toolkit then calls active.
 */
final class FocusProbe {
  /** An answer counts once it has held this long, as the toolkit may be behind with its events. */
  private static final Duration STEADY = Duration.ofMillis(50);

  private final AppView view;
  private final Windows display;
  private final Deadline deadline;

  FocusProbe(AppView view, Deadline deadline) {
    this.view = view;
    this.display = view.application().session().windows();
    this.deadline = deadline;
  }

  /** Adds to the {@link ProvedPairs} until {@code window} is among them, or no suspect is left. */
  void identify(Widget window, List<WindowInfo> suspects) {
    // A change of the focus is the better proof, so the window that has it comes after the others.
    Comparator<WindowInfo> order =
        Comparator.comparing((WindowInfo each) -> !each.isShowing())
            .thenComparing(WindowInfo::isActive);
    for (WindowInfo suspect : suspects.stream().sorted(order).toList()) {
      List<Widget> answer = activeAfterFocusing(suspect.id());
      if (answer.size() == 1) {
        ProvedPairs.of(view).add(answer.get(0), suspect.id());
        if (answer.get(0).raw.ref().equals(window.raw.ref())) {
          return;
        }
      }
      if (suspect.isMinimized()) {
        display.minimize(suspect.id());
      }
    }
  }

  /** Empty if a modal dialog takes the focus instead, or the toolkit does not say. */
  private List<Widget> activeAfterFocusing(int id) {
    List<Widget> before = hasFocus(id) ? List.of() : steadilyActive();
    display.activate(id);
    if (!hasFocus(id)) {
      return List.of();
    }
    List<Widget> now;
    do {
      now = steadilyActive();
      if (now.size() == 1 && !now.equals(before)) {
        return hasFocus(id) ? now : List.of();
      }
    } while (!deadline.hasPassed() && hasFocus(id));
    return List.of();
  }

  private boolean hasFocus(int id) {
    return display.active().filter(active -> active.id() == id).isPresent();
  }

  private List<Widget> steadilyActive() {
    while (true) {
      view.scope().forget();
      List<Widget> seen = active();
      if (!view.awaitEffect(() -> !active().equals(seen), Deadline.after(STEADY))) {
        return seen;
      }
      if (deadline.hasPassed()) {
        return List.of();
      }
    }
  }

  private List<Widget> active() {
    return view.filter(view.root().ownChildren(), window -> window.raw.is(AtSpiState.ACTIVE));
  }
}
