package dev.axle.suite.input;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.NotRespondingException;
import dev.axle.suite.apps.SampleToolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Typing through IBus with its plain US engine, as on GNOME. Swing reaches it by XIM. */
public class InputMethodTest {
  private static final Map<String, String> THROUGH_IBUS =
      Map.of("GTK_IM_MODULE", "ibus", "QT_IM_MODULE", "ibus", "XMODIFIERS", "@im=ibus");

  private InputDesktop desk;
  private ProcessTree ibus;

  @BeforeClass
  public void start() {
    desk = new InputDesktop();
    ibus =
        desk.session
            .supervisor()
            .start(
                List.of("ibus-daemon", "--xim", "--panel=disable", "--emoji-extension=disable"),
                desk.session.environment());
    eventually("IBus serves XIM", () -> desk.run("xprop", "-root").contains("@server=ibus"));
    desk.run("sh", "-c", "ibus engine xkb:us::eng; ibus engine | grep -x xkb:us::eng");
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    desk.close();
  }

  @DataProvider
  public Object[][] toolkits() {
    return SampleToolkit.among(
        SampleToolkit.GTK3, SampleToolkit.GTK4, SampleToolkit.QT6, SampleToolkit.SWING);
  }

  @DataProvider
  public Object[][] singleThreadedToolkits() {
    return SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.GTK4, SampleToolkit.QT6);
  }

  @Test(dataProvider = "toolkits")
  public void anyTextArrivesInOrder(SampleToolkit toolkit) {
    InputApp app = app(toolkit);
    String text = SampleTexts.ASCII + "aaaAAA" + SampleTexts.WORLD + SampleTexts.range(0x4e00, 30);
    desk.keyboard.typeLiteral(text);
    assertThat(app.takeText()).isEqualTo(text);
  }

  @Test(dataProvider = "toolkits")
  public void shortcutsAndEditingKeysKeepTheirPlaceInTheText(SampleToolkit toolkit) {
    InputApp app = app(toolkit);
    desk.keyboard.type("старое\\CMD+a bxd\\LEFT\bc\\HOME A\\END\n世\\CMD+l");
    assertThat(app.takeText()).isEqualTo("Abcd\\n世");
    assertThat(app.log.lines()).startsWith("shortcut");
  }

  @Test(dataProvider = "singleThreadedToolkits")
  public void typeReturnsOnlyWhenTheFieldHasTheText(SampleToolkit toolkit) throws IOException {
    InputApp app = app(toolkit);
    Path mirror = Files.createTempFile("axle-mirror", ".txt");
    app.program.command("mirror " + mirror);
    try {
      for (int words = 1; words <= 5; words++) {
        desk.keyboard.type("All of it");
        assertThat(mirror).hasContent("All of it".repeat(words));
      }
    } finally {
      app.program.command("mirror");
      app.takeText();
      Files.delete(mirror);
    }
  }

  @Test
  public void aStoppedInputMethodIsNamed() {
    InputApp app = app(SampleToolkit.GTK3);
    try (Keyboard impatient = Keyboard.open(desk.session.environment())) {
      impatient.setTimeout(Duration.ofSeconds(2));
      desk.signal(ibus.root().pid(), "STOP");
      assertThatThrownBy(() -> impatient.type("a"))
          .isInstanceOf(NotRespondingException.class)
          .hasMessageContaining("The input method");
    } finally {
      desk.signal(ibus.root().pid(), "CONT");
    }
    assertThat(app.takeText()).isEqualTo("a");
  }

  private InputApp app(SampleToolkit toolkit) {
    return desk.app(toolkit, "IBus " + toolkit, THROUGH_IBUS);
  }
}
