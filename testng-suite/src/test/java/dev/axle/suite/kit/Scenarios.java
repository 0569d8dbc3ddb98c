package dev.axle.suite.kit;

import static dev.axle.desktop.Expect.expect;
import static dev.axle.suite.kit.LoginForm.PYTHON;
import static dev.axle.suite.kit.LoginForm.SCRIPT;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.suite.apps.AppLog;
import dev.axle.testng.Axle;
import dev.axle.testng.OnDesktop;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import org.testng.IRetryAnalyzer;
import org.testng.ITestResult;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Suites as users would write them, some failing on purpose. {@link OnDesktopTest} runs them. */
public final class Scenarios {
  private Scenarios() {}

  @OnDesktop(launch = {PYTHON, SCRIPT})
  public static class FourAtOnce {
    final Map<String, String> outputs = new ConcurrentHashMap<>();
    private final CyclicBarrier together = new CyclicBarrier(4);

    @Test
    public void english() throws Exception {
      typeWithTheOthers("the quick brown fox ".repeat(4).strip());
    }

    @Test
    @OnDesktop(layout = "de")
    public void german() throws Exception {
      typeWithTheOthers("Zwölf Boxkämpfer jagen Viktor quer über den Sylter Deich");
    }

    @Test(timeOut = 300_000)
    @OnDesktop(layout = "us,ru")
    public void russian() throws Exception {
      typeWithTheOthers("Съешь же ещё этих мягких булок, да выпей чаю");
    }

    @Test
    @OnDesktop(size = "900x700", scale = 2)
    public void japanese() throws Exception {
      assertThat(Axle.desktop().screenSize()).isEqualTo(new Size(900, 700));
      assertThat(Axle.app().find(Role.TEXT_FIELD).get(Attribute.SIZE).height()).isGreaterThan(55);
      typeWithTheOthers("いろはにほへと散りぬるを我が世誰ぞ常ならむ");
    }

    private void typeWithTheOthers(String text) throws Exception {
      Axle.desktop().setTimeout(AppLog.PATIENCE);
      LoginForm form = new LoginForm(Axle.app());
      together.await(3, MINUTES);
      form.field("User").type(text);
      form.awaitOutput("User = " + text);
      together.await(3, MINUTES);
      outputs.put(text, form.app().output());
    }
  }

  @OnDesktop(launch = {PYTHON, SCRIPT})
  public static class RowsWithSetUp {
    final List<Desktop> desktops = new CopyOnWriteArrayList<>();
    final List<Long> processes = new CopyOnWriteArrayList<>();
    final List<String> leftBehind = new CopyOnWriteArrayList<>();

    @BeforeMethod
    public void enterTheTeam() {
      Axle.desktop().setTimeout(AppLog.PATIENCE);
      desktops.add(Axle.desktop());
      processes.add(Axle.app().pid());
      new LoginForm(Axle.app()).field("Team").type("Blue");
    }

    @DataProvider
    public Object[][] users() {
      return new Object[][] {{"Ada"}, {"Grace"}};
    }

    @Test(dataProvider = "users")
    public void logsIn(String user) {
      LoginForm form = new LoginForm(Axle.app());
      form.field("User").type(user);
      form.button("Log in").press();
      expect(form.status()).toHaveText("Unknown user " + user);
      if (user.equals("Grace")) {
        expect(form.status()).withTimeout(Duration.ZERO).toHaveText("Welcome");
      }
    }

    @AfterMethod(alwaysRun = true)
    public void lookAround() {
      leftBehind.add(new LoginForm(Axle.app()).field("Team").text());
    }
  }

  public static class Mishaps {
    final List<Desktop> desktops = new CopyOnWriteArrayList<>();
    private boolean failedOnce;

    @Test(timeOut = 3_000)
    @OnDesktop(launch = {PYTHON, SCRIPT})
    public void runsOutOfTime() {
      desktops.add(Axle.desktop());
      Axle.app().find(Role.BUTTON, "Never").withTimeout(Duration.ofHours(1)).press();
    }

    @Test
    @OnDesktop(launch = {"sh", "-c", "echo no licence; exit 7"})
    public void cannotLaunch() {
      throw new AssertionError("It must not run.");
    }

    @Test
    @OnDesktop(size = "large")
    public void hasABadSize() {
      throw new AssertionError("It must not run.");
    }

    @Test
    public void asksForNoDesktop() {
      Axle.desktop();
    }

    @Test(
        expectedExceptions = IllegalStateException.class,
        expectedExceptionsMessageRegExp = ".*names no application.*")
    @OnDesktop
    public void throwsWhatItShould() {
      desktops.add(Axle.desktop());
      Axle.app();
    }

    @Test(retryAnalyzer = Once.class)
    @OnDesktop
    public void passesTheSecondTime() {
      desktops.add(Axle.desktop());
      failedOnce = !failedOnce;
      assertThat(failedOnce).isFalse();
    }
  }

  @OnDesktop
  public static class BrokenSetUp {
    final List<Desktop> desktops = new CopyOnWriteArrayList<>();

    @BeforeMethod
    public void setUp() {
      desktops.add(Axle.desktop());
      throw new AssertionError("The set-up broke.");
    }

    @Test
    public void first() {
      desktops.add(Axle.desktop());
    }

    @Test
    public void second() {
      desktops.add(Axle.desktop());
    }

    @AfterMethod
    public void tearDown() {
      desktops.add(Axle.desktop());
    }
  }

  public static class Once implements IRetryAnalyzer {
    private int retries;

    @Override
    public boolean retry(ITestResult result) {
      return retries++ == 0;
    }
  }
}
