package dev.axle.internal.linux.window;

import dev.axle.model.Rect;
import java.util.List;
import java.util.Optional;

/** The windows and monitors of a Wayland compositor, through that compositor's own interface. */
public interface CompositorWindows extends WindowDriver, AutoCloseable {
  /**
   * One monitor.
   *
   * @param logical its place in the compositor's layout
   * @param scale device pixels for each unit of that layout
   */
  record Output(String name, Rect logical, double scale) {}

  List<Output> outputs();

  /** Empty if the compositor cannot put a window at an exact place and size. */
  Optional<WindowMover> mover();

  @Override
  void close();
}
