package dev.axle.suite.input;

import static dev.axle.suite.input.InputDesktop.CAPS_LOCK;
import static dev.axle.suite.input.InputDesktop.NUM_LOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.keyboard.Keyboard;
import dev.axle.model.NotRespondingException;
import dev.axle.suite.apps.SampleToolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What a real field receives, on each toolkit. */
public class TypingTest {
  private record Setting(String layout, String option, int group, int locks) {
    Setting(String layout) {
      this(layout, "", 0, 0);
    }
  }

  private static final Setting US = new Setting("us");
  private static final Setting CYRILLIC = new Setting("us,ru", "", 1, 0);
  private static final Setting SWAPPED = new Setting("us", "ctrl:swapcaps", 0, 0);

  private InputDesktop desk;

  @BeforeClass
  public void start() {
    desk = new InputDesktop();
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    desk.close();
  }

  @DataProvider
  public Object[][] toolkits() {
    return SampleToolkit.among(SampleToolkit.values());
  }

  @DataProvider
  public Object[][] singleThreadedToolkits() {
    return SampleToolkit.among(
        SampleToolkit.GTK3, SampleToolkit.GTK4, SampleToolkit.QT5, SampleToolkit.QT6);
  }

  @DataProvider
  public Object[][] textSettings() {
    return onEachToolkit(
        US,
        new Setting("us", "", 0, CAPS_LOCK),
        new Setting("us", "", 0, NUM_LOCK),
        SWAPPED,
        new Setting("de"),
        new Setting("de", "", 0, CAPS_LOCK | NUM_LOCK),
        new Setting("fr"),
        new Setting("ch"),
        new Setting("it"),
        new Setting("us(dvorak)"),
        new Setting("us(intl)"),
        new Setting("us,ru"),
        CYRILLIC);
  }

  @DataProvider
  public Object[][] shortcutSettings() {
    return onEachToolkit(
        new Setting("us", "", 0, CAPS_LOCK),
        SWAPPED,
        CYRILLIC,
        new Setting("ru"),
        new Setting("fr"));
  }

  @Test(dataProvider = "textSettings")
  public void anyTextArrivesAndTheKeyboardIsLeftAsItWas(Setting setting, SampleToolkit toolkit) {
    InputApp app = prepare(setting, toolkit);
    String keymap = desk.keymap();
    String text = SampleTexts.ASCII + SampleTexts.WORLD + SampleTexts.CJK;
    desk.keyboard.typeLiteral(text);
    assertThat(app.takeText()).isEqualTo(text);
    assertThat(desk.state())
        .isEqualTo("group %d locks %d keys [] buttons []", setting.group, setting.locks);
    assertThat(desk.keymap()).isEqualTo(keymap);
  }

  @Test(dataProvider = "shortcutSettings")
  public void shortcutsWork(Setting setting, SampleToolkit toolkit) {
    InputApp app = prepare(setting, toolkit);
    desk.keyboard.type("старое\\CMD+a новое\\CMD+l\\CMD+L\\CMD+SHIFT+l");
    assertThat(app.takeText()).isEqualTo("новое");
    assertThat(app.log.lines()).startsWith("shortcut", "shifted shortcut", "shifted shortcut");
  }

  @Test(dataProvider = "toolkits")
  public void aBusyApplicationGetsEveryCharacter(SampleToolkit toolkit) {
    InputApp app = prepare(US, toolkit);
    app.whileBusy(() -> desk.keyboard.typeLiteral(SampleTexts.WORLD + SampleTexts.CJK));
    assertThat(app.takeText()).isEqualTo(SampleTexts.WORLD + SampleTexts.CJK);
  }

  @Test(dataProvider = "toolkits")
  public void editingKeysAndTheKeypadWorkWhateverNumLockIs(SampleToolkit toolkit) {
    for (int locks : new int[] {0, NUM_LOCK}) {
      InputApp app = prepare(new Setting("us", "", 0, locks), toolkit);
      desk.keyboard.type("bxd\\<-\bc\u0001a\u0004\r\n\\1\\2\\+\\0\\MINUS\\LEFT\\DELETE\\SPACE z");
      assertThat(app.takeText()).isEqualTo("abcd\\n12+0 z");
    }
  }

  @Test(dataProvider = "toolkits")
  public void aLongTextLosesNothingAndKeepsItsOrder(SampleToolkit toolkit) {
    InputApp app = prepare(US, toolkit);
    String text = (SampleTexts.ASCII + "aaaAAA").repeat(10);
    desk.keyboard.typeLiteral(text);
    assertThat(app.takeText()).isEqualTo(text);
  }

  @Test(dataProvider = "toolkits")
  public void aLayoutChangeBetweenTwoCallsIsFollowed(SampleToolkit toolkit) {
    InputApp app = prepare(US, toolkit);
    desk.keyboard.type("zy;ä@ ");
    desk.useLayout("de", "");
    desk.keyboard.type("zy;ä@");
    assertThat(app.takeText()).isEqualTo("zy;ä@ zy;ä@");
  }

  @Test(dataProvider = "toolkits")
  public void anApplicationInTheCLocaleGetsAnyText(SampleToolkit toolkit) {
    apply(US);
    InputApp app = desk.app(toolkit, "Plain " + toolkit, Map.of("LANG", "C", "LC_ALL", "C"));
    String text = SampleTexts.ASCII + SampleTexts.WORLD + SampleTexts.CJK;
    desk.keyboard.typeLiteral(text);
    assertThat(app.takeText()).isEqualTo(text);
  }

  @Test(dataProvider = "singleThreadedToolkits")
  public void typeReturnsOnlyWhenTheFieldHasTheText(SampleToolkit toolkit) throws IOException {
    InputApp app = prepare(US, toolkit);
    Path mirror = Files.createTempFile("axle-mirror", ".txt");
    app.program.command("mirror " + mirror);
    app.program.command("busy on");
    try {
      desk.keyboard.type("all of it");
      assertThat(mirror).hasContent("all of it");
    } finally {
      app.program.command("busy off");
      app.program.command("mirror");
      app.takeText();
      Files.delete(mirror);
    }
  }

  @Test(dataProvider = "toolkits")
  public void aStoppedApplicationIsReportedWithoutQuotingTheText(SampleToolkit toolkit) {
    InputApp app = prepare(US, toolkit);
    long pid = app.window().pid();
    try (Keyboard impatient = Keyboard.open(desk.session.environment())) {
      impatient.type("a");
      impatient.setTimeout(Duration.ofMillis(200));
      desk.signal(pid, "STOP");
      assertThatThrownBy(() -> impatient.type("hunter2"))
          .isInstanceOf(NotRespondingException.class)
          .hasMessageContaining("0.2 s")
          .hasMessageNotContaining("hunter2");
    } finally {
      desk.signal(pid, "CONT");
    }
    assertThat(app.takeText()).isEqualTo("ahunter2");
  }

  private InputApp prepare(Setting setting, SampleToolkit toolkit) {
    apply(setting);
    return desk.app(toolkit);
  }

  private void apply(Setting setting) {
    desk.useLayout(setting.layout, setting.option);
    desk.lock(setting.group, setting.locks);
  }

  private static Object[][] onEachToolkit(Setting... settings) {
    // Firefox reads keys through GTK 3, so the other tests are enough for it.
    List<SampleToolkit> toolkits =
        SampleToolkit.selected().stream().filter(it -> it != SampleToolkit.FIREFOX).toList();
    return Stream.of(settings)
        .flatMap(setting -> toolkits.stream().map(toolkit -> new Object[] {setting, toolkit}))
        .toArray(Object[][]::new);
  }
}
