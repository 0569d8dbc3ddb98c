package dev.axle.internal.linux.wayland.portal;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ScreenshotPermissionTest {
  @DataProvider
  public Object[][] units() {
    return new Object[][] {
      {"app.slice/app-org.kde.konsole-4242.scope", "org.kde.konsole"},
      {"app.slice/app-org.kde.konsole-4242.scope/tab(7).scope", "org.kde.konsole"},
      {"app.slice/app-gnome-jetbrains\\x2didea-77.scope", "jetbrains-idea"},
      {"app.slice/app-code@0af3.service", "code"},
      {"app.slice/app-org.gnome.Terminal.slice/vte-spawn-1a-2b.scope", ""},
      {"session.slice/org.gnome.Shell@wayland.service", ""},
    };
  }

  @Test(dataProvider = "units")
  public void theApplicationIsThatOfTheSystemdUnit(String unit, String application) {
    String groups = "0::/user.slice/user-1000.slice/user@1000.service/" + unit + "\n";
    assertThat(ScreenshotPermission.applicationIn(groups)).isEqualTo(application);
  }
}
