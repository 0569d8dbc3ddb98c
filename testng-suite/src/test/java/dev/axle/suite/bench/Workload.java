package dev.axle.suite.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The window of rows (label, field, check box, button) in one toolkit, on a desktop of its own. */
final class Workload implements AutoCloseable {
  static final Path CHECKOUT = Path.of(System.getProperty("axle.checkout"));
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final Desktop desktop = Desktop.startPrivate();
  final SampleProgram program;
  final App app;
  final String lastTitle;
  final Query lastButton;

  Workload(SampleToolkit toolkit, int rows) {
    lastTitle = "Button " + rows;
    lastButton = Query.of(Role.BUTTON, lastTitle);
    program = toolkit.program("rows", String.valueOf(rows));
    desktop.setMessagingTimeout(PATIENCE);
    desktop.setTimeout(PATIENCE);
    app = desktop.launch(Launch.of(program.commandLine()).withTimeout(PATIENCE));
    program.awaitReady();
    app.find(lastButton).waitFor();
    // From here on this connection must not listen, or the application would work for it too.
    desktop.dropRegistrations();
  }

  /** Works on the application through a new connection that remembers nothing. */
  <T> T connected(Function<App, T> work) {
    try (Desktop fresh = Desktop.attach(desktop.environment())) {
      fresh.setMessagingTimeout(PATIENCE);
      return work.apply(fresh.app(app.pid()));
    }
  }

  /** Runs work that has no result on a fresh connection. */
  void runConnected(Consumer<App> work) {
    connected(
        app -> {
          work.accept(app);
          return app;
        });
  }

  Element findLast(App in) {
    return in.element().search(lastButton);
  }

  /** The command line of peer.py. */
  List<String> peer(String client, String work, int times) {
    String script = CHECKOUT.resolve("testng-suite/src/test/apps/peers/peer.py").toString();
    return List.of(
        "/usr/bin/python3", "-B", script, client, work, "" + app.pid(), lastTitle, "" + times);
  }

  /** Runs a command on the desktop and returns the lines that it prints. */
  List<String> run(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().clear();
    builder.environment().putAll(desktop.environment());
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      Samples.checkSame("exit code " + process.onExit().join().exitValue(), "exit code 0");
      return output.lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The processor time that the application's processes have used so far. */
  double applicationMillis() {
    ProcessHandle process = ProcessHandle.of(app.pid()).orElseThrow();
    return Stream.concat(Stream.of(process), process.descendants())
        .mapToLong(each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
        .sum();
  }

  @Override
  public void close() {
    desktop.close();
    program.close();
  }
}
