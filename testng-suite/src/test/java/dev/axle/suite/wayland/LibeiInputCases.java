package dev.axle.suite.wayland;

import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.internal.jni.remote.RemoteInputs;
import dev.axle.internal.jni.wayland.RemoteInput;
import dev.axle.keyboard.Key;
import dev.axle.keyboard.internal.NativeKeyboardDriver;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.suite.input.InputApp;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.testng.annotations.Test;

/** What holds where the keymap and the locks are the compositor's. */
@Test(groups = "wayland")
public abstract class LibeiInputCases extends CompositorInputCases {
  LibeiInputCases(SessionType type) {
    super(type);
  }

  public void theDriverRefusesWhatTheKeymapLacksBeforeAnyKey() {
    InputApp app = desk.app(GTK4);
    try (NativeKeyboardDriver driver = new NativeKeyboardDriver(desk.session.environment())) {
      assertThat(driver.untypable("Grüße, 世界😀", true))
          .containsExactlyInAnyOrder(0x4e16, 0x754c, 0x1f600);
      assertThatThrownBy(() -> driver.typeLiteral("Grüße, 世界", Duration.ZERO))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("Nothing was typed");
    }
    assertThat(app.takeText()).isEmpty();
  }

  public void holdingCapsLockLocksNothing() {
    desk.app(GTK4);
    desk.keyboard.down(Key.CAPS_LOCK);
    desk.keyboard.up(Key.CAPS_LOCK);
    assertThat(isCapsLockOn()).isFalse();
  }

  /** It runs last, since nothing turns Caps Lock off again. */
  @Test(priority = AFTER_TYPING + 1)
  public void capsLockChangesNoTextAndStaysOn() throws IOException {
    InputApp app = desk.app(GTK4, "Capitals", Map.of());
    app.program.command("keys on");
    Process other = desk.startOtherProcess("lock-caps");
    try {
      app.log.await("down Caps_Lock");
    } finally {
      other.destroyForcibly().onExit().join();
      app.program.command("keys off");
    }
    assertThat(isCapsLockOn()).isTrue();
    desk.keyboard.type("Grüße, ÄÖÜ äöü 123");
    assertThat(app.takeText()).isEqualTo("Grüße, ÄÖÜ äöü 123");
    assertThat(isCapsLockOn()).isTrue();
  }

  private boolean isCapsLockOn() {
    try (RemoteInput remote = RemoteInputs.open(desk.session.environment(), Failures::create)) {
      return remote.isCapsLockOn();
    }
  }
}
