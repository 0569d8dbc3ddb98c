package dev.axle.internal.linux.wayland.sway;

import com.google.common.collect.Lists;
import dev.axle.internal.linux.wayland.sway.SwayTree.Layer;
import dev.axle.internal.linux.window.CompositorWindows;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowMover;
import dev.axle.model.Point;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lists sway's windows and gives it commands. A minimized window is one in the scratchpad. A tiled
 * window counts as maximized, so it starts to float when it is moved or resized.
 */
public final class SwayWindows implements CompositorWindows, WindowMover {
  private final SwayIpc sway;
  private final XwaylandPopUps xwayland;

  /**
   * Connects to the sway that the environment's {@code SWAYSOCK} names.
   *
   * @param x11 connects to its Xwayland
   */
  public SwayWindows(Map<String, String> environment, Supplier<DisplayConnection> x11) {
    String socket = environment.getOrDefault("SWAYSOCK", "");
    if (socket.isEmpty()) {
      throw new UnsupportedException(
          "Axle cannot reach sway's windows: SWAYSOCK is not set. Set it as in the session's own terminals.");
    }
    xwayland = new XwaylandPopUps(x11);
    sway = new SwayIpc(socket);
  }

  @Override
  public List<Output> outputs() {
    return tree().outputs();
  }

  @Override
  public List<WindowInfo> stacking() {
    return stacking(tree());
  }

  @Override
  public Optional<WindowInfo> topAt(Point point) {
    SwayTree tree = tree();
    return Lists.reverse(stacking(tree)).stream()
        .filter(window -> window.isShowing() && window.frame().contains(point))
        .filter(window -> !window.isPopUp() || xwayland.takesClick(window, point, tree.layout()))
        .findFirst();
  }

  @Override
  public boolean isGrabbed() {
    return tree().windows().stream().anyMatch(window -> !window.isNativeWayland())
        && xwayland.isGrabbed();
  }

  @Override
  public Point x11Origin() {
    return tree().layout().toScreen(0, 0, 0, 0).position();
  }

  @Override
  public void activate(int id) {
    boolean wasTiled = tree().view(id).filter(view -> view.hasMark(tiledMark(id))).isPresent();
    sway.command(id, wasTiled ? "focus, floating disable, unmark " + tiledMark(id) : "focus");
  }

  /** sway raises a window only by giving it the focus. */
  @Override
  public void raise(int id) {
    activate(id);
  }

  /** The scratchpad makes a window float. A mark lets any later process tile it again. */
  @Override
  public void minimize(int id) {
    tree()
        .view(id)
        .filter(view -> view.layer() != Layer.SCRATCHPAD)
        .map(view -> view.floats() ? "" : "mark --add " + tiledMark(id) + ", ")
        .ifPresent(mark -> sway.command(id, mark + "move scratchpad"));
  }

  @Override
  public void askToClose(int id) {
    sway.command(id, "kill");
  }

  @Override
  public ChangeSignal watch() {
    return sway.watch();
  }

  @Override
  public Optional<WindowMover> mover() {
    return Optional.of(this);
  }

  @Override
  public void move(WindowInfo window, Point corner) {
    sway.command(window.id(), moveTo(corner, tree().layout()));
  }

  /** sway resizes a window around its middle, so the corner is put back. */
  @Override
  public void resize(WindowInfo window, Size size) {
    OutputLayout layout = tree().layout();
    sway.command(
        window.id(),
        "resize set width "
            + Math.max(1, Math.round(size.width() / layout.scale()))
            + " px height "
            + Math.max(1, Math.round(size.height() / layout.scale()))
            + " px, "
            + moveTo(window.frame().position(), layout));
  }

  @Override
  public void unmaximize(int id) {
    sway.command(id, "floating enable");
  }

  @Override
  public void leaveFullScreen(int id) {
    tree()
        .view(id)
        .filter(view -> view.layer() == Layer.FULL_SCREEN)
        .ifPresent(view -> sway.command(view.fullScreenId(), "fullscreen disable"));
  }

  @Override
  public void close() {
    try (sway;
        xwayland) {
      // Each is closed even if the other fails to.
    }
  }

  private List<WindowInfo> stacking(SwayTree tree) {
    List<WindowInfo> windows = tree.windows();
    return windows.stream().allMatch(WindowInfo::isNativeWayland)
        ? windows
        : Stream.concat(windows.stream(), xwayland.list(tree.layout()).stream()).toList();
  }

  private SwayTree tree() {
    return new SwayTree(sway.tree());
  }

  private static String moveTo(Point corner, OutputLayout layout) {
    return "move absolute position "
        + Math.round(layout.layoutX(corner))
        + " "
        + Math.round(layout.layoutY(corner));
  }

  /** sway does not draw a mark that starts with an underscore. */
  private static String tiledMark(int id) {
    return "_axle_tiled_" + id;
  }
}
