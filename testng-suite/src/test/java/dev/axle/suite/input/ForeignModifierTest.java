package dev.axle.suite.input;

import static dev.axle.suite.input.InputDesktop.AT_REST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.suite.apps.SampleToolkit;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Input while someone else holds, latches or locks a modifier. */
@Test(groups = "once")
public class ForeignModifierTest {
  private static final int XTEST_KEYBOARD = 5;
  private static final int USERS_KEYBOARD = 7;
  private static final int SHIFT_KEY = 50;
  private static final int CONTROL_KEY = 37;
  private static final int SHIFT_MASK = 1;
  private static final int CONTROL_MASK = 4;

  private InputDesktop desk;
  private InputApp app;

  @BeforeClass
  public void start() {
    desk = new InputDesktop();
    // This layout has AltGr.
    desk.useLayout("de", "");
  }

  @BeforeMethod
  public void focus() {
    app = desk.app(SampleToolkit.GTK3);
  }

  @AfterMethod
  public void unlock() {
    desk.lock(0, 0);
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    desk.close();
  }

  @DataProvider
  public Object[][] heldKeys() {
    return new Object[][] {
      {"Shift", USERS_KEYBOARD, SHIFT_KEY},
      {"Control", XTEST_KEYBOARD, CONTROL_KEY},
      {"Alt", USERS_KEYBOARD, 64},
      {"Super", XTEST_KEYBOARD, 133},
      {"AltGr", USERS_KEYBOARD, 108}
    };
  }

  @Test(dataProvider = "heldKeys")
  public void aHeldModifierIsNamedAndNothingIsTyped(String name, int device, int code) {
    whileHeld(
        device, code, () -> assertRefused(() -> desk.keyboard.type("abc1"), name + " is held"));
    assertThat(app.takeText()).isEmpty();
    assertThat(desk.state()).isEqualTo(AT_REST);
  }

  @Test
  public void aHeldModifierStopsClicksAndTheWheel() {
    whileHeld(
        USERS_KEYBOARD,
        CONTROL_KEY,
        () -> {
          assertRefused(() -> desk.mouse.click(app.pad()), "Control is held");
          assertRefused(() -> desk.mouse.scroll(0, 1), "Control is held");
        });
    app.program.command("ping");
    assertThat(app.log.lines()).noneMatch(line -> line.matches("(press|scroll) .*"));
  }

  @Test
  public void aModifierThatAnotherKeyboardOfAxleHoldsAppliesUntilItIsReleased() {
    try (Keyboard second = Keyboard.open(desk.session.environment())) {
      second.holding(List.of(Key.SHIFT), () -> desk.keyboard.type("abc"));
      whileHeld(
          XTEST_KEYBOARD,
          SHIFT_KEY,
          () -> assertRefused(() -> desk.keyboard.type("d"), "Shift is held"));
    }
    assertThat(app.takeText()).isEqualTo("ABC");
  }

  @Test
  public void aModifierPressedHalfwayEndsSlowTyping() {
    app.program.command("keys on");
    CompletableFuture<Void> typing =
        CompletableFuture.runAsync(
            () -> desk.keyboard.type("a".repeat(600), Duration.ofMillis(100)));
    app.log.await("down a");
    whileHeld(
        USERS_KEYBOARD, SHIFT_KEY, () -> assertRefused(typing::join, "Only the first keys were"));
    app.program.command("keys off");
  }

  @Test
  public void aLatchedOrLockedModifierChangesNoKey() {
    desk.probeX("latch", String.valueOf(SHIFT_MASK));
    desk.keyboard.type("ab1");
    desk.lock(0, SHIFT_MASK | CONTROL_MASK);
    desk.keyboard.type("cD2");
    assertThat(app.takeText()).isEqualTo("ab1cD2");
    assertThat(desk.state()).contains("locks 5");
  }

  @Test
  public void aClickIsPlainDespiteALatchOrCapsLockAndRefusedUnderALockedControl() {
    desk.lock(0, CONTROL_MASK);
    assertRefused(() -> desk.mouse.click(app.pad()), "Control is locked");
    desk.lock(0, InputDesktop.CAPS_LOCK);
    desk.probeX("latch", String.valueOf(CONTROL_MASK));
    desk.mouse.click(app.pad());
    assertThat(app.log.awaitStart("press ")).isEqualTo("1 x1");
  }

  private void whileHeld(int device, int code, Runnable input) {
    desk.probeX("key", String.valueOf(device), String.valueOf(code), "1");
    try {
      input.run();
    } finally {
      desk.probeX("key", String.valueOf(device), String.valueOf(code), "0");
    }
  }

  private static void assertRefused(Runnable input, String reason) {
    assertThatThrownBy(input::run).hasMessageContaining(reason);
  }
}
