package dev.axle.suite.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Locator;
import dev.axle.model.NotificationKind;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Subscription;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.platform.SharedDesktop;
import dev.axle.suite.platform.WindowsApp;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ThreadsTest extends SharedDesktop {
  private static final int THREADS = 8;
  private static final int ROUNDS = 10;

  @DataProvider
  public Object[][] toolkits() {
    return SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.QT6);
  }

  @Test(dataProvider = "toolkits")
  public void eightThreadsShareOneDesktop(SampleToolkit toolkit) {
    try (SampleProgram rows = toolkit.program("rows", Integer.toString(THREADS))) {
      App app = desktop.launch(Launch.of(rows.commandLine()));

      // Threads take turns to type into Qt, so the limit that tells a hang is for one round.
      IntStream.range(0, ROUNDS).forEach(round -> onEachThread(row -> work(app, row, round)));

      for (int press = 0; press < THREADS * ROUNDS; press++) {
        rows.log().await("Button " + (press % THREADS + 1) + " pressed");
      }
      rows.command("ping");
      assertThat(rows.log().lines())
          .filteredOn(line -> line.endsWith("pressed"))
          .hasSize(THREADS * ROUNDS);
    }
  }

  @Test
  public void launchesAtTheSameMomentEachGetTheirOwnApplication() {
    onEachThread(
        number ->
            assertThat(desktop.launch(WindowsApp.named("app" + number)).find(Role.WINDOW).text())
                .isEqualTo("app" + number));
  }

  private void work(App app, int row, int round) {
    Locator field = app.find(Query.of(Role.TEXT_FIELD).labelledBy("Label " + row));
    try (Subscription unused = app.element().subscribe(NotificationKind.VALUE_CHANGED)) {
      field.set(row + "/" + round);
      app.find(Role.BUTTON, "Button " + row).press();
    }
    assertThat(field.text()).isEqualTo(row + "/" + round);
    assertThat(app.find(Role.CHECK_BOX).count()).isEqualTo(THREADS);
    assertThat(desktop.apps()).containsExactly(app);
    assertThat(desktop.focusedApp()).contains(app);
  }

  private static void onEachThread(IntConsumer work) {
    List<Call> calls =
        IntStream.rangeClosed(1, THREADS).mapToObj(n -> Call.start(() -> work.accept(n))).toList();
    assertThat(calls).allSatisfy(call -> assertThat(call.failure()).isNull());
  }
}
