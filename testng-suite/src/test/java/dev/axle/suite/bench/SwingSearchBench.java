package dev.axle.suite.bench;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.axle.desktop.Desktop;
import dev.axle.model.Action;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.swing.SwingRows;
import dev.axle.suite.swing.DesktopJvm;
import dev.axle.swing.SwingElements;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;

/**
 * Finds the last button of the Swing window of rows: in process, and with pyatspi from outside.
 * Properties: {@code rows} (400) and {@code runs} (5).
 */
public final class SwingSearchBench {
  private static final int ROWS = Integer.getInteger("rows", 400);
  private static final int RUNS = Integer.getInteger("runs", 5);
  private static final int TARGET = 50;

  private SwingSearchBench() {}

  public static void main(String[] arguments) {
    List<Double> plain;
    List<Double> cached;
    try (Workload workload = new Workload(SampleToolkit.SWING, ROWS)) {
      plain = millis(workload.run(workload.peer("plain", "find", RUNS + 1)));
      cached = millis(workload.run(workload.peer("cached", "find", RUNS + 1)));
    }
    List<Double> inProcess;
    try (Desktop desktop = Desktop.startPrivate()) {
      inProcess =
          millis(
              DesktopJvm.run(
                  desktop, List.of("-Drows=" + ROWS, "-Druns=" + RUNS), InProcess.class));
    }
    System.out.printf(
        "The last button of %d rows, in ms: the first search, and the median of %d more%n%n",
        ROWS, RUNS);
    System.out.println(
        "| Client | First | Median | Times Axle's first | Times Axle's median |\n|---|---|---|---|---|");
    print("Axle in process", inProcess, inProcess);
    print("pyatspi", plain, inProcess);
    print("pyatspi with its cache", cached, inProcess);
    boolean met = later(plain) >= TARGET * later(inProcess);
    System.out.printf(
        "%nTarget, a median %d times as fast as pyatspi: %s%n", TARGET, met ? "met" : "MISSED");
  }

  private static void print(String client, List<Double> millis, List<Double> axle) {
    System.out.printf(
        "| %s | %.1f | %.1f | %.0f | %.0f |%n",
        client,
        millis.get(0),
        later(millis),
        millis.get(0) / axle.get(0),
        later(millis) / later(axle));
  }

  private static double later(List<Double> millis) {
    return Samples.median(millis.subList(1, millis.size()));
  }

  /** Each line is a time and an answer. */
  private static List<Double> millis(List<String> lines) {
    List<Double> millis = new ArrayList<>();
    for (String line : lines) {
      List<String> parts = Splitter.on(' ').limit(2).splitToList(line);
      Samples.checkSame(Iterables.getLast(parts), "Button " + ROWS);
      millis.add(Double.valueOf(parts.get(0)));
    }
    return millis;
  }

  /** Shows the window, and searches it with no warm-up and nothing kept between searches. */
  public static final class InProcess {
    private InProcess() {}

    public static void main(String[] arguments) {
      JFrame frame =
          CompletableFuture.supplyAsync(
                  () -> new SwingRows(ROWS, line -> {}).show(), EventQueue::invokeLater)
              .join();
      Element window = SwingElements.of(frame);
      window.perform(Action.RAISE);
      Query last = Query.of(Role.BUTTON, "Button " + ROWS);
      for (int run = 0; run <= RUNS; run++) {
        StringBuilder answer = new StringBuilder();
        double millis = Samples.millis(() -> answer.append(window.search(last).title()));
        System.out.println(millis + " " + answer);
      }
      System.exit(0);
    }
  }
}
