package dev.axle.suite.wayland;

import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.SessionType;
import dev.axle.mouse.Mouse;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.InputDesktop;
import dev.axle.suite.input.SampleTexts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What applications get from the keyboard and the mouse. Each compositor has a subclass. */
@Test(groups = "wayland")
public abstract class CompositorInputCases {
  /** The mouse takes the focus from the text area. */
  static final int AFTER_TYPING = 1;

  static final String LONG_TEXT = (SampleTexts.ASCII + "aäÄAß").repeat(10);

  InputDesktop desk;
  private final SessionType type;

  CompositorInputCases(SessionType type) {
    this.type = type;
  }

  @BeforeClass(alwaysRun = true)
  public void start() {
    desk = new InputDesktop(type, "de(nodeadkeys)", 1);
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    desk.close();
  }

  @DataProvider
  public Object[][] toolkits() {
    return type == SessionType.SWAY ? SampleToolkit.among(SampleToolkit.values()) : gtk4AndQt6();
  }

  @DataProvider
  public Object[][] singleThreadedToolkits() {
    return type == SessionType.SWAY ? SampleToolkit.among(GTK3, GTK4, QT6) : gtk4AndQt6();
  }

  @DataProvider
  public Object[][] gtk4AndQt6() {
    return SampleToolkit.among(GTK4, QT6);
  }

  @Test(dataProvider = "toolkits")
  public void aThousandCharactersArriveInOrder(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    desk.keyboard.typeLiteral(LONG_TEXT);
    assertThat(app.takeText()).isEqualTo(LONG_TEXT);
  }

  @Test(dataProvider = "toolkits")
  public void shortcutsEditingKeysAndTheKeypadWork(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    desk.keyboard.type("old\\CMD+a bxd\\<-\bc\u0001a\u0004\n\\1\\2\\+\\0\\CAPS z\\CMD+l\\CMD+L");
    assertThat(app.takeText()).isEqualTo("abcd\\n12+0z");
    assertThat(app.log.lines()).startsWith("shortcut", "shifted shortcut");
  }

  @Test(dataProvider = "singleThreadedToolkits")
  public void typeReturnsOnlyWhenTheFieldHasTheText(SampleToolkit toolkit) throws IOException {
    InputApp app = desk.app(toolkit);
    Path mirror = Files.createTempFile("axle-mirror", ".txt");
    app.program.command("mirror " + mirror);
    try {
      desk.keyboard.typeLiteral(SampleTexts.ASCII);
      assertThat(mirror).hasContent(SampleTexts.ASCII);
      app.whileBusy(
          () -> {
            desk.keyboard.type(" and more");
            assertThat(mirror).hasContent(SampleTexts.ASCII + " and more");
          });
    } finally {
      app.program.command("mirror");
      app.takeText();
      Files.delete(mirror);
    }
  }

  @Test(dataProvider = "toolkits")
  public void aStoppedApplicationSurvivesALongText(SampleToolkit toolkit) {
    assertStoppedApplicationSurvives(desk.app(toolkit), desk.keyboard);
  }

  @Test(dataProvider = "gtk4AndQt6")
  public void aKeyboardThatKnowsNoApplicationSparesAStoppedOneToo(SampleToolkit toolkit) {
    try (Keyboard alone = Keyboard.open(desk.session.environment())) {
      assertStoppedApplicationSurvives(desk.app(toolkit), alone);
    }
  }

  public void aStoppedApplicationWithoutTheFocusHoldsNothingUp() {
    long other = desk.app(QT6).window().pid();
    InputApp app = desk.app(GTK4);
    desk.signal(other, "STOP");
    try (Keyboard alone = Keyboard.open(desk.session.environment())) {
      alone.type("one ");
      desk.keyboard.type("two ");
      alone.type("three");
    } finally {
      desk.signal(other, "CONT");
    }
    assertThat(app.takeText()).isEqualTo("one two three");
  }

  public void anInterruptEndsAPacedText() {
    InputApp app = desk.app(GTK4);
    long pid = app.window().pid();
    CompletableFuture<Throwable> outcome = new CompletableFuture<>();
    Thread typist = new Thread(() -> desk.keyboard.type("ab", Duration.ofMinutes(1)));
    typist.setUncaughtExceptionHandler((thread, thrown) -> outcome.complete(thrown));
    app.program.command("keys on");
    try {
      typist.start();
      app.log.await("down a");
      desk.signal(pid, "STOP");
      typist.interrupt();
      assertThat(outcome).succeedsWithin(Duration.ofSeconds(20)).asString().contains("Interrupted");
    } finally {
      desk.signal(pid, "CONT");
      app.program.command("keys off");
    }
  }

  public void twoProcessesTakeTurns() throws IOException {
    InputApp app = desk.app(GTK4);
    String theirs = "a".repeat(100);
    String ours = "b".repeat(100);
    Process other = desk.startOtherProcess("type-on-cue", theirs);
    try {
      assertThat(other.inputReader(UTF_8).readLine()).isEqualTo("ready");
      other.getOutputStream().close();
      desk.keyboard.type(ours, Duration.ofMillis(5));
      assertThat(other.onExit().join().exitValue()).isZero();
    } finally {
      other.destroyForcibly();
    }
    assertThat(app.takeText()).isIn(ours + theirs, theirs + ours);
  }

  @Test(dataProvider = "gtk4AndQt6", priority = AFTER_TYPING)
  public void aClickLandsOnItsPixel(SampleToolkit toolkit) {
    assertClicksLandOnTheirPixels(desk, desk.app(toolkit), 1);
  }

  @Test(dataProvider = "gtk4AndQt6", priority = AFTER_TYPING)
  public void buttonsCountsAndHeldModifiersArrive(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    desk.mouse.doubleClick(app.pad());
    app.log.await("press 1 x1", "press 1 x2");
    desk.keyboard.holding(List.of(Key.CONTROL), () -> desk.mouse.middleClick(app.pad()));
    app.log.await("press 2 x1 control");
    try (Mouse alone = Mouse.open(desk.session.environment())) {
      alone.rightClick(app.pad());
    }
    app.log.await("press 3 x1");
  }

  @Test(dataProvider = "singleThreadedToolkits", priority = AFTER_TYPING)
  public void theWheelTurnsAllFourWays(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    desk.mouse.hover(app.pad());
    desk.mouse.scroll(1, 1);
    desk.mouse.scroll(-1, -1);
    app.log.await("scroll down", "scroll right", "scroll up", "scroll left");
  }

  @Test(dataProvider = "toolkits", priority = AFTER_TYPING)
  public void aDragMovesASliderAndDrops(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    desk.mouse.drag(app.slider(), app.slider().plus(200, 0));
    app.log.await("slider 100");
    desk.mouse.drag(app.source(), app.target());
    app.log.await("dropped " + app.title);
  }

  static void assertClicksLandOnTheirPixels(InputDesktop desk, InputApp app, int scale) {
    Rect content = app.window().content();
    Point pad = content.position().plus(content.width() / 4, content.height() / 2);
    app.program.command("points on");
    for (Point point : List.of(pad, pad.plus(-41, 17), pad.plus(40, -18))) {
      desk.mouse.click(point);
      double x = (double) (point.x() - content.x()) / scale;
      double y = (double) (point.y() - content.y()) / scale;
      assertThat(app.log.awaitStart("at ")).isEqualTo(x + " " + y);
    }
    app.program.command("points off");
  }

  private void assertStoppedApplicationSurvives(InputApp app, Keyboard keyboard) {
    long pid = app.window().pid();
    String text = "hunter2 ".repeat(1000);
    keyboard.type("a");
    keyboard.setTimeout(Duration.ofMillis(300));
    desk.signal(pid, "STOP");
    try {
      assertThatThrownBy(() -> keyboard.type(text))
          .isInstanceOf(NotRespondingException.class)
          .hasMessageContaining("0.3 s")
          .hasMessageNotContaining("hunter2");
    } finally {
      desk.signal(pid, "CONT");
      keyboard.setTimeout(AppLog.PATIENCE);
    }
    assertThat("a" + text).startsWith(app.takeText());
  }
}
