package dev.axle.suite.bench;

import dev.axle.model.Point;
import dev.axle.mouse.Motion;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.InputDesktop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times moves, clicks and drops. The argument is the number of repeats, 50 by default. */
public final class PointerBench {
  private PointerBench() {}

  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
    try (InputDesktop desk = new InputDesktop()) {
      timeMoves(desk, repeats);
      System.out.println("| Toolkit | Click, median ms | Drag and drop, median ms |");
      System.out.println("|---|---|---|");
      for (SampleToolkit toolkit : SampleToolkit.selected()) {
        timeGestures(desk, toolkit, Math.min(repeats, 10));
      }
    }
  }

  private static void timeMoves(InputDesktop desk, int repeats) {
    List<Double> times = new ArrayList<>();
    desk.mouse.moveTo(new Point(0, 0));
    for (int i = 1; i <= repeats; i++) {
      Point to = new Point(i * 397 % 1280, i * 211 % 800);
      times.add(Samples.millis(() -> desk.mouse.moveTo(to, Motion.WATCHED)));
      Samples.checkSame(desk.mouse.position(), to);
    }
    System.out.printf(
        "%d moves of 200 ms, each to the exact pixel: shortest %.2f, median %.2f, longest %.2f ms%n%n",
        repeats, Collections.min(times), Samples.median(times), Collections.max(times));
  }

  private static void timeGestures(InputDesktop desk, SampleToolkit toolkit, int repeats) {
    InputApp app = desk.app(toolkit);
    List<Double> clicks = new ArrayList<>();
    List<Double> drops = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      // Each in a new place, since a press on the spot of the last one waits on purpose.
      Point pad = app.pad().plus(20 * i - 100, 0);
      Point source = app.source().plus(20 * i - 100, 0);
      Point target = app.target();
      clicks.add(
          Samples.millis(
              () -> {
                desk.mouse.click(pad);
                app.log.await("press 1 x1");
              }));
      drops.add(
          Samples.millis(
              () -> {
                desk.mouse.drag(source, target);
                app.log.awaitStart("dropped ");
              }));
    }
    System.out.printf(
        "| %s | %.1f | %.0f |%n", toolkit.title(), Samples.median(clicks), Samples.median(drops));
  }
}
