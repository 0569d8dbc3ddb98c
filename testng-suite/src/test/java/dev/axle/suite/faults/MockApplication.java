package dev.axle.suite.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The application of src/test/apps/mock, whose script lists its faults. */
final class MockApplication implements AutoCloseable {
  private final Process process;
  private final App app;

  MockApplication(Desktop desktop, String fault) {
    process =
        Machine.start(
            Machine.command(desktop.environment(), Machine.python("mock/mock.py", fault)));
    expectLine("ready");
    app = desktop.app(process.pid());
  }

  App app() {
    return app;
  }

  /** Returns once it has sent them all. */
  void sendEvents() {
    Machine.signal("USR1", process.pid());
    expectLine("sent");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void expectLine(String line) {
    try {
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
