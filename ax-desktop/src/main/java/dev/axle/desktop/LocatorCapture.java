package dev.axle.desktop;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Rect;
import dev.axle.model.Role;

/** Takes the picture of a locator's element. */
final class LocatorCapture {
  private LocatorCapture() {}

  static Screenshot take(LocatorRunner runner) {
    return runner.onDesktop(desktop -> desktop.screenshot(runner.read(LocatorCapture::area)));
  }

  /** Its visible part; for an application, that of its main window. */
  static Rect area(Element element) {
    return (element.role().isA(Role.APPLICATION) ? element.get(Attribute.MAIN_WINDOW) : element)
        .visibleFrame();
  }
}
