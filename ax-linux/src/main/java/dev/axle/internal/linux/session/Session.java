package dev.axle.internal.linux.session;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.jni.wayland.WaylandEnvironment;
import dev.axle.internal.linux.display.DisplayServer;
import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.display.PrivateServers;
import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.internal.linux.wayland.focus.WindowInputTargets;
import dev.axle.internal.linux.wayland.typing.AnyTextKeyboard;
import dev.axle.internal.linux.wayland.typing.TypingContext;
import dev.axle.internal.linux.window.Windows;
import dev.axle.keyboard.Keyboard;
import dev.axle.keyboard.internal.NativeKeyboardDriver;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.input.DriverFacades;
import dev.axle.model.internal.input.KeyboardDriver;
import dev.axle.model.internal.input.MouseDriver;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import dev.axle.mouse.Mouse;
import dev.axle.mouse.internal.NativeMouseDriver;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One desktop: its environment, its devices and windows, and the processes started on it. */
public final class Session implements AutoCloseable {
  private static final String GROUP = "[\\w-]+(\\([\\w-]+\\))?";
  private static final Pattern LAYOUT = Pattern.compile(GROUP + "(," + GROUP + "){0,3}");

  private final Lock focusLock = new ReentrantLock(true);
  private final TypingContext typingContext = new TypingContext();
  private final AtomicBoolean askedForKeyboard = new AtomicBoolean();
  private final Map<String, String> environment;
  private final DisplayServer display;
  private final LazyResource<ProcessSupervisor> supervisor;
  private final LazyResource<Windows> windows;
  private final WindowInputTargets targets;
  private final LazyResource<KeyboardDriver> keyboard;
  private final LazyResource<MouseDriver> mouse;
  private volatile @Nullable NativeKeyboardDriver keys;

  private Session(Map<String, String> environment, Supplier<ProcessSupervisor> processes) {
    this.environment = Map.copyOf(environment);
    display = DisplayServers.of(this.environment, this::keyboard);
    supervisor = new LazyResource<>(processes, ProcessSupervisor::close);
    windows = new LazyResource<>(() -> new Windows(display.connect()), Windows::close);
    targets = new WindowInputTargets(this.environment, windows::get);
    keyboard = new LazyResource<>(this::openKeyboard, KeyboardDriver::close);
    mouse =
        new LazyResource<>(
            () -> new NativeMouseDriver(this.environment, targets), MouseDriver::close);
  }

  /**
   * Starts a desktop that nobody sees. {@code toolkitSetup} adds the toolkits' variables to its
   * environment.
   */
  public static Session startPrivate(
      PrivateDesktopRequest request, UnaryOperator<Map<String, String>> toolkitSetup) {
    checkArgument(
        LAYOUT.matcher(request.layout()).matches(),
        "\"%s\" is no keyboard layout. Name one to four, such as de, us(dvorak) or us,ru.",
        request.layout());
    PrivateFiles files;
    PrivateDisplay display;
    do {
      files = PrivateFiles.choose();
      display = DisplayServers.forPrivateDesktop(request, files);
    } while (files.all(display).stream().anyMatch(Files::exists));
    ProcessSupervisor supervisor = new ProcessSupervisor(files.id(), files.all(display));
    Session session = null;
    try {
      supervisor.watch();
      files.create(display);
      PrivateServers servers =
          new PrivateServers(
              supervisor,
              files.busSocket(),
              toolkitSetup.apply(PrivateEnvironment.of(System.getenv(), files, display)));
      display.start(servers);
      session = new Session(servers.environment(), () -> supervisor);
      session.supervisor(); // From now on the session closes it.
      if (session.isWayland()) {
        session.plugInDevices();
      }
      return session;
    } catch (RuntimeException | Error e) {
      try (supervisor;
          Session started = session) {
        throw e;
      }
    }
  }

  /**
   * A compositor without a screen has no input devices. Until it has a keyboard no window is
   * active, and applications miss the first events of a device that comes later.
   */
  private void plugInDevices() {
    try {
      keyboard.get();
      mouse.get();
    } catch (UnsupportedException e) {
      // The tree works without them, and their first use throws this again.
    }
  }

  /** The desktop that this JVM's environment names. */
  public static Session current() {
    return attach(System.getenv());
  }

  /** The desktop that {@code environment} names. Nothing is connected until it is needed. */
  public static Session attach(Map<String, String> environment) {
    if (Stream.of("DISPLAY", "WAYLAND_DISPLAY", "AT_SPI_BUS_ADDRESS")
        .allMatch(name -> environment.getOrDefault(name, "").isEmpty())) {
      throw DisplayProtocol.noDisplay(Failures::create);
    }
    return new Session(
        WaylandEnvironment.complete(environment),
        () -> new ProcessSupervisor(ProcessSupervisor.newId(), List.of()));
  }

  /** All the variables that a program needs to run on this desktop. */
  public Map<String, String> environment() {
    return environment;
  }

  /** Whether nobody sees this desktop, whichever process started it. */
  public boolean isPrivate() {
    return environment.containsKey(ProcessSupervisor.MARK_VARIABLE);
  }

  /** Whether the display server is a Wayland compositor. */
  public boolean isWayland() {
    return DisplayProtocol.of(environment) == DisplayProtocol.WAYLAND;
  }

  /** Whether windows, the keyboard and the mouse can be reached. */
  public boolean hasDisplay() {
    return display.isSupported();
  }

  /** False in a Wayland session whose compositor does not let Axle see the windows. */
  public boolean listsWindows() {
    if (!isWayland()) {
      return hasDisplay() || DisplayProtocol.of(environment) == DisplayProtocol.NONE;
    }
    try {
      windows().stacking();
      return true;
    } catch (UnsupportedException e) {
      return false;
    }
  }

  public DisplayServer display() {
    return display;
  }

  public KeyboardDriver keyboardDriver() {
    return keyboard.get();
  }

  /** The time since the session's keyboard last typed. Empty if it has not been opened. */
  public Optional<Duration> timeSinceTyping() {
    return Optional.ofNullable(keys).map(NativeKeyboardDriver::idleTime);
  }

  /** What the keyboard must know to enter a character that has no key. */
  public TypingContext typingContext() {
    return typingContext;
  }

  public MouseDriver mouseDriver() {
    return mouse.get();
  }

  /** Held from focusing a field to the last key for it. */
  public Lock focusLock() {
    return focusLock;
  }

  /** A keyboard over the session's one driver. The session closes it. */
  public Keyboard keyboard() {
    return DriverFacades.wrap(Keyboard.class, keyboardDriver());
  }

  /** A mouse over the session's one driver. The session closes it. */
  public Mouse mouse() {
    return DriverFacades.wrap(Mouse.class, mouseDriver());
  }

  public Windows windows() {
    Windows connected = windows.get();
    if (!askedForKeyboard.getAndSet(true) && display.needsKeyboard()) {
      plugInDevices();
    }
    return connected;
  }

  /** Starts programs that end with this session. */
  public ProcessSupervisor supervisor() {
    return supervisor.get();
  }

  @Override
  public void close() {
    // Last named is closed first: the devices put things back while the display server still runs.
    try (supervisor;
        windows;
        targets;
        keyboard;
        mouse) {
      // Each is closed even if another fails to.
    }
  }

  private KeyboardDriver openKeyboard() {
    NativeKeyboardDriver opened = new NativeKeyboardDriver(environment, targets);
    keys = opened;
    return isWayland() ? new AnyTextKeyboard(opened, environment, typingContext) : opened;
  }
}
