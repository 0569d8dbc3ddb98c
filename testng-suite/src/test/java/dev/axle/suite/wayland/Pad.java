package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;

/** The running application of src/test/apps/pad, with checks that go by what it received. */
record Pad(TestApp running) implements AutoCloseable {
  static Desktop startDesktop(DesktopOptions options) {
    Desktop desktop = Desktop.startPrivate(options);
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
    return desktop;
  }

  static Pad launch(Desktop desktop, SampleToolkit toolkit, String... arguments) {
    return new Pad(toolkit.launch(desktop, "pad", arguments));
  }

  Locator window() {
    return running.app().find(Role.WINDOW);
  }

  Locator label() {
    return running.app().find(Role.STATIC_TEXT);
  }

  /** Clicks in the logical pixel 30,20 of the pad, by its frame alone. */
  void assertClickIsExact(double scale) {
    running.app().activate();
    Point corner = label().get(Attribute.FRAME).position();

    running.app().desktop().mouse().click(corner.plus((int) (30 * scale), (int) (20 * scale)));
    // At a fractional scale a window can lie between logical pixels, and GNOME tells whole ones.
    assertThat(running.log().awaitStart("press "))
        .matches(scale == Math.rint(scale) ? "30,20" : "(29|30),(19|20)");
  }

  /** Has two windows take turns in front, then minimizes, restores and closes one. */
  static void assertWindowVerbsWork(Pad pad, Pad other) {
    pad.assertClickIsExact(1);
    assertThat(pad.running.app().desktop().focusedApp()).contains(pad.running.app());
    other.assertClickIsExact(1);
    assertThat(pad.running.app().desktop().focusedApp()).contains(other.running.app());

    pad.window().set(Attribute.MINIMIZED, true);
    assertThat(pad.window().get(Attribute.MINIMIZED)).isTrue();
    assertThat(other.window().get(Attribute.MINIMIZED)).isFalse();
    pad.window().set(Attribute.MINIMIZED, false);
    pad.assertClickIsExact(1);

    other.running.app().activate();
    pad.window().perform(Action.CLOSE);
    pad.running.log().await("closing");
    other.assertClickIsExact(1);
    assertThat(other.running.log().lines()).doesNotContain("closing");
  }

  @Override
  public void close() {
    running.close();
  }
}
