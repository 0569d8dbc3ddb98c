package dev.axle.testng;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.swing.SwingElements;
import dev.axle.swing.internal.backend.EventThread;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.time.Duration;
import java.util.function.Supplier;
import javax.swing.JFrame;
import org.testng.ITestResult;
import org.testng.Reporter;

/** Shows a fresh Swing component in a window of its own, for one test. */
public final class SwingWindow {
  static final String ATTRIBUTE = "dev.axle.testng.windows";

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private SwingWindow() {}

  /**
   * Makes a component on the event thread, shows it, and returns once its window has the focus. The
   * window, and the dialogs that it owns, are disposed when the test method ends. In a JVM without
   * a display the component stays off the screen, where all but real input works.
   *
   * <pre>{@code
   * Locator chart = SwingWindow.show(SalesChart::new);
   * }</pre>
   *
   * @throws IllegalStateException unless a test or a {@code @BeforeMethod} calls it
   */
  public static Locator show(Supplier<? extends Component> maker) {
    ITestResult running = Reporter.getCurrentTestResult();
    if (running == null
        || !(running.getAttribute(ATTRIBUTE) instanceof SwingWindowListener.Shown shown)) {
      throw new IllegalStateException(
          "Call SwingWindow.show from a test or a @BeforeMethod, so that the window can end with the test.");
    }
    EventThread thread = new EventThread();
    thread.setTimeout(PATIENCE);
    Component component =
        thread.call(
            () -> open(maker.get(), running.getTestClass().getRealClass().getSimpleName(), shown));
    Element element = SwingElements.of(component);
    element.getOptional(Attribute.WINDOW).ifPresent(window -> window.perform(Action.RAISE));
    return Locator.of(element);
  }

  private static Component open(
      Component component, String title, SwingWindowListener.Shown shown) {
    checkArgument(
        !(component instanceof Window),
        "SwingWindow.show makes the window. Give it the content, or use SwingElements.of.");
    if (!GraphicsEnvironment.isHeadless()) {
      JFrame frame = new JFrame(title);
      shown.windows.add(frame);
      frame.add(component);
      frame.pack();
      frame.setVisible(true);
    }
    return component;
  }
}
