package dev.axle.internal.linux.session;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.internal.linux.window.Windows;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Size;
import dev.axle.mouse.Mouse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One desktop: its environment, its devices and windows, and the processes started on it. */
public final class Session implements AutoCloseable {
  private static final String GROUP = "[\\w-]+(\\([\\w-]+\\))?";
  private static final Pattern LAYOUT = Pattern.compile(GROUP + "(," + GROUP + "){0,3}");

  private final Map<String, String> environment;
  private final LazyResource<ProcessSupervisor> warden;
  private final LazyResource<Windows> windows;
  private final LazyResource<Keyboard> keyboard;
  private final LazyResource<Mouse> mouse;

  private Session(Map<String, String> environment, int id, List<Path> files) {
    this.environment = Map.copyOf(environment);
    warden = new LazyResource<>(() -> new ProcessSupervisor(id, files), ProcessSupervisor::close);
    windows = new LazyResource<>(() -> Windows.open(this.environment), Windows::close);
    keyboard = new LazyResource<>(() -> Keyboard.open(this.environment), Keyboard::close);
    mouse = new LazyResource<>(() -> Mouse.open(this.environment), Mouse::close);
  }

  /**
   * Starts a desktop that nobody sees. The screen's size is in device pixels, and {@code
   * toolkitSetup} adds the toolkits' variables to its environment.
   */
  public static Session startPrivate(
      Size screen, String layout, UnaryOperator<Map<String, String>> toolkitSetup) {
    checkArgument(
        LAYOUT.matcher(layout).matches(),
        "\"%s\" is no keyboard layout. Name one to four, such as de, us(dvorak) or us,ru.",
        layout);
    PrivateFiles files = PrivateFiles.choose();
    Session session =
        new Session(
            toolkitSetup.apply(PrivateEnvironment.of(System.getenv(), files)),
            files.id(),
            files.all());
    try {
      session.warden().watch();
      files.create();
      new PrivateServers(session.warden(), files, session.environment).start(screen, layout);
      return session;
    } catch (RuntimeException | Error e) {
      session.close();
      throw e;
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
      throw new NoDesktopException(
          "There is no display: DISPLAY is not set. Run in a desktop session, or use a private"
              + " desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.");
    }
    return new Session(environment, ProcessSupervisor.newId(), List.of());
  }

  /** All the variables that a program needs to run on this desktop. */
  public Map<String, String> environment() {
    return environment;
  }

  /** Whether nobody sees this desktop, whichever process started it. */
  public boolean isPrivate() {
    return environment.containsKey(ProcessSupervisor.MARK_VARIABLE);
  }

  /** Whether the tree is all there is: Wayland lets no program reach another's windows. */
  public boolean isWayland() {
    return !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  /** Whether windows, the keyboard and the mouse can be reached. */
  public boolean hasDisplay() {
    return !isWayland() && !environment.getOrDefault("DISPLAY", "").isEmpty();
  }

  public Keyboard keyboard() {
    return keyboard.get();
  }

  public Mouse mouse() {
    return mouse.get();
  }

  public Windows windows() {
    return windows.get();
  }

  /** Starts programs that end with this session. */
  public ProcessSupervisor warden() {
    return warden.get();
  }

  @Override
  public void close() {
    // Last named is closed first: the devices put things back while the X server still runs.
    try (warden;
        windows;
        keyboard;
        mouse) {
      // Each is closed even if another fails to.
    }
  }
}
