package dev.axle.internal.linux.wayland.gnome.client;

import static dev.axle.internal.linux.protocol.RemoteObject.WINDOW;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.wayland.gnome.client.AppWindow.Toolkit;
import dev.axle.model.Rect;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Reads one application's top-level windows. */
final class AppWindowReader {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final int WIDEST_SHADOW = 100;

  /** Mutter's own program, whose windows are the title bars of X11 windows. */
  private static final String X11_FRAMES = "mutter-x11-frames";

  private static final AtSpiCall<String> TOOLKIT =
      AtSpiInterface.APPLICATION.property("ToolkitName", DbusReader::nextString);

  private final AppConnection connection;
  private final long pid;

  AppWindowReader(AccessibilityBus bus, String busName, long pid) {
    this.connection = new AppConnection(bus, busName, () -> TIMEOUT, () -> "Process " + pid);
    this.pid = pid;
  }

  long pid() {
    return pid;
  }

  List<AppWindow> read() {
    BatchScope scope = new BatchScope(connection);
    RemoteObject root = scope.remote(connection.root());
    root.want(TOOLKIT);
    root.wantName();
    if (root.children().isEmpty() || root.name().equals(X11_FRAMES)) {
      return List.of();
    }
    String toolkit = root.ask(TOOLKIT, "");
    return scope.each(root.children(), ref -> describe(scope.remote(ref), toolkit)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<AppWindow> describe(RemoteObject window, String toolkit) {
    window.wantName();
    window.wantRole();
    window.wantStates();
    Rect area = window.extents(WINDOW);
    if (area == null || area.width() < 0 || area.height() < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new AppWindow(
            window.ref(),
            pid,
            // GTK 3 writes its name in small letters.
            switch (toolkit) {
              case "GTK" -> Toolkit.GTK_4;
              case "Qt" -> Toolkit.QT;
              default -> Toolkit.OTHER;
            },
            window.role(),
            window.name(),
            area.size(),
            toolkit.equals("gtk") ? gtk3Shadow(window, area) : Margins.NONE,
            window.is(AtSpiState.SHOWING) || window.is(AtSpiState.VISIBLE),
            window.is(AtSpiState.ACTIVE),
            window.is(AtSpiState.MODAL),
            false));
  }

  /**
   * The title bar lies in the corner of the visible window. A shadow is as high as it is wide, but
   * may be shifted down.
   */
  private static Margins gtk3Shadow(RemoteObject window, Rect area) {
    List<Rect> parts =
        window
            .scope()
            .each(window.children(), ref -> shownExtents(window.scope().remote(ref)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (parts.size() < 2) {
      return Margins.NONE;
    }
    int left = parts.stream().mapToInt(Rect::x).min().orElseThrow() - area.x();
    int top = parts.stream().mapToInt(Rect::y).min().orElseThrow() - area.y();
    return left <= WIDEST_SHADOW && top >= 0 && top <= 2 * left
        ? new Margins(left, top, left, 2 * left - top)
        : Margins.NONE;
  }

  private static Optional<Rect> shownExtents(RemoteObject part) {
    part.wantStates();
    return Optional.ofNullable(part.extents(WINDOW)).filter(any -> part.is(AtSpiState.SHOWING));
  }
}
