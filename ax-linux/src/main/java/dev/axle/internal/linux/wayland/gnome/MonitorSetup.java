package dev.axle.internal.linux.wayland.gnome;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import dev.axle.internal.linux.window.CompositorWindows.Output;
import dev.axle.internal.linux.window.Monitors;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Mutter's monitors. It lays them out in logical pixels, or else in device pixels, and then each
 * window is enlarged by the scale of its monitor.
 */
record MonitorSetup(List<Monitor> monitors, boolean isPhysical) {
  private static final int PHYSICAL_LAYOUT = 2;

  /** One monitor, or several that mirror each other. {@code pixels} is as it is turned. */
  record Monitor(String name, int x, int y, Size pixels, double scale) {}

  /** Reads the reply to DisplayConfig's GetCurrentState. */
  static MonitorSetup parse(DbusReader in) {
    Map<String, Size> modes = new HashMap<>();
    in.skip().enter();
    while (in.hasNext()) {
      String connector = connector(in.enter());
      for (Optional<Size> mode : in.nextList(MonitorSetup::currentMode)) {
        mode.ifPresent(size -> modes.put(connector, size));
      }
      in.exit();
    }
    in.exit();
    List<Monitor> monitors =
        in.nextList(each -> monitor(each, modes)).stream().flatMap(Optional::stream).toList();
    DbusReply mode = in.nextDictionary().get("layout-mode");
    return new MonitorSetup(
        monitors,
        mode != null && Integer.valueOf(PHYSICAL_LAYOUT).equals(mode.read(DbusReader::nextInt)));
  }

  List<Output> outputs() {
    return monitors.stream()
        .map(each -> new Output(each.name(), area(each), isPhysical ? 1 : each.scale()))
        .toList();
  }

  OutputLayout layout() {
    return new OutputLayout(outputs());
  }

  /** The layout's units to each logical pixel of a window there. */
  double unitAt(Rect buffer) {
    if (!isPhysical || monitors.isEmpty()) {
      return 1;
    }
    List<Rect> areas = monitors.stream().map(this::area).toList();
    return monitors.get(areas.indexOf(new Monitors(areas).holding(buffer))).scale();
  }

  Size logicalSize(Rect buffer) {
    double unit = unitAt(buffer);
    return new Size(
        (int) Math.round(buffer.width() / unit), (int) Math.round(buffer.height() / unit));
  }

  /** By how much a size may be out. At a fractional scale the shell rounds it to device pixels. */
  int slack() {
    return monitors.stream().allMatch(each -> each.scale() == Math.rint(each.scale())) ? 0 : 1;
  }

  private Rect area(Monitor monitor) {
    double scale = isPhysical ? 1 : monitor.scale();
    return new Rect(
        monitor.x(),
        monitor.y(),
        (int) Math.round(monitor.pixels().width() / scale),
        (int) Math.round(monitor.pixels().height() / scale));
  }

  private static String connector(DbusReader in) {
    String connector = in.enter().nextString();
    in.exit();
    return connector;
  }

  private static Optional<Size> currentMode(DbusReader in) {
    Size size = new Size(in.enter().skip().nextInt(), in.nextInt());
    DbusReply current = in.skip().skip().skip().nextDictionary().get("is-current");
    in.exit();
    return Optional.of(size)
        .filter(
            any -> current != null && Boolean.TRUE.equals(current.read(DbusReader::nextBoolean)));
  }

  private static Optional<Monitor> monitor(DbusReader in, Map<String, Size> modes) {
    int x = in.enter().nextInt();
    int y = in.nextInt();
    double scale = in.nextDouble();
    boolean isOnItsSide = in.nextInt() % 2 == 1;
    String name = in.skip().nextList(MonitorSetup::connector).stream().findFirst().orElse("");
    in.exit();
    return Optional.ofNullable(modes.get(name))
        .map(mode -> isOnItsSide ? new Size(mode.height(), mode.width()) : mode)
        .map(pixels -> new Monitor(name, x, y, pixels, scale));
  }
}
