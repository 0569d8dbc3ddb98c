package dev.axle.internal.linux.wayland;

import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.linux.wayland.capture.WaylandCapture;
import dev.axle.internal.linux.window.CompositorWindows;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.MissingAbility;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.Overlay;
import dev.axle.internal.linux.window.ScreenCapture;
import dev.axle.internal.linux.window.WindowDriver;
import dev.axle.internal.linux.window.WindowMover;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The windows and pixels of one Wayland compositor. */
final class WaylandConnection implements DisplayConnection {
  private final ScreenCapture capture;
  private final Compositor compositor;
  private final Optional<CompositorWindows> windows;

  /** Takes over {@code windows}, which is empty for a compositor that Axle does not know. */
  WaylandConnection(
      Map<String, String> environment, Compositor compositor, Optional<CompositorWindows> windows) {
    this.capture = new WaylandCapture(environment);
    this.compositor = compositor;
    this.windows = windows;
  }

  @Override
  public Size screenSize() {
    return layout().screenSize();
  }

  @Override
  public List<Rect> monitors() {
    return layout().monitors();
  }

  @Override
  public Optional<WindowDriver> windows() {
    return windows.map(WindowDriver.class::cast);
  }

  @Override
  public Optional<WindowMover> mover() {
    return windows.flatMap(CompositorWindows::mover);
  }

  @Override
  public Optional<ScreenCapture> capture() {
    return Optional.of(capture);
  }

  @Override
  public Optional<Overlay> overlay() {
    return Optional.empty();
  }

  @Override
  public Optional<String> property(String name) {
    return Optional.empty();
  }

  @Override
  public UnsupportedException lacks(String action) {
    return MissingAbility.of(compositor.title(), action);
  }

  @Override
  public void close() {
    windows.ifPresent(CompositorWindows::close);
  }

  private OutputLayout layout() {
    return new OutputLayout(windows.orElseThrow(() -> lacks("list its monitors")).outputs());
  }
}
