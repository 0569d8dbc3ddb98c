package dev.axle.testng;

import java.awt.EventQueue;
import java.awt.Window;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.testng.IExecutionListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestResult;

/**
 * Disposes the windows of {@link SwingWindow}. TestNG finds it on the class path, so there is no
 * need to name it or to call it.
 */
public final class SwingWindowListener implements IInvokedMethodListener, IExecutionListener {
  /** The windows of one test and its {@code @BeforeMethod}s. */
  static final class Shown {
    final List<Window> windows = new CopyOnWriteArrayList<>();
  }

  private final Map<Thread, Shown> byWorker = new ConcurrentHashMap<>();

  /** For TestNG. */
  public SwingWindowListener() {}

  @Override
  public void beforeInvocation(IInvokedMethod invoked, ITestResult result) {
    if (invoked.isTestMethod() || invoked.getTestMethod().isBeforeMethodConfiguration()) {
      result.setAttribute(
          SwingWindow.ATTRIBUTE,
          byWorker.computeIfAbsent(Thread.currentThread(), worker -> new Shown()));
    }
  }

  @Override
  public void afterInvocation(IInvokedMethod invoked, ITestResult result) {
    if (result.removeAttribute(SwingWindow.ATTRIBUTE) instanceof Shown shown
        && invoked.isTestMethod()) {
      byWorker.values().remove(shown);
      dispose(shown);
    }
  }

  @Override
  public void onExecutionFinish() {
    byWorker.values().forEach(SwingWindowListener::dispose);
    byWorker.clear();
  }

  // Queued, so that a blocked event thread cannot hang the suite; later reads queue behind it.
  private static void dispose(Shown shown) {
    shown.windows.forEach(window -> EventQueue.invokeLater(window::dispose));
  }
}
