package dev.axle.suite.bench;

import static dev.axle.suite.bench.Samples.checkSame;
import static dev.axle.suite.bench.Samples.median;
import static dev.axle.suite.bench.Samples.millis;
import static java.util.stream.Collectors.joining;

import dev.axle.desktop.App;
import dev.axle.model.Action;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.Deadline;
import dev.axle.suite.apps.SampleToolkit;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Searches and snapshots of 400 rows, by Axle, pyatspi and dogtail. */
public final class SearchBench {
  private static final int ROWS = 400;
  private static final int PEER_RUNS = Integer.getInteger("runs", 3);
  private static final int OWN_RUNS = 15;
  private static final Duration WARM_UP = Duration.ofSeconds(3);
  private static final String ALL_TITLES =
      IntStream.rangeClosed(1, ROWS).mapToObj(row -> "Button " + row).collect(joining(","));

  private final Workload rows;

  private SearchBench(Workload rows) {
    this.rows = rows;
  }

  public static void main(String[] arguments) {
    System.out.println(
        "| Toolkit | First: Axle | pyatspi | ratio | dogtail | Again: Axle | pyatspi | cached | ratio"
            + " | Snapshot: Axle | pyatspi | ratio |\n"
            + "|---".repeat(12)
            + "|");
    for (SampleToolkit toolkit : SampleToolkit.selected()) {
      try (Workload rows = new Workload(toolkit, ROWS)) {
        System.out.println("| " + toolkit.title() + new SearchBench(rows).measure());
      }
    }
  }

  private String measure() {
    // These two also warm up this JVM.
    median(OWN_RUNS * 2, () -> millis(() -> rows.connected(rows::findLast)));
    median(OWN_RUNS / 3, () -> millis(() -> rows.connected(this::snapshot)));

    double first = median(OWN_RUNS, () -> millis(() -> rows.connected(rows::findLast)));
    double copy = median(OWN_RUNS / 3, () -> millis(() -> rows.connected(this::snapshot)));
    double again = rows.connected(this::again);
    double plainFirst = median(PEER_RUNS, () -> peer("plain", "find", 1).get(0));
    double dogtail = median(PEER_RUNS, () -> peer("dogtail", "find", 1).get(0));
    double plainCopy = median(PEER_RUNS, () -> peer("plain", "snapshot", 1).get(0));
    double plainAgain = median(peer("plain", "find", PEER_RUNS + 1).subList(1, PEER_RUNS + 1));
    double cachedAgain = median(peer("cached", "find", PEER_RUNS + 1).subList(1, PEER_RUNS + 1));
    checkThatBothFindTheSameButton();
    return " | %.0f | %.0f | %.1f× | %.0f | %.1f | %.0f | %.1f | %.1f× | %.0f | %.0f | %.1f× |"
        .formatted(
            first,
            plainFirst,
            plainFirst / first,
            dogtail,
            again,
            plainAgain,
            cachedAgain,
            Math.min(plainAgain, cachedAgain) / again,
            copy,
            plainCopy,
            plainCopy / copy);
  }

  private double again(App app) {
    Deadline warm = Deadline.after(WARM_UP);
    while (!warm.hasPassed()) {
      rows.findLast(app);
    }
    return median(OWN_RUNS, () -> millis(() -> rows.findLast(app)));
  }

  private void checkThatBothFindTheSameButton() {
    rows.app.element().search(rows.lastButton).perform(Action.PRESS);
    rows.program.log().await(rows.lastTitle + " pressed");
    peer("plain", "press", 1);
    rows.program.log().await(rows.lastTitle + " pressed");
  }

  private Object snapshot(App app) {
    String titles =
        app.snapshot().flatten().stream()
            .filter(copy -> copy.role().isA(Role.BUTTON))
            .map(Snapshot::title)
            .filter(title -> title.startsWith("Button "))
            .collect(joining(","));
    checkSame(titles, ALL_TITLES);
    return titles;
  }

  private List<Double> peer(String client, String work, int times) {
    List<String> lines = rows.run(rows.peer(client, work, times));
    checkSame(lines.size(), times);
    return lines.stream()
        .map(
            line -> {
              int space = line.indexOf(' ');
              checkSame(
                  line.substring(space + 1), work.equals("snapshot") ? ALL_TITLES : rows.lastTitle);
              return Double.valueOf(line.substring(0, space));
            })
        .toList();
  }
}
