package dev.axle.suite.bench;

import static dev.axle.suite.bench.Samples.median;
import static dev.axle.suite.bench.Samples.millis;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.axle.desktop.App;
import dev.axle.internal.linux.protocol.CallLog;
import dev.axle.suite.apps.SampleToolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Where the time of {@link SearchBench} goes: which calls are made, and how long Axle waits for
 * their replies. {@code -Dbatches=true} lists the batches of each work's last run.
 */
public final class ProfileBench extends Handler {
  private static final Logger CALLS = Logger.getLogger(CallLog.class.getName());
  private static final int RUNS = Integer.getInteger("runs", 9);
  private static final int FEWEST_SHOWN = 20;

  private record Batch(Multiset<?> calls, double millis) {}

  private final List<Batch> batches = new ArrayList<>();

  private ProfileBench() {}

  public static void main(String[] arguments) {
    ProfileBench bench = new ProfileBench();
    CALLS.setLevel(Level.ALL);
    CALLS.addHandler(bench);
    System.out.println(
        "| Toolkit | Work | Elapsed | Waiting for replies | Round trips | Calls |\n"
            + "|---".repeat(6)
            + "|");
    for (SampleToolkit toolkit : SampleToolkit.selected()) {
      try (Workload rows = new Workload(toolkit, 400)) {
        bench.profile(toolkit, "First", () -> rows.connected(rows::findLast));
        rows.runConnected(app -> bench.profile(toolkit, "Again", () -> rows.findLast(app)));
        bench.profile(toolkit, "Snapshot", () -> rows.connected(App::snapshot));
      }
    }
  }

  private void profile(SampleToolkit toolkit, String name, Runnable work) {
    List<Double> elapsed = new ArrayList<>();
    List<Double> waiting = new ArrayList<>();
    median(RUNS, () -> millis(work));
    for (int run = 0; run < RUNS; run++) {
      batches.clear();
      elapsed.add(millis(work));
      waiting.add(batches.stream().mapToDouble(Batch::millis).sum());
    }
    System.out.printf(
        "| %s | %s | %.1f | %.1f | %d | %s |%n",
        toolkit.title(), name, median(elapsed), median(waiting), batches.size(), tally());
    if (Boolean.getBoolean("batches")) {
      batches.forEach(batch -> System.out.printf("%8.2f %s%n", batch.millis(), batch.calls()));
    }
  }

  private String tally() {
    Multiset<Object> calls = HashMultiset.create();
    batches.forEach(batch -> calls.addAll(batch.calls()));
    return calls.size()
        + Multisets.copyHighestCountFirst(calls).entrySet().stream()
            .filter(kind -> kind.getCount() >= FEWEST_SHOWN || kind.getElement().equals("GetItems"))
            .map(kind -> ", " + kind.getCount() + " " + kind.getElement())
            .collect(joining());
  }

  @Override
  public synchronized void publish(LogRecord record) {
    Object[] parameters = record.getParameters();
    batches.add(new Batch((Multiset<?>) parameters[0], (Double) parameters[1]));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
