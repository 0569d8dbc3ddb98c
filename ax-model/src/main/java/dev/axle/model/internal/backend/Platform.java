package dev.axle.model.internal.backend;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One desktop: its applications, its screen, and the connections and processes behind them. */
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

  /** Outlines an area with an overlay that takes no focus and no clicks. */
  Registration highlight(Rect area);

  @Override
  void close();
}
