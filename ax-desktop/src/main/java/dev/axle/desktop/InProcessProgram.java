package dev.axle.desktop;

import com.google.common.collect.Lists;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.swing.internal.backend.SwingBackend;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** This JVM as an application: its Swing windows, reached without the accessibility bus. */
final class InProcessProgram implements Program {
  private final Backend backend = new SwingBackend();
  private final Element root;

  InProcessProgram(ElementRegistry elements) {
    root = elements.wrap(backend.root());
  }

  @Override
  public Backend backend() {
    return backend;
  }

  @Override
  public String name() {
    return "this JVM";
  }

  @Override
  public boolean isRunning() {
    return !windows().isEmpty();
  }

  @Override
  public void activate() {
    requireWindows();
    root.getOptional(Attribute.FOCUSED_WINDOW)
        .orElseGet(() -> root.get(Attribute.MAIN_WINDOW))
        .perform(Action.RAISE);
  }

  @Override
  public void hide() {
    setMinimized(true);
  }

  @Override
  public void show() {
    setMinimized(false);
  }

  @Override
  public void quit(Duration timeout) {
    Deadline deadline = Deadline.after(timeout);
    for (Element window : Lists.reverse(windows())) {
      if (window.exists()) {
        window.perform(Action.CLOSE);
      }
      if (!ChangeWaiter.holds(root, deadline, () -> !window.exists())) {
        throw new WaitTimeoutException(
            WaitTimeoutException.Reason.STILL_THERE,
            "%s did not close within %s. If it asks a question, answer that."
                .formatted(window, deadline));
      }
    }
  }

  @Override
  public void kill() {
    throw new UnsupportedException(
        "This application is the JVM that Axle runs in, so Axle does not kill it. Use quit.");
  }

  @Override
  public String output() {
    return "";
  }

  @Override
  public OptionalInt exitCode() {
    return OptionalInt.empty();
  }

  private void setMinimized(boolean minimized) {
    requireWindows().stream()
        .filter(window -> window.isWritable(Attribute.MINIMIZED))
        .forEach(window -> window.set(Attribute.MINIMIZED, minimized));
  }

  private List<Element> requireWindows() {
    List<Element> windows = windows();
    if (windows.isEmpty()) {
      throw new UnsupportedException("This JVM shows no Swing window. Show one first.");
    }
    return windows;
  }

  private List<Element> windows() {
    return root.get(Attribute.WINDOWS);
  }
}
