package dev.axle.swing;

import static java.util.Objects.requireNonNull;

import dev.axle.model.Element;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.swing.internal.backend.SwingBackend;
import java.awt.Component;

/** Turns Swing components of this JVM into elements. It loads no native code. */
public final class SwingElements {
  private SwingElements() {}

  /**
   * The element of a component or a window, for any thread. Elements of the same component are
   * equal. The component need not be on the screen: then its tree is laid out at its preferred
   * size, unless it has a size, and counts as showing, also under {@code java.awt.headless}. An
   * element has gone once its component has left that tree, or its window has been hidden or
   * disposed.
   *
   * <p>An action returns when the component has handled it, or has opened a modal dialog; what a
   * listener throws reaches the caller. Do not wait on the event thread, where nothing can change
   * meanwhile.
   *
   * @throws NotRespondingException if the event thread does not answer within 10 s
   */
  public static Element of(Component component) {
    requireNonNull(component, "Give a component.");
    SwingBackend backend = new SwingBackend();
    return new ElementRegistry(backend).wrap(backend.enter(component));
  }
}
