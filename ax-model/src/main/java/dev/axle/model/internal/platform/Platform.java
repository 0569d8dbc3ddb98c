package dev.axle.model.internal.platform;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.LaunchRequest;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.input.KeyboardDriver;
import dev.axle.model.internal.input.MouseDriver;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One desktop: its applications, screen, input devices and settings. A {@link DesktopHost} opens
 * it, and {@code Desktop} is its public form.
 *
 * <p>The desktop may be on another machine. So only plain values in the model's terms cross this
 * interface, and callers never use {@link #environment} or a process id to reach the desktop
 * themselves. A method throws {@code UnsupportedException} at once if the desktop lacks the
 * ability.
 */
public interface Platform extends AutoCloseable {
  /** The whole environment for a program that is to run here and expose its tree. */
  Map<String, String> environment();

  boolean isPrivate();

  /** Oldest first. One that does not respond is listed too, and does not slow the call. */
  List<Program> applications();

  /**
   * Returns when a window is ready. Throws {@code NoSuchApplicationException}, with the exit code
   * and the last output, if the program ends first.
   */
  Program launch(LaunchRequest request);

  Optional<Program> focusedApplication();

  /** The application whose window is on top at that point. */
  Optional<Program> applicationAt(Point point);

  /** Reports {@code application_launched} and {@code application_terminated}, from their roots. */
  Registration listen(Consumer<BackendEvent> listener);

  /** The messaging timeout of each application that has none of its own. */
  void setTimeout(Duration timeout);

  Size screenSize();

  BufferedImage capture(Rect area);

  /** As {@link #capture}, but throws {@code UnsupportedException} where that would ask the user. */
  default BufferedImage captureUnasked(Rect area) {
    return capture(area);
  }

  /** Outlines an area with an overlay that takes no focus and no clicks. */
  Registration highlight(Rect area);

  /** The desktop's one keyboard, which is closed with it. */
  KeyboardDriver keyboard();

  /** Says that a text is secret, so that typing it must leave no copy, as on the clipboard. */
  default void conceal(String secret) {}

  /** The grammar of the strings that its keyboard takes. It works after {@link #close} too. */
  KeyGrammar keyGrammar();

  /** Whether opening the keyboard or the mouse may show the user a dialog, and wait for it. */
  default boolean mayAskForInput() {
    return false;
  }

  /** The desktop's one mouse, which is closed with it. */
  MouseDriver mouse();

  AccessibilitySettings settings();

  /**
   * Reports the input that one process receives, in order and from any thread. The listener must
   * not block or throw. The caller closes the result.
   */
  InputSubscription monitorInput(long pid, Consumer<MonitoredInput> listener);

  @Override
  void close();
}
