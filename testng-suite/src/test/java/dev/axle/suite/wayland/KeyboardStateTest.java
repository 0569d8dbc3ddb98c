package dev.axle.suite.wayland;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.internal.jni.remote.RemoteInputs;
import dev.axle.internal.jni.remote.XwaylandLocks;
import dev.axle.internal.jni.wayland.RemoteInput;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What GNOME and KWin tell about the keyboard beside libei. */
@Test(groups = "wayland")
public class KeyboardStateTest {
  private static final int X11_LOCK_MASK = 2;

  @DataProvider
  public Object[] compositors() {
    return new Object[] {SessionType.KWIN, SessionType.GNOME};
  }

  @Test(dataProvider = "compositors")
  public void capsLockAndTheLayoutFollowTheUsersKeys(SessionType session) {
    try (Desktop desktop = start(session, "us,de");
        TestApp input = SampleToolkit.GTK4.launch(desktop, "input", "Input");
        RemoteInput state = RemoteInputs.open(desktop.environment(), Failures::create)) {
      input.app().activate();
      assertFollowsCapsLock(desktop, state::isCapsLockOn);

      assertThat(state.activeLayout()).hasValue(0);
      if (session == SessionType.GNOME) {
        desktop.keyboard().type("\\SUPER+\\SPACE");
      } else {
        run(
            desktop,
            "dbus-send",
            "--print-reply",
            "--dest=org.kde.KWin",
            "/Layouts",
            "org.kde.KeyboardLayouts.switchToNextLayout");
      }
      awaitLayout(state, 1);
    }
  }

  public void gnomeLoadsNoSecondLayoutForAnInputMethodThatSharesOne() {
    try (Desktop desktop = start(SessionType.GNOME, "fr,us,de");
        RemoteInput state = RemoteInputs.open(desktop.environment(), Failures::create)) {
      desktop.keyboard().type("\\SUPER+\\SPACE");
      awaitLayout(state, 1);
      desktop.keyboard().type("\\SUPER+\\SPACE");
      awaitLayout(state, 0);

      // The active source, French, becomes the third source but the second layout.
      run(
          desktop,
          "gsettings",
          "set",
          "org.gnome.desktop.input-sources",
          "sources",
          "[('xkb', 'us'), ('ibus', 'xkb:us::eng'), ('xkb', 'fr')]");
      awaitLayout(state, 1);
    }
  }

  /** A private KWin answers by itself, but a user's does not. */
  public void xwaylandKnowsKWinsCapsLockUnlessItGetsNoKeys() throws IOException {
    try (Desktop desktop = start(SessionType.KWIN, "us");
        TestApp input = SampleToolkit.GTK4.launch(desktop, "input", "Input")) {
      input.app().activate();
      XwaylandLocks locks = new XwaylandLocks(desktop.environment(), Failures::create);
      assertFollowsCapsLock(desktop, () -> (locks.read() & X11_LOCK_MASK) != 0);

      Files.writeString(
          Path.of(desktop.environment().get("HOME"), ".config", "kwinrc"),
          "[Xwayland]\nXwaylandEavesdrops=None\n",
          StandardOpenOption.APPEND);

      assertThatThrownBy(locks::read)
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("Legacy X11 App Support");
    }
  }

  /** Axle locks nothing for good, but the lock is on during the pause of this slow chord. */
  private static void assertFollowsCapsLock(Desktop desktop, BooleanSupplier isOn) {
    assertThat(isOn.getAsBoolean()).isFalse();
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try {
      Future<?> typing =
          thread.submit(() -> desktop.keyboard().type("\\CAPS+1", Duration.ofMinutes(1)));
      eventually("it is on", isOn);
      assertThat(typing).isNotDone();
    } finally {
      thread.shutdownNow();
    }
    eventually("it is off", () -> !isOn.getAsBoolean());
  }

  private static Desktop start(SessionType session, String layouts) {
    return Desktop.startPrivate(DesktopOptions.defaults().withSession(session).withLayout(layouts));
  }

  private static void awaitLayout(RemoteInput state, int place) {
    eventually(
        "layout " + place + " is active", () -> state.activeLayout().equals(OptionalInt.of(place)));
  }

  private static void run(Desktop desktop, String... command) {
    Machine.Result result = Machine.run(desktop.environment(), command);
    assertThat(result.exitCode()).as(result.output()).isZero();
  }
}
