package dev.axle.suite.apps;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;
import java.util.function.Consumer;

/** A running test application: what Axle sees of it, and what it says itself. */
public final class TestApp implements AutoCloseable {
  private final App app;
  private final Locator content;
  private final AppLog log;
  private final Consumer<String> commands;
  private final Runnable end;

  public TestApp(App app, Locator content, AppLog log, Consumer<String> commands, Runnable end) {
    this.app = app;
    this.content = content;
    this.log = log;
    this.commands = commands;
    this.end = end;
  }

  /** Launches a prepared program, and returns once it is ready and, for a page, in the tree. */
  public static TestApp launch(Desktop desktop, SampleToolkit toolkit, SampleProgram program) {
    App app;
    try {
      app =
          desktop.launch(
              Launch.of(program.commandLine()).withTimeout(SampleProgram.START_PATIENCE));
    } catch (RuntimeException e) {
      program.close();
      throw e;
    }
    Locator content = toolkit.isBrowser() ? app.find(Role.WEB_AREA) : app;
    TestApp launched =
        new TestApp(
            app,
            content,
            program.log(),
            program::command,
            () -> {
              try (program) {
                app.kill();
              }
            });
    try {
      program.awaitReady();
      content.withTimeout(SampleProgram.START_PATIENCE).find("element").waitFor();
    } catch (RuntimeException | AssertionError e) {
      launched.close();
      throw e;
    }
    return launched;
  }

  public App app() {
    return app;
  }

  /** Where to search from: the page in a browser, otherwise the application. */
  public Locator content() {
    return content;
  }

  public AppLog log() {
    return log;
  }

  /** Has the application carry out a command, and waits until it has. All know "ping". */
  public void command(String command) {
    commands.accept(command);
  }

  /** Ends the application. Close this before its desktop. */
  @Override
  public void close() {
    end.run();
  }
}
