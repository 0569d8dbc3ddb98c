package dev.axle.suite.platform;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SuiteDesktops;
import java.awt.image.BufferedImage;
import java.time.Duration;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Windows, judged by what xdotool and xwininfo say of them. */
public class WindowTest {
  private static final int OUTLINE_COLOUR = 0xFFFF00FF;

  private Desktop desktop;
  private App plain;
  private App headed;

  @BeforeClass
  public void start() {
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    plain = desktop.launch(WindowsApp.named("plain"));
    headed = desktop.launch(WindowsApp.named("headed", "csd"));
  }

  @BeforeMethod
  public void stackThem() {
    for (App app : new App[] {plain, headed}) {
      app.activate();
      window(app).set(Attribute.POSITION, new Point(100, 100));
      window(app).set(Attribute.SIZE, new Size(400, 300));
    }
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @Test
  public void activatingBringsAnApplicationToTheFrontWithTheFocus() {
    Point shared = new Point(300, 300);
    assertThat(desktop.elementAt(shared).map(Element::pid)).contains(headed.pid());

    plain.activate();

    assertThat(focusedTitle()).isEqualTo("plain");
    assertThat(desktop.focusedApp()).contains(plain);
    assertThat(desktop.elementAt(shared).map(Element::pid)).contains(plain.pid());
    assertThat(desktop.elementAt(new Point(5, 5))).isEmpty();
  }

  @Test
  public void aHiddenApplicationLeavesTheScreenUntilItIsShown() {
    headed.hide();
    assertThat(describe("headed")).contains("Map State: IsUnMapped");

    headed.show();
    assertThat(describe("headed")).contains("Map State: IsViewable");
  }

  @Test
  public void anOpenModalDialogHidesWithItsWindowAndKeepsTheFocus() {
    App asking = desktop.launch(WindowsApp.named("asking", "asks"));
    try {
      assertThatThrownBy(() -> asking.quit(Duration.ZERO)).isInstanceOf(WaitTimeoutException.class);
      eventually("it asks", () -> focusedTitle().equals("Save?"));

      asking.hide();
      assertThat(visibleWindowsOf(asking)).isZero();
      asking.show();
      assertThat(visibleWindowsOf(asking)).isEqualTo(2);
      plain.activate();
      asking.activate();
      assertThat(focusedTitle()).isEqualTo("Save?");
    } finally {
      asking.kill();
    }
  }

  @Test
  public void aMaximizedWindowCanStillBeMoved() {
    plain.activate();
    Rect before = measure("plain");
    desktop.mouse().doubleClick(new Point(before.x() + 100, before.y() - 10));
    eventually(
        "it fills the screen", () -> measure("plain").width() == desktop.screenSize().width());

    window(plain).set(Attribute.POSITION, new Point(200, 200));

    assertThat(window(plain).get(Attribute.POSITION)).isEqualTo(new Point(200, 200));
    assertThat(measure("plain").size()).isEqualTo(before.size());
  }

  @Test
  public void aFullScreenWindowGivesWayAndCanBeMoved() {
    App full = desktop.launch(WindowsApp.named("full", "full"));
    try {
      eventually("it is full", () -> window(full).get(Attribute.SIZE).equals(desktop.screenSize()));
      window(plain).perform(Action.RAISE);
      assertThat(desktop.elementAt(new Point(300, 300)).map(Element::pid)).contains(plain.pid());
      window(full).set(Attribute.POSITION, new Point(200, 200));
      assertThat(window(full).get(Attribute.POSITION)).isEqualTo(new Point(200, 200));
    } finally {
      full.kill();
    }
  }

  @Test
  public void aWindowThatIsKeptBelowStillTakesTheFocus() {
    App below = desktop.launch(WindowsApp.named("below", "below"));
    try {
      plain.activate();
      below.activate();
      assertThat(focusedTitle()).isEqualTo("below");
    } finally {
      below.kill();
    }
  }

  @DataProvider
  public Object[] titles() {
    return new Object[] {"plain", "headed"};
  }

  @Test(dataProvider = "titles")
  public void aWindowMovesAndResizesByExactlyWhatWasAsked(String title) {
    Locator window = window(desktop.app(title));
    Rect before = measure(title);

    window.set(Attribute.POSITION, new Point(137, 251));
    window.set(Attribute.SIZE, new Size(460, 320));

    assertThat(measure(title))
        .isEqualTo(
            new Rect(before.x() + 37, before.y() + 151, before.width() + 60, before.height() + 20));
  }

  @Test
  public void aMovedWindowDoesNotJumpWhenItIsNextDragged() {
    plain.activate();
    Rect before = measure("plain");
    Point titleBar = new Point(before.x() + 100, before.y() - 10);

    desktop.mouse().drag(titleBar, new Point(titleBar.x() + 150, titleBar.y() + 90));

    Point expected = new Point(before.x() + 150, before.y() + 90);
    eventually("it is at " + expected, () -> measure("plain").position().equals(expected));
  }

  @Test
  public void aSizeThatAWindowRefusesIsAnError() {
    assertThatThrownBy(() -> window(plain).set(Attribute.SIZE, new Size(20, 20)))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("cannot take the size");
  }

  @Test
  public void aHighlightIsSeenButTakesNoFocusAndNoClick() {
    Rect area = new Rect(250, 250, 60, 40);
    Point onOutline = new Point(249, 260);

    try (Registration shown = desktop.highlight(area)) {
      assertThat(colourAt(onOutline)).isEqualTo(OUTLINE_COLOUR);
      assertThat(colourAt(area.center())).isNotEqualTo(OUTLINE_COLOUR);
      assertThat(focusedTitle()).isEqualTo("headed");
      assertThat(desktop.elementAt(onOutline).map(Element::title)).contains("Paint");

      desktop.mouse().click(onOutline);
      eventually("the click has reached the button", () -> headed.output().contains("painted"));
    }
    eventually("the outline has gone", () -> colourAt(onOutline) != OUTLINE_COLOUR);
  }

  private static Locator window(App app) {
    return app.find(Role.WINDOW);
  }

  private int colourAt(Point point) {
    BufferedImage screen = desktop.screenshot().toImage();
    return screen.getRGB(point.x(), point.y());
  }

  private String focusedTitle() {
    return Machine.run(desktop.environment(), "xdotool", "getwindowfocus", "getwindowname")
        .output()
        .strip();
  }

  private long visibleWindowsOf(App app) {
    String pid = Long.toString(app.pid());
    return Machine.run(desktop.environment(), "xdotool", "search", "--onlyvisible", "--pid", pid)
        .output()
        .lines()
        .count();
  }

  private String describe(String title) {
    String clients =
        Machine.run(desktop.environment(), "xprop", "-root", "_NET_CLIENT_LIST").output();
    String id = clients.replaceAll("(?s).*# (\\w+), (\\w+).*", title.equals("plain") ? "$1" : "$2");
    return Machine.run(desktop.environment(), "xwininfo", "-id", id).output();
  }

  private Rect measure(String title) {
    String facts = describe(title);
    return new Rect(
        number(facts, "Absolute upper-left X"),
        number(facts, "Absolute upper-left Y"),
        number(facts, "Width"),
        number(facts, "Height"));
  }

  private static int number(String facts, String name) {
    return Integer.parseInt(facts.replaceFirst("(?s).*" + name + ": +(-?\\d+).*", "$1"));
  }
}
