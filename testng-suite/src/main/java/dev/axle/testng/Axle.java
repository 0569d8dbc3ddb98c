package dev.axle.testng;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import org.testng.ITestResult;
import org.testng.Reporter;

/**
 * The desktop and the application of the running test. Call it from a test that has {@link
 * OnDesktop}, from its {@code @BeforeMethod} or {@code @AfterMethod}, or from a thread that one of
 * these started; anywhere else it throws {@code IllegalStateException}.
 */
public final class Axle {
  private Axle() {}

  /** The test's own desktop. */
  public static Desktop desktop() {
    return fixture().desktop();
  }

  /**
   * The application that {@link OnDesktop#launch} names.
   *
   * @throws IllegalStateException if it names none
   */
  public static App app() {
    return fixture().app();
  }

  private static TestFixture fixture() {
    ITestResult running = Reporter.getCurrentTestResult();
    if (running != null
        && running.getAttribute(TestFixture.ATTRIBUTE) instanceof TestFixture fixture) {
      return fixture;
    }
    throw new IllegalStateException(
        "No test with a desktop is running here. Put @OnDesktop on the test or its class, and call this from the test, a @BeforeMethod or an @AfterMethod.");
  }
}
