package dev.axle.suite.toolkits;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SuiteDesktops;
import java.time.Duration;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;

/** Gives the tests of a class one patient desktop. */
abstract class OnOneDesktop {
  Desktop desktop;

  static Desktop patient(Desktop desktop) {
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
    return desktop;
  }

  @BeforeClass(alwaysRun = true)
  final void startDesktop() {
    desktop = patient(SuiteDesktops.start());
  }

  @AfterClass(alwaysRun = true)
  final void closeDesktop() {
    desktop.close();
  }

  final App launch(String... command) {
    return desktop.launch(Launch.of(command).withTimeout(Duration.ofMinutes(2)));
  }
}
