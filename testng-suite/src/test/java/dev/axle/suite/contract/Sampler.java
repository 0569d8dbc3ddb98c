package dev.axle.suite.contract;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.model.Subscription;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;

/** The sampler in one toolkit, on a desktop of its own. */
final class Sampler implements AutoCloseable {
  final SampleToolkit toolkit;
  final Desktop desktop;
  final Subscription launches;
  final TestApp running;

  Sampler(SampleToolkit toolkit, DesktopOptions options) {
    this.toolkit = toolkit;
    desktop =
        toolkit == SampleToolkit.IN_PROCESS ? Desktop.current() : SuiteDesktops.start(options);
    try {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      launches = desktop.subscribe(NotificationKind.APPLICATION_LAUNCHED);
      running = toolkit.launch(desktop, "sampler");
      running.content().find(Role.BUTTON, "Item 40").waitFor();
    } catch (RuntimeException | AssertionError e) {
      desktop.close();
      throw e;
    }
  }

  /** The name under which Axle knows the toolkit. */
  String nameInErrors() {
    return switch (toolkit) {
      case ADWAITA -> SampleToolkit.GTK4.title();
      case QUICK -> SampleToolkit.QT6.title();
      default -> toolkit.title();
    };
  }

  @Override
  public void close() {
    try (desktop) {
      running.close();
    }
  }
}
