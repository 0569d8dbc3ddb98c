package dev.axle.suite.input;

import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.SessionType;
import dev.axle.model.Size;
import dev.axle.model.internal.Deadline;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import java.util.HashMap;
import java.util.Map;

/** One running input application; src/test/apps/input/input_window.py describes it. */
public final class InputApp {
  public static final Map<String, String> NO_TREE = Map.of("NO_AT_BRIDGE", "1", "GTK_A11Y", "none");

  static final Point LEFT_HALF = new Point(20, 60);
  static final Point RIGHT_HALF = new Point(660, 60);

  public final String title;
  public final SampleProgram program;
  public final AppLog log;
  private final InputDesktop desk;
  private final Windows windows;
  private final int id;

  InputApp(InputDesktop desk, SampleToolkit toolkit, String title, Map<String, String> variables) {
    this.desk = desk;
    this.title = title;
    windows = desk.session.windows();
    program = toolkit.program("input", title);
    log = program.log();
    Map<String, String> environment = new HashMap<>(desk.session.environment());
    // On X11 the keyboard and the mouse must do without an accessibility tree.
    if (!desk.session.isWayland()) {
      environment.keySet().removeIf(name -> name.contains("ACCESSIBILITY"));
      environment.remove("JAVA_TOOL_OPTIONS");
      environment.putAll(NO_TREE);
    }
    environment.putAll(variables);
    desk.session.supervisor().start(program.commandLine(), environment);
    program.awaitReady();
    id =
        windows
            .await(
                all ->
                    all.stream()
                        .filter(it -> it.isShowing() && it.title().startsWith(title))
                        .findAny(),
                Deadline.after(AppLog.PATIENCE))
            .orElseThrow()
            .id();
    if (toolkit.isBrowser()) {
      windows.resize(id, new Size(560, 460));
    }
  }

  void bringToFront() {
    // GNOME Shell moves no window to an exact place.
    if (desk.type != SessionType.GNOME) {
      placeAt(LEFT_HALF);
    }
    windows.activate(id);
    program.command("ping");
    log.clear();
  }

  void placeAt(Point corner) {
    windows.move(id, corner);
  }

  /** Runs {@code input} while the application works for 300 ms at a time. */
  public void whileBusy(Runnable input) {
    program.command("busy on");
    try {
      input.run();
    } finally {
      program.command("busy off");
    }
  }

  public WindowInfo window() {
    return windows.stacking().stream().filter(it -> it.id() == id).findAny().orElseThrow();
  }

  /** What the text area has received since the last call. A line break is a written \n. */
  public String takeText() {
    desk.keyboard.type("\\F8");
    return log.awaitStart("text ");
  }

  String selection() {
    desk.keyboard.type("\\F9");
    return log.awaitStart("selected ");
  }

  public Point textStart() {
    return cell(0, 0).plus(-100, 0);
  }

  public Point pad() {
    return cell(0, 1);
  }

  public Point slider() {
    return cell(1, 1);
  }

  public Point source() {
    return cell(0, 2);
  }

  public Point target() {
    return cell(1, 2);
  }

  /** Counted from the bottom, since a browser's title bar is part of its window. */
  private Point cell(int column, int row) {
    Rect area = window().content();
    return new Point(
        area.x() + area.width() * (1 + 2 * column) / 4,
        area.y() + area.height() - desk.scale * (70 + 140 * (2 - row)));
  }
}
