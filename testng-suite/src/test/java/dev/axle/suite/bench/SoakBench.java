package dev.axle.suite.bench;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Locator;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.soak.BusyThreads;
import dev.axle.suite.soak.VerbSoak;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs 10,000 random verbs on the samplers, and then one scenario 200 times on each toolkit in
 * turn, while every core is kept busy. It has Axle's default timeouts and no retries, and the
 * application's log is the judge.
 */
public final class SoakBench {
  private static final int RUNS = Integer.getInteger("runs", 200);
  private static final int SPINNERS =
      Integer.getInteger("spinners", Runtime.getRuntime().availableProcessors());

  private SoakBench() {}

  public static void main(String[] arguments) {
    VerbSoak.Result verbs = VerbSoak.fromProperties(10_000, SPINNERS).run();
    verbs.failures().forEach(System.out::println);
    System.out.println(verbs.summary());
    boolean scenariosPassed = BusyThreads.during(SPINNERS, SoakBench::runScenarios);
    System.exit(verbs.failures().isEmpty() && scenariosPassed ? 0 : 1);
  }

  private static boolean runScenarios() {
    List<SampleToolkit> toolkits =
        SampleToolkit.selected().stream().filter(t -> !t.isBrowser()).toList();
    List<Double> times = new ArrayList<>();
    try (Desktop desktop = Desktop.startPrivate()) {
      for (int run = 1; run <= RUNS; run++) {
        SampleToolkit toolkit = toolkits.get(run % toolkits.size());
        String name = "Zoë 世界 " + run;
        try {
          times.add(Samples.millis(() -> scenario(desktop, toolkit, name)));
        } catch (RuntimeException | AssertionError failure) {
          System.out.printf("Run %d failed on %s:%n", run, toolkit.title());
          failure.printStackTrace(System.out);
          desktop.apps().forEach(App::kill);
        }
      }
    }
    System.out.printf(
        "%d runs on %s with %d busy threads: %d failures. Median run: %.0f ms.%n",
        RUNS,
        toolkits.stream().map(SampleToolkit::title).toList(),
        SPINNERS,
        RUNS - times.size(),
        times.isEmpty() ? Double.NaN : Samples.median(times));
    return times.size() == RUNS;
  }

  private static void scenario(Desktop desktop, SampleToolkit toolkit, String name) {
    try (SampleProgram sampler = toolkit.program("sampler")) {
      App app = desktop.launch(Launch.of(sampler.commandLine()));

      app.find(Query.of(Role.TEXT_FIELD).labelledBy("Name")).fill(name);
      sampler.log().await("Name = " + name);

      app.find(Role.BUTTON, "Add").click();
      sampler.log().await("Count = 1");

      app.find(Role.BUTTON, "Open dialog").click();
      Locator dialog = app.find(Role.DIALOG, "Settings");
      dialog.find(Role.TEXT_FIELD).typeLiteral(name);
      dialog.find(Role.BUTTON, "OK").press();
      dialog.waitUntilGone();
      sampler.log().await("Nickname = " + name, "Settings accepted");

      Locator row = app.find(Role.TABLE, "Folders").find("row:has(static_text[value=\"Inbox\"])");
      row.cellInColumn("Shared").find(Role.CHECK_BOX).check();
      sampler.log().await("Inbox shared = true");

      app.quit();
      Samples.checkSame(desktop.apps(), List.of());
    }
  }
}
