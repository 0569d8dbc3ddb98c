package dev.axle.desktop;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.LaunchRequest;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.input.KeyboardDriver;
import dev.axle.model.internal.input.MouseDriver;
import dev.axle.model.internal.input.PointerMotion;
import dev.axle.model.internal.platform.AccessibilitySettings;
import dev.axle.model.internal.platform.AccessibilitySettings.Preference;
import dev.axle.model.internal.platform.DesktopHost;
import dev.axle.model.internal.platform.DesktopHosts;
import dev.axle.model.internal.platform.Diagnostic;
import dev.axle.model.internal.platform.InputSubscription;
import dev.axle.model.internal.platform.MonitoredInput;
import dev.axle.model.internal.platform.Platform;
import dev.axle.model.internal.platform.PlatformProvider;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.awt.image.BufferedImage;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A desktop in memory that logs what it is asked to do. Like a remote one, it has no local display.
 */
public final class FakePlatform implements Platform {
  static final URI ADDRESS = URI.create("fake://elsewhere");

  final List<String> calls = new ArrayList<>();
  final List<Consumer<MonitoredInput>> inputListeners = new ArrayList<>();
  final List<BiConsumer<Preference, Optional<Boolean>>> settingsListeners = new ArrayList<>();
  private final Size screen;
  private PointerMotion motion = PointerMotion.INSTANT;

  /** Registered in the tests' {@code META-INF/services}. */
  public static final class FakeProvider implements PlatformProvider, DesktopHost {
    @Override
    public Optional<DesktopHost> hostAt(URI address) {
      return address.equals(ADDRESS) ? Optional.of(this) : Optional.empty();
    }

    @Override
    public Platform startPrivate(PrivateDesktopRequest request) {
      return new FakePlatform(request.size());
    }

    @Override
    public Platform attach(Map<String, String> environment) {
      throw lacking();
    }

    @Override
    public KeyGrammar keyGrammar() {
      throw lacking();
    }

    @Override
    public void diagnose(Consumer<Diagnostic> results) {
      throw lacking();
    }
  }

  private FakePlatform(Size screen) {
    this.screen = screen;
  }

  static FakePlatform start(DesktopOptions options) {
    return (FakePlatform) DesktopHosts.at(ADDRESS).startPrivate(options.request);
  }

  @Override
  public KeyboardDriver keyboard() {
    return loggingDriver(KeyboardDriver.class);
  }

  @Override
  public KeyGrammar keyGrammar() {
    return loggingDriver(KeyGrammar.class);
  }

  @Override
  public MouseDriver mouse() {
    return loggingDriver(MouseDriver.class);
  }

  @Override
  public AccessibilitySettings settings() {
    return new AccessibilitySettings() {
      @Override
      public Optional<Boolean> read(Preference preference) {
        return preference == Preference.MAGNIFIER
            ? Optional.empty()
            : Optional.of(preference == Preference.LARGE_TEXT);
      }

      @Override
      public Registration listen(BiConsumer<Preference, Optional<Boolean>> listener) {
        settingsListeners.add(listener);
        return () -> settingsListeners.remove(listener);
      }
    };
  }

  @Override
  public InputSubscription monitorInput(long pid, Consumer<MonitoredInput> listener) {
    inputListeners.add(listener);
    return new InputSubscription() {
      @Override
      public void catchUp() {
        calls.add("catchUp " + pid);
      }

      @Override
      public void close() {
        inputListeners.remove(listener);
      }
    };
  }

  @Override
  public Size screenSize() {
    return screen;
  }

  @Override
  public BufferedImage capture(Rect area) {
    return new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_RGB);
  }

  @Override
  public Map<String, String> environment() {
    throw lacking();
  }

  @Override
  public boolean isPrivate() {
    return true;
  }

  @Override
  public List<Program> applications() {
    return List.of();
  }

  @Override
  public Program launch(LaunchRequest request) {
    throw lacking();
  }

  @Override
  public Optional<Program> focusedApplication() {
    return Optional.empty();
  }

  @Override
  public Optional<Program> applicationAt(Point point) {
    return Optional.empty();
  }

  @Override
  public Registration listen(Consumer<BackendEvent> listener) {
    throw lacking();
  }

  @Override
  public void setTimeout(Duration timeout) {
    throw lacking();
  }

  @Override
  public Registration highlight(Rect area) {
    throw lacking();
  }

  @Override
  public void close() {
    calls.add("close");
  }

  private <T> T loggingDriver(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answer(method.getName(), arguments)));
  }

  private @Nullable Object answer(String method, Object[] arguments) {
    switch (method) {
      case "checkOpen" -> {}
      case "motion" -> {
        return motion;
      }
      case "setMotion" -> motion = (PointerMotion) arguments[0];
      case "exclusively" -> ((Runnable) arguments[0]).run();
      default -> calls.add(method + " " + Arrays.toString(arguments));
    }
    return method.equals("down") ? true : null;
  }

  private static UnsupportedException lacking() {
    return new UnsupportedException("The fake desktop lacks this.");
  }
}
