package dev.axle.suite.screens;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.util.List;

/** The running application of src/test/apps/twins, with checks that go by what it received. */
record Twins(TestApp running) implements AutoCloseable {
  static final List<String> NAMES = List.of("A", "B", "C");

  static Desktop startDesktop() {
    Desktop desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
    return desktop;
  }

  static Twins launch(Desktop desktop, SampleToolkit toolkit, String... title) {
    return of(toolkit.launch(desktop, "twins", title));
  }

  /** Waits until all its windows are on the screen. */
  static Twins of(TestApp running) {
    App app = running.app();
    String pid = Long.toString(app.pid());
    eventually(
        "three windows show",
        () ->
            run(app.desktop(), "xdotool", "search", "--onlyvisible", "--pid", pid).lines().count()
                >= NAMES.size());
    return new Twins(running);
  }

  static String run(Desktop desktop, String... command) {
    return Machine.run(desktop.environment(), command).output();
  }

  Locator button(String title) {
    return running.app().find(Role.BUTTON, title);
  }

  Locator window(String name) {
    return Locator.of(button(name + " left").get(Attribute.WINDOW));
  }

  void assertClickArrives(String title) {
    running.log().clear();
    button(title).click();
    running.log().await(title);
    assertThat(running.log().lines()).filteredOn(line -> !line.contains("=")).containsOnly(title);
  }

  /** Works once for each window, whose field is empty until then. */
  void assertKeyArrives(String name) {
    window(name).find(Role.TEXT_FIELD).type("x");
    running.log().await(name + " = x");
  }

  @Override
  public void close() {
    running.close();
  }
}
