package dev.axle.swing.internal.backend;

import dev.axle.model.internal.VerbDeadline;
import java.awt.Dialog;
import java.awt.Window;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/**
 * Lets a new modal dialog get the focus before anything can close it. On X11, AWT ignores focus
 * that reaches a blocked window. If the dialog then closes without having taken it away, that
 * window holds the focus unknown to AWT: it gets no keys, and no request gives them back.
 */
final class ModalFocusWaiter {
  /** The focus may never come: the user can be working in another application. */
  private static final Duration LIMIT = Duration.ofSeconds(2);

  private final EventThread thread;

  /** Used on the event thread only. */
  private final Set<Window> givenUpOn = Collections.newSetFromMap(new WeakHashMap<>());

  ModalFocusWaiter(EventThread thread) {
    this.thread = thread;
  }

  void await() {
    if (!thread.awaitSettled(() -> unfocusedDialog().isEmpty(), VerbDeadline.atMost(LIMIT))) {
      thread.act(() -> unfocusedDialog().ifPresent(givenUpOn::add));
    }
  }

  static Optional<Window> newestModalDialog() {
    return Stream.of(Window.getWindows())
        .filter(window -> window instanceof Dialog dialog && dialog.isModal() && dialog.isShowing())
        .reduce((older, newer) -> newer);
  }

  private Optional<Window> unfocusedDialog() {
    return newestModalDialog()
        .filter(dialog -> dialog.isFocusableWindow() && !dialog.isActive())
        .filter(dialog -> !givenUpOn.contains(dialog));
  }
}
