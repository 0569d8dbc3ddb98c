package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Launch;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.util.HashMap;
import java.util.Map;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Which protocol a launched program speaks, as sway tells it. */
@Test(groups = "wayland")
public class NativeClientsTest {
  private static final String NATIVE = "\"shell\": \"xdg_shell\"";
  private static final String XWAYLAND = "\"shell\": \"xwayland\"";

  private Desktop desktop;

  @BeforeMethod
  public void start() {
    desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(SessionType.SWAY));
  }

  @AfterMethod(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @DataProvider
  public Object[] toolkits() {
    return SampleToolkit.selected().toArray();
  }

  @Test(dataProvider = "toolkits")
  public void onlySwingAndQt5GoThroughXwayland(SampleToolkit toolkit) {
    try (TestApp running = toolkit.launch(desktop, "input", "Input")) {
      assertThat(running.app().pid()).isPositive();
      boolean usesX11 = toolkit == SampleToolkit.SWING || toolkit == SampleToolkit.QT5;
      assertThat(windows()).contains(usesX11 ? XWAYLAND : NATIVE);
    }
  }

  public void aQt5ProgramIsKeptOnXwaylandWhereItHasATree() {
    App app = desktop.launch(Launch.of(Machine.python("session/qt5.py")));

    assertThat(app.find(Role.BUTTON).get(Attribute.TITLE)).isEqualTo("Five");
    assertThat(windows()).contains(XWAYLAND).doesNotContain(NATIVE);
  }

  public void libreOfficeIsANativeClient() {
    desktop.launch(Launch.of("soffice", "--norestore", "--nologo", "--writer"));

    assertThat(windows()).contains(NATIVE).doesNotContain(XWAYLAND);
  }

  public void aBackEndThatTheUsersSessionNamesIsKept() {
    Map<String, String> chosen = new HashMap<>(desktop.environment());
    chosen.put("GDK_BACKEND", "x11");
    try (Desktop attached = Desktop.attach(chosen)) {
      attached.launch("galculator");

      assertThat(windows()).contains(XWAYLAND).doesNotContain(NATIVE);
    }
  }

  private String windows() {
    return Machine.run(desktop.environment(), "swaymsg", "--raw", "--type", "get_tree").output();
  }
}
