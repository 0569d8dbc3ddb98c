package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.SessionType;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.SampleTexts;
import org.testng.annotations.Test;

/** Input through libei under KWin. */
@Test(groups = "wayland")
public class KWinInputTest extends LibeiInputCases {
  public KWinInputTest() {
    super(SessionType.KWIN);
  }

  @Test(groups = "wayland-short")
  public void textAndAClickArrive() {
    InputApp app = desk.app(SampleToolkit.QT6);
    desk.keyboard.typeLiteral(SampleTexts.ASCII);
    assertThat(app.takeText()).isEqualTo(SampleTexts.ASCII);
    assertClicksLandOnTheirPixels(desk, app, 1);
    desk.mouse.click(app.textStart());
  }
}
