package dev.axle.desktop;

import dev.axle.model.Element;
import dev.axle.swing.SwingElements;
import java.awt.Component;

/** Expectations that retry until they hold, for any test framework. Import it statically. */
public final class Expect {
  private Expect() {}

  /** Expectations about a locator's element, which is searched for again on each try. */
  public static Expectation expect(Locator locator) {
    return new Expectation(locator);
  }

  /** Expectations about just that element. */
  public static Expectation expect(Element element) {
    return expect(Locator.of(element));
  }

  /** Expectations about a Swing component of this JVM, on the screen or not. */
  public static Expectation expect(Component component) {
    return expect(SwingElements.of(component));
  }
}
