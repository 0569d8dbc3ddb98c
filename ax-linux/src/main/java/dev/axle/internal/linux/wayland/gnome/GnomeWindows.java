package dev.axle.internal.linux.wayland.gnome;

import static com.google.common.base.Preconditions.checkState;
import static dev.axle.internal.linux.wayland.gnome.WindowActivation.find;

import com.google.common.collect.Lists;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.wayland.gnome.Shortcuts.Shortcut;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow.Toolkit;
import dev.axle.internal.linux.wayland.gnome.client.Margins;
import dev.axle.internal.linux.window.CompositorWindows;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WindowDriver;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowInfo.Flag;
import dev.axle.internal.linux.window.WindowMover;
import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * GNOME Shell's windows. An id stands for an application's window, so it stays the same when Axle
 * learns which of several look-alike actors draws it.
 */
public final class GnomeWindows implements CompositorWindows {
  /** Stands for the shell's own top bar, menus and overview. */
  static final int SHELL_ID = 1;

  /** A window takes clicks this far into its shadow, for resizing. */
  private static final int RESIZE_HANDLE = 12;

  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);
  private static final Duration LEAVING_OVERVIEW = Duration.ofSeconds(5);

  private final ShellServices services;
  private final XwaylandWindows xwayland;
  private final Shortcuts shortcuts;
  private final Supplier<Keyboard> keyboard;
  private @Nullable ShellScene scene;
  private boolean isClosed;

  /** Connects on first use. {@code xwayland} opens the session's X server. */
  public GnomeWindows(
      Map<String, String> environment,
      Supplier<Keyboard> keyboard,
      Supplier<DisplayConnection> xwayland) {
    this.services = new ShellServices(environment);
    this.xwayland = new XwaylandWindows(xwayland);
    this.shortcuts = new Shortcuts(environment);
    this.keyboard = keyboard;
  }

  @Override
  public List<Output> outputs() {
    return services.monitors().outputs();
  }

  @Override
  public List<WindowInfo> stacking() {
    return scene().look().stream().map(ShellWindow::info).toList();
  }

  @Override
  public Optional<WindowInfo> topAt(Point point) {
    OutputLayout layout = services.monitors().layout();
    Point inLayout =
        new Point((int) Math.floor(layout.layoutX(point)), (int) Math.floor(layout.layoutY(point)));
    return scene()
        .tree
        .coverAt(inLayout)
        .map(cover -> shellAt(layout.toScreen(cover), layout))
        .or(
            () ->
                Lists.reverse(stacking()).stream()
                    .filter(each -> each.isShowing() && takesClick(each, point))
                    .findFirst());
  }

  @Override
  public void activate(int id) {
    leaveOverview();
    Optional<ShellWindow> window = find(id, scene().look());
    if (window.isPresent() && !xwayland.request(window.get().actor(), WindowDriver::activate)) {
      new WindowActivation(scene(), services, shortcuts, keyboard, id).run();
    }
  }

  /** GNOME cannot raise a window without giving it the focus. */
  @Override
  public void raise(int id) {
    activate(id);
  }

  @Override
  public void minimize(int id) {
    if (find(id, scene().look()).filter(each -> each.info().isShowing()).isPresent()
        && !askDirectly(id, WindowDriver::minimize, "window.minimize")) {
      press(id, Shortcut.MINIMIZE, Key.SUPER, "h");
    }
  }

  @Override
  public void askToClose(int id) {
    if (!askDirectly(id, WindowDriver::askToClose, "window.close")) {
      press(id, Shortcut.CLOSE, Key.ALT, "\\F4");
    }
  }

  @Override
  public Optional<WindowMover> mover() {
    return Optional.empty();
  }

  /** The shell signals a window's move only if every application is made to send all its events. */
  @Override
  public ChangeSignal watch() {
    CountDownLatch closed = new CountDownLatch(1);
    return new ChangeSignal() {
      @Override
      public boolean awaitChange() {
        try {
          return !closed.await(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          throw Failures.interrupted("waiting for a window");
        }
      }

      @Override
      public void close() {
        closed.countDown();
      }
    };
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    try (services;
        xwayland) {
      if (scene != null) {
        scene.close();
      }
    }
  }

  private synchronized ShellScene scene() {
    checkState(!isClosed, "The desktop is closed.");
    if (scene == null) {
      scene = new ShellScene(services, xwayland);
    }
    return scene;
  }

  private void leaveOverview() {
    if (services.isInOverview()) {
      services.leaveOverview();
      ShellScene.poll(
          () -> services.isInOverview() ? Optional.empty() : Optional.of(true),
          VerbDeadline.atMost(LEAVING_OVERVIEW));
    }
  }

  /** Asks without keys: through Xwayland, or by GTK 4's action. False if neither serves. */
  private boolean askDirectly(int id, ObjIntConsumer<WindowDriver> request, String action) {
    List<ShellWindow> all = scene().look();
    ShellWindow window = find(id, all).orElse(null);
    if (window == null || xwayland.request(window.actor(), request)) {
      return true;
    }
    AppWindow own = window.pair().map(Pair::window).orElse(null);
    // The action would also work under a modal dialog, where a user can do nothing.
    boolean isBlocked =
        all.stream().anyMatch(each -> each.info().isModal() && each.info().transientFor() == id);
    if (own == null || own.toolkit() != Toolkit.GTK_4 || isBlocked) {
      return false;
    }
    // The effect shows in the actor, so that must be known.
    if (window.pair().filter(Pair::isCertain).isEmpty()) {
      activate(id);
    }
    RemoteObject remote = new BatchScope(scene().connectionTo(own)).remote(own.ref());
    int index = remote.actionNames().indexOf(action);
    return index >= 0 && remote.send(AtSpiInterface.ACTION.command("DoAction", "i", index));
  }

  /** The shell applies a shortcut to the window with the focus, so that must be this one. */
  private void press(int id, Shortcut shortcut, Key modifier, String key) {
    shortcuts.require(shortcut);
    Keyboard keys = keyboard.get();
    activate(id);
    List<ShellWindow> all = scene().look();
    ShellWindow window = find(id, all).orElse(null);
    if (window == null) {
      return;
    }
    if (!WindowActivation.isInFront(window, all)) {
      throw new UnsupportedException(
          ("On GNOME, Axle closes and minimizes by the shell's shortcuts, and the window \"%s\" did"
                  + " not take the focus for them. Close any modal dialog of its first.")
              .formatted(window.info().title()));
    }
    keys.holding(List.of(modifier), () -> keys.type(key));
  }

  private WindowInfo shellAt(Rect area, OutputLayout layout) {
    return new WindowInfo(
        SHELL_ID,
        scene().shellPid,
        "GNOME Shell",
        area,
        area,
        area,
        0,
        Set.of(Flag.SHOWING, Flag.KEPT_ABOVE),
        new WaylandSurface(false, WaylandSurface.Detail.ALL, layout.scale()));
  }

  private static boolean takesClick(WindowInfo window, Point point) {
    double scale = window.surface() == null ? 1 : window.surface().scale();
    return window.frame().contains(point)
        || (window.client().contains(point)
            && Margins.all(-RESIZE_HANDLE).inside(window.frame(), scale).contains(point));
  }
}
