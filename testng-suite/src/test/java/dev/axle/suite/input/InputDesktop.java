package dev.axle.suite.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.internal.linux.launch.ToolkitEnvironment;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.session.Session;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.SessionType;
import dev.axle.model.Size;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import dev.axle.mouse.Mouse;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A private desktop with a keyboard, a mouse and input applications, and probes of its state. */
public final class InputDesktop implements AutoCloseable {
  static final Size SCREEN = new Size(1280, 800);
  static final int CAPS_LOCK = 2;
  static final int NUM_LOCK = 16;
  static final String AT_REST = "group 0 locks 0 keys [] buttons []";

  private static final Path X_STATE =
      Path.of(
          System.getProperty("axle.checkout", ".."), "testng-suite/src/test/apps/input/x_state.py");

  public final Session session;
  public final Keyboard keyboard;
  public final Mouse mouse;
  final SessionType type;
  final int scale;
  private final Map<String, InputApp> apps = new LinkedHashMap<>();
  private List<String> layout = List.of("us", "");

  static Session startSession() {
    return startSession(SuiteDesktops.session(), "us", 1);
  }

  private static Session startSession(SessionType type, String layout, int scale) {
    Size size = new Size(SCREEN.width() * scale, SCREEN.height() * scale);
    return Session.startPrivate(
        new PrivateDesktopRequest(size, layout, scale, type),
        base -> ToolkitEnvironment.forPrivateDesktop(base, scale));
  }

  public InputDesktop() {
    this(SuiteDesktops.session(), "us", 1);
  }

  /**
   * On Wayland the devices are the session's, since only those know which application to wait for.
   */
  public InputDesktop(SessionType type, String layout, int scale) {
    this.type = type;
    this.scale = scale;
    session = startSession(type, layout, scale);
    keyboard = session.isWayland() ? session.keyboard() : Keyboard.open(session.environment());
    mouse = session.isWayland() ? session.mouse() : Mouse.open(session.environment());
    keyboard.setTimeout(AppLog.PATIENCE);
  }

  /** The toolkit's application, started on first need, with the focus and an empty log. */
  public InputApp app(SampleToolkit toolkit) {
    return app(toolkit, "Input " + toolkit, Map.of());
  }

  /** As {@link #app(SampleToolkit)}, for another instance. */
  public InputApp app(SampleToolkit toolkit, String title, Map<String, String> variables) {
    InputApp app = apps.computeIfAbsent(title, it -> new InputApp(this, toolkit, title, variables));
    app.bringToFront();
    return app;
  }

  /** Runs a shell command that opens a window named Plain, and waits until that has the focus. */
  public ProcessTree showPlainWindow(String command) {
    ProcessTree program =
        session.supervisor().start(List.of("sh", "-c", command), session.environment());
    Deadline deadline = Deadline.after(AppLog.PATIENCE);
    assertThat(
            session
                .windows()
                .awaitThat(
                    all -> all.stream().anyMatch(it -> it.isActive() && it.title().equals("Plain")),
                    deadline))
        .isTrue();
    return program;
  }

  void useLayout(String name, String option) {
    if (!layout.equals(List.of(name, option))) {
      run("setxkbmap", "-layout", name, "-option", "", "-option", option);
      layout = List.of(name, option);
    }
  }

  void lock(int group, int modifiers) {
    probeX("lock", String.valueOf(group), String.valueOf(modifiers));
  }

  /** The group, the locks and what is held down, in the form of {@link #AT_REST}. */
  String state() {
    return probeX("show");
  }

  String keymap() {
    return run("xkbcomp", "-w", "0", "-xkb", session.environment().get("DISPLAY"), "-");
  }

  String probeX(String... arguments) {
    return run(
        Stream.concat(Stream.of("/usr/bin/python3", "-S", X_STATE.toString()), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** Runs a command on this desktop, and gives its output. */
  public String run(String... command) {
    try {
      Process process = builder(List.of(command)).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      assertThat(process.onExit().join().exitValue()).as("%s: %s", command[0], output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts {@link OtherProcess} on this desktop, in the C locale. */
  public Process startOtherProcess(String... arguments) throws IOException {
    // A shell's background job ignores SIGINT, and would pass that on.
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "--default-signal=INT",
                "--unset=JAVA_TOOL_OPTIONS",
                "LC_ALL=C",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                OtherProcess.class.getName()));
    command.addAll(List.of(arguments));
    return builder(command).start();
  }

  public void signal(long pid, String signal) {
    run("sh", "-c", "kill -s \"$0\" \"$1\"", signal, String.valueOf(pid));
  }

  private ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(session.environment());
    return builder;
  }

  @Override
  public void close() {
    keyboard.close();
    mouse.close();
    session.close();
    apps.values().forEach(app -> app.program.close());
  }
}
