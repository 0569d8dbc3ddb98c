package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.keyboard.Keyboard;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.SampleTexts;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Input through wlroots' virtual keyboard and pointer. */
@Test(groups = "wayland")
public class SwayInputTest extends CompositorInputCases {
  private static final String ANY_TEXT = SampleTexts.ASCII + SampleTexts.WORLD + SampleTexts.CJK;

  public SwayInputTest() {
    super(SessionType.SWAY);
  }

  @Test(groups = "wayland-short")
  public void textAndAClickArrive() {
    InputApp app = desk.app(SampleToolkit.GTK4);
    desk.keyboard.typeLiteral(SampleTexts.WORLD);
    assertThat(app.takeText()).isEqualTo(SampleTexts.WORLD);
    assertClicksLandOnTheirPixels(desk, app, 1);
    desk.mouse.click(app.textStart());
  }

  @Test(dataProvider = "toolkits")
  public void anyTextArrivesEvenWhileTheApplicationIsBusy(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    app.whileBusy(() -> desk.keyboard.typeLiteral(ANY_TEXT));
    assertThat(app.takeText()).isEqualTo(ANY_TEXT);
  }

  @DataProvider
  public Object[][] chromium() {
    return SampleToolkit.among(SampleToolkit.CHROMIUM);
  }

  @Test(dataProvider = "chromium")
  public void aKeyboardThatKnowsNoApplicationRefusesWhatChromiumWouldCut(SampleToolkit toolkit) {
    InputApp app = desk.app(toolkit);
    try (Keyboard alone = Keyboard.open(desk.session.environment())) {
      assertThatThrownBy(() -> alone.type("a😀"))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("Chromium");
    }
    assertThat(app.takeText()).isEmpty();
  }

  @Test(dataProvider = "toolkits")
  public void aKeyboardThatKnowsNoApplicationTypesAnyText(SampleToolkit toolkit) {
    String text = SampleTexts.ASCII + "Съешь ещё" + SampleTexts.CJK;
    InputApp app = desk.app(toolkit);
    try (Keyboard alone = Keyboard.open(desk.session.environment())) {
      alone.typeLiteral(text);
    }
    assertThat(app.takeText()).isEqualTo(text);
  }
}
