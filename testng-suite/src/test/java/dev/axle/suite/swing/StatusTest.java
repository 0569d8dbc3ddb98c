package dev.axle.suite.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Status;
import dev.axle.desktop.Status.Setting;
import dev.axle.desktop.Status.State;
import dev.axle.model.Registration;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.AppLog;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Changes the settings of a private desktop with the desktop's own tools. */
public class StatusTest {
  private Desktop desktop;

  @BeforeClass
  void start() {
    desktop = Desktop.startPrivate();
  }

  @AfterClass(alwaysRun = true)
  void close() {
    desktop.close();
  }

  @DataProvider
  Object[][] settings() {
    return new Object[][] {
      {Setting.HIGH_CONTRAST, "a11y.interface", "high-contrast", "true"},
      {Setting.LARGE_TEXT, "interface", "text-scaling-factor", "1.25"},
      {Setting.REDUCED_MOTION, "interface", "enable-animations", "false"},
      {Setting.MAGNIFIER, "a11y.applications", "screen-magnifier-enabled", "true"},
      {Setting.SCREEN_READER, "a11y.applications", "screen-reader-enabled", "true"}
    };
  }

  @Test(dataProvider = "settings")
  void aChangeIsReadAndHeard(Setting setting, String schema, String key, String on) {
    AppLog heard = new AppLog();
    try (Registration ignored =
        desktop.status().listen((changed, state) -> heard.add(changed + " " + state))) {
      DesktopJvm.output(
          desktop.environment(),
          List.of("gsettings", "set", "org.gnome.desktop." + schema, key, on));
      heard.await(setting + " ON");
      assertThat(desktop.status().get(setting)).isEqualTo(State.ON);
      DesktopJvm.output(
          desktop.environment(), List.of("gsettings", "reset", "org.gnome.desktop." + schema, key));
      heard.await(setting + " OFF");
    }
    assertThat(heard.lines()).hasSize(2);
    assertThat(desktop.status().get(setting)).isEqualTo(State.OFF);
  }

  @Test
  void orcaStartedByHandIsAScreenReaderUntilItEnds() throws IOException {
    String orca =
        "from gi.repository import Gio; import sys; open('/proc/self/comm', 'w').write('orca');"
            + " bus = Gio.bus_get_sync(Gio.BusType.SESSION); sys.stdin.read()";
    ProcessBuilder builder = new ProcessBuilder("/usr/bin/python3", "-c", orca);
    builder.environment().putAll(desktop.environment());
    AppLog heard = new AppLog();
    try (Registration ignored =
        desktop.status().listen((changed, state) -> heard.add(changed + " " + state))) {
      Process standIn = builder.start();
      try {
        heard.await("SCREEN_READER ON");
      } finally {
        standIn.destroy();
      }
      heard.await("SCREEN_READER OFF");
    }
  }

  @Test
  void whatTheDesktopLacksIsUnknown() {
    Map<String, String> bare = new HashMap<>(desktop.environment());
    bare.put("XDG_DATA_DIRS", bare.get("XDG_RUNTIME_DIR"));
    bare.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + bare.get("XDG_RUNTIME_DIR") + "/no-bus");
    Status status;
    try (Desktop lacking = Desktop.attach(bare)) {
      status = lacking.status();
      assertThat(Stream.of(Setting.values()).map(status::get)).containsOnly(State.UNKNOWN);
      assertThatThrownBy(() -> status.listen((setting, state) -> {}))
          .isInstanceOf(UnsupportedException.class);
    }
    assertThatThrownBy(() -> status.get(Setting.MAGNIFIER))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aDefaultMeansNothingOnADesktopThatKeepsItsSettingsElsewhere() {
    Map<String, String> other = new HashMap<>(desktop.environment());
    other.put("XDG_CURRENT_DESKTOP", "KDE");
    try (Desktop kde = Desktop.attach(other)) {
      assertThat(kde.status().get(Setting.MAGNIFIER)).isEqualTo(State.UNKNOWN);
    }
  }
}
