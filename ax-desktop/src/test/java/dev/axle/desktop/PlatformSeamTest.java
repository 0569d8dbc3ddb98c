package dev.axle.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.axle.keyboard.Key;
import dev.axle.model.Direction;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.internal.input.DriverFacades;
import dev.axle.model.internal.platform.AccessibilitySettings.Preference;
import dev.axle.model.internal.platform.MonitoredInput;
import dev.axle.model.internal.platform.MonitoredInput.HeldModifier;
import dev.axle.mouse.Easing;
import dev.axle.mouse.Motion;
import dev.axle.mouse.Mouse;
import dev.axle.mouse.MouseButton;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Drives a {@link Desktop} over a platform that is not Linux. */
public class PlatformSeamTest {
  private static final Point POINT = new Point(3, 4);

  private FakePlatform platform;
  private Desktop desktop;

  @BeforeMethod
  void start() {
    platform = FakePlatform.start(DesktopOptions.defaults().withSize(40, 30));
    desktop = new Desktop(platform);
  }

  @AfterMethod
  void close() {
    desktop.close();
  }

  @Test
  public void keysAndClicksReachThePlatformsDrivers() {
    desktop.keyboard().typeLiteral("a\\b");
    desktop.keyboard().holding(List.of(Key.SHIFT), () -> desktop.mouse().doubleClick(POINT));
    desktop.mouse().flick(POINT, Direction.UP, 9);
    assertThat(platform.calls)
        .containsExactly(
            "typeLiteral [a\\b, PT0S]",
            "down [\\SHIFT]",
            "click [" + POINT + ", 1, 2, PT0S]",
            "up [\\SHIFT]",
            "flick [" + POINT + ", 0, -9]");
    assertThat(desktop.keyboard()).isSameAs(desktop.keyboard());
  }

  @Test
  public void aMotionAppliesToEveryMouseOverTheSameDriver() {
    Mouse other = DriverFacades.wrap(Mouse.class, platform.mouse());
    for (Easing easing : Easing.values()) {
      Motion motion = new Motion(Duration.ofMillis(7), 30, easing);
      desktop.mouse().setMotion(motion);
      assertThat(other.motion()).isEqualTo(motion);
    }
  }

  @Test
  public void aLocatorsKeysAreCheckedByItsPlatform() {
    Locator absent = desktop.thisApp().find("text_field").withTimeout(Duration.ZERO);
    assertThatThrownBy(() -> absent.type("\\CMD+")).isInstanceOf(NoMatchException.class);
    assertThat(platform.calls).containsExactly("check [\\CMD+]");
  }

  @Test
  public void theOptionsReachThePlatform() {
    assertThat(desktop.screenshot().area()).isEqualTo(new Rect(0, 0, 40, 30));
  }

  @Test
  public void settingsComeFromThePlatform() {
    assertThat(Stream.of(Status.Setting.values()).map(desktop.status()::get))
        .containsExactly(
            Status.State.OFF,
            Status.State.OFF,
            Status.State.ON,
            Status.State.OFF,
            Status.State.UNKNOWN);
    List<String> changes = new ArrayList<>();
    desktop.status().listen((setting, state) -> changes.add(setting + " " + state));
    platform.settingsListeners.get(0).accept(Preference.HIGH_CONTRAST, Optional.of(true));
    assertThat(changes).containsExactly("HIGH_CONTRAST ON");
  }

  @Test
  public void monitoredInputComesFromThePlatform() {
    List<UserInput> received = new ArrayList<>();
    InputMonitor.start(desktop.thisApp(), received::add).catchUp();
    Stream.<MonitoredInput>of(
            new MonitoredInput.KeyPress("x"),
            new MonitoredInput.ButtonChange(
                3, true, POINT, List.of(HeldModifier.values()), Duration.ZERO),
            new MonitoredInput.WheelTurn(POINT, 0, 1),
            MonitoredInput.WindowUpdate.CHANGED)
        .forEach(platform.inputListeners.get(0));
    assertThat(platform.calls).containsExactly("catchUp " + ProcessHandle.current().pid());
    assertThat(received)
        .containsExactly(
            new UserInput.Keystroke("x"),
            new UserInput.Button(
                MouseButton.RIGHT,
                true,
                POINT,
                List.of(Key.COMMAND, Key.ALT, Key.SUPER, Key.SHIFT),
                Duration.ZERO),
            new UserInput.Wheel(POINT, 0, 1),
            UserInput.WindowChange.CHANGED);
  }

  @Test
  public void closingEndsThePlatformAndItsListeners() {
    desktop.keyboard();
    desktop.status().listen((setting, state) -> {});
    InputMonitor.start(desktop.thisApp(), input -> {});
    desktop.close();
    assertThat(platform.calls).containsExactly("close");
    assertThat(platform.settingsListeners).isEmpty();
    assertThat(platform.inputListeners).isEmpty();
    assertThatThrownBy(desktop::keyboard).isInstanceOf(IllegalStateException.class);
  }

  @Test
  public void linuxIsFoundWhateverTheContextLoader() {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThatThrownBy(() -> Desktop.attach(Map.of())).hasMessageContaining("DISPLAY is not set");
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  @Test
  public void anotherPlatformNeedsNeitherLinuxNorTheNativeBindings() throws Exception {
    try (URLClassLoader loader = withoutLinux()) {
      var client =
          (Supplier<?>) loader.loadClass(FakeClient.class.getName()).getConstructor().newInstance();
      assertThat(client.get()).isEqualTo(List.of("type [hi, PT0S]", "scroll [0, 2]", "close"));
    }
  }

  @Test
  public void aMissingProviderNamesTheModuleToAdd() throws Exception {
    try (URLClassLoader loader = withoutLinux()) {
      assertThatThrownBy(
              () -> loader.loadClass(Desktop.class.getName()).getMethod("current").invoke(null))
          .cause()
          .hasMessageContaining("dev.axle:ax-linux")
          .extracting(failure -> failure.getClass().getName())
          .isEqualTo(NoDesktopException.class.getName());
    }
  }

  /** Uses a fake desktop from inside another class loader, and returns the platform's log. */
  public static final class FakeClient implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      FakePlatform platform = FakePlatform.start(DesktopOptions.defaults());
      try (Desktop desktop = new Desktop(platform)) {
        desktop.keyboard().type("hi");
        desktop.mouse().scroll(0, 2);
        desktop.status().get(Status.Setting.SCREEN_READER);
      }
      return platform.calls;
    }
  }

  private static URLClassLoader withoutLinux() throws IOException {
    List<URL> kept = new ArrayList<>();
    for (String entry :
        Splitter.on(File.pathSeparator)
            .omitEmptyStrings()
            .split(System.getProperty("java.class.path"))) {
      if (!entry.matches(".*/(ax-linux|jni-bindings|javacpp)/.*")) {
        kept.add(Path.of(entry).toUri().toURL());
      }
    }
    return new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
