package dev.axle.testng;

import static com.google.common.base.Preconditions.checkState;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Trace;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.testng.ITestNGMethod;

/**
 * What one run of one test has. No desktop serves a second test: settings, recent files and the
 * clipboard would carry over.
 */
final class TestFixture implements AutoCloseable {
  static final String ATTRIBUTE = "dev.axle.fixture";

  final ITestNGMethod test;
  private final TestSettings settings;
  private @Nullable Desktop desktop;
  private @Nullable Trace trace;
  private @Nullable App app;
  private boolean started;
  private boolean testIsOver;

  TestFixture(ITestNGMethod test, TestSettings settings) {
    this.test = test;
    this.settings = settings;
  }

  /** Does nothing the second time, also if the first failed. */
  synchronized void start() {
    if (started) {
      return;
    }
    started = true;
    desktop = Desktop.startPrivate(settings.options());
    trace = desktop.startTrace();
    if (!settings.command().isEmpty()) {
      app = desktop.launch(Launch.of(settings.command()));
    }
  }

  synchronized Desktop desktop() {
    if (desktop == null) {
      throw new IllegalStateException("The test's desktop did not start, or has ended.");
    }
    return desktop;
  }

  synchronized App app() {
    checkState(
        !settings.command().isEmpty(),
        "@OnDesktop names no application. Give it launch = \"PROGRAM\", or call Axle.desktop().launch(…).");
    if (app == null) {
      throw new IllegalStateException(
          "The test's application did not start, or its desktop has ended.");
    }
    return app;
  }

  synchronized Optional<Trace> trace() {
    return Optional.ofNullable(trace);
  }

  synchronized void markTestOver() {
    testIsOver = true;
  }

  synchronized boolean isTestOver() {
    return testIsOver;
  }

  @Override
  public synchronized void close() {
    try (Desktop ending = desktop;
        Trace dropped = trace) {
      desktop = null;
      trace = null;
      app = null;
    }
  }

  /** Reports print a result's attributes. */
  @Override
  public String toString() {
    return "a private desktop";
  }
}
