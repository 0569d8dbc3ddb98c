package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PointerReadinessTest {
  private Desktop desktop;
  private TestApp obstacles;

  @BeforeClass
  void launch() {
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    obstacles = SampleToolkit.SWING.launch(desktop, "obstacles");
  }

  @AfterClass(alwaysRun = true)
  void close() {
    try (Desktop ignored = desktop) {
      obstacles.close();
    }
  }

  @DataProvider
  Object[][] obstacles() {
    return new Object[][] {
      {"moving", "is still moving"},
      {"covered", "is covered"},
      {"disabled", "is not enabled"},
      {"hidden", "is not visible"}
    };
  }

  @Test(dataProvider = "obstacles")
  void aClickWaitsOutAnObstacleOrSaysWhichItWas(String obstacle, String complaint) {
    Locator target = obstacles.app().find(Role.BUTTON, "Target").waitFor();
    obstacles.command("obstacle " + obstacle);
    obstacles.log().clear();
    CompletableFuture<Void> patientClick = CompletableFuture.runAsync(target::click);

    assertThatThrownBy(target.withTimeout(Duration.ofMillis(300))::click)
        .isInstanceOf(WaitTimeoutException.class)
        .hasMessageContaining(complaint);
    obstacles.command("ping");
    assertThat(obstacles.log().lines()).containsExactly("done ping");

    obstacles.command("obstacle none");
    patientClick.join();
    obstacles.log().await("Target pressed");
  }
}
