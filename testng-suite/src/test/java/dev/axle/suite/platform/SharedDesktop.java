package dev.axle.suite.platform;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SuiteDesktops;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;

/** One private desktop for a class of tests, each of which finds it empty. */
public abstract class SharedDesktop {
  protected Desktop desktop;

  @BeforeClass
  public void startDesktop() {
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
  }

  @AfterMethod(alwaysRun = true)
  public void killApplications() {
    desktop.apps().forEach(App::kill);
  }

  @AfterClass(alwaysRun = true)
  public void closeDesktop() {
    desktop.close();
  }
}
