package dev.axle.internal.linux.window;

import dev.axle.model.Rect;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import java.util.List;
import java.util.Optional;

/**
 * An open connection to a display server, with the abilities that the server has. Each ability is
 * optional, and {@link Windows} throws {@code UnsupportedException} for one that is missing. The
 * connection and its abilities must be safe under many threads.
 */
public interface DisplayConnection extends AutoCloseable {
  /** The screen's size in device pixels. */
  Size screenSize();

  /** The area of the screen that each monitor shows. Empty if the server does not say. */
  default List<Rect> monitors() {
    return List.of();
  }

  Optional<WindowDriver> windows();

  /** Empty if the server cannot put a window at an exact place and size. */
  Optional<WindowMover> mover();

  Optional<ScreenCapture> capture();

  Optional<Overlay> overlay();

  /** A text that the display publishes for all its clients, such as {@code AT_SPI_BUS}. */
  Optional<String> property(String name);

  /** The exception for an ability that is missing. See {@link MissingAbility}. */
  default UnsupportedException lacks(String action) {
    return MissingAbility.of(action);
  }

  @Override
  void close();
}
