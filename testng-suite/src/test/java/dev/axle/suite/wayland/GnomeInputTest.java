package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.SessionType;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.SampleTexts;
import java.util.Map;
import org.testng.annotations.Test;

/** Input through libei under GNOME Shell. */
@Test(groups = "wayland")
public class GnomeInputTest extends LibeiInputCases {
  public GnomeInputTest() {
    super(SessionType.GNOME);
  }

  @Test(dataProvider = "gtk4AndQt6")
  public void keysKeepTheirOrderInAToolkitsOwnModuleForIbus(SampleToolkit toolkit) {
    InputApp app =
        desk.app(
            toolkit, "Module " + toolkit, Map.of("GTK_IM_MODULE", "ibus", "QT_IM_MODULE", "ibus"));
    desk.keyboard.typeLiteral(SampleTexts.ASCII);
    assertThat(app.takeText()).isEqualTo(SampleTexts.ASCII);
  }
}
