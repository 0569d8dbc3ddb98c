package dev.axle.testng;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.testng.IClassListener;
import org.testng.IConfigurationListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/**
 * Carries out {@link OnDesktop}. TestNG finds it on the class path, so there is no need to name it
 * or to call it.
 */
public final class AxleListener
    implements IInvokedMethodListener, IConfigurationListener, IClassListener, ITestListener {
  // TestNG calls listeners on its worker, also where a time-out runs the method on another thread.
  private final Map<Thread, Held> byWorker = new ConcurrentHashMap<>();
  private final TraceReporter traces = new TraceReporter();

  private record Held(TestFixture fixture, ITestContext context) {}

  /** For TestNG. */
  public AxleListener() {}

  @Override
  public void beforeConfiguration(ITestResult result, @Nullable ITestNGMethod test) {
    if (test != null && result.getMethod().isBeforeMethodConfiguration()) {
      prepare(test, result);
    }
  }

  @Override
  public void beforeInvocation(IInvokedMethod invoked, ITestResult result) {
    ITestNGMethod method = invoked.getTestMethod();
    if (invoked.isTestMethod()) {
      prepare(method, result);
    } else if (!method.isBeforeMethodConfiguration() && !method.isAfterMethodConfiguration()) {
      return;
    }
    TestFixture fixture = current();
    if (fixture != null) {
      result.setAttribute(TestFixture.ATTRIBUTE, fixture);
      if (result.getStatus() != ITestResult.SKIP && !method.isAfterMethodConfiguration()) {
        fixture.start();
      }
    }
  }

  @Override
  public void afterInvocation(IInvokedMethod invoked, ITestResult result) {
    if (!(result.removeAttribute(TestFixture.ATTRIBUTE) instanceof TestFixture fixture)) {
      return;
    }
    Throwable failure = result.getThrowable();
    if (failure != null
        && result.getStatus() != ITestResult.SUCCESS
        && result.getStatus() != ITestResult.SKIP) {
      fixture.trace().ifPresent(trace -> traces.save(trace, fixture.test, result, failure));
    }
    if (invoked.isTestMethod()) {
      fixture.markTestOver();
    }
    ITestNGMethod[] after = fixture.test.getTestClass().getAfterTestMethods();
    if (fixture.isTestOver()
        && (after.length == 0 || isSame(after[after.length - 1], invoked.getTestMethod()))) {
      release(held -> held.fixture().equals(fixture));
    }
  }

  // TestNG may skip the last @AfterMethod. Then the next test, or one of these two, ends the
  // desktop.
  @Override
  public void onAfterClass(ITestClass finished) {
    release(held -> held.fixture().equals(current()));
  }

  @Override
  public void onFinish(ITestContext context) {
    release(held -> held.context().equals(context));
  }

  /** Makes sure that this worker has the fixture of that run of the test, and no other. */
  private void prepare(ITestNGMethod test, ITestResult result) {
    TestFixture current = current();
    if (current == null || current.isTestOver() || !isSame(current.test, test)) {
      release(held -> held.fixture().equals(current));
      TestSettings.of(test)
          .ifPresent(
              settings ->
                  byWorker.put(
                      Thread.currentThread(),
                      new Held(new TestFixture(test, settings), result.getTestContext())));
    }
  }

  private @Nullable TestFixture current() {
    Held held = byWorker.get(Thread.currentThread());
    return held == null ? null : held.fixture();
  }

  private void release(Predicate<Held> which) {
    byWorker.forEach(
        (worker, held) -> {
          if (which.test(held) && byWorker.remove(worker, held)) {
            held.fixture().close();
          }
        });
  }

  private static boolean isSame(ITestNGMethod one, ITestNGMethod other) {
    return one.getConstructorOrMethod().equals(other.getConstructorOrMethod());
  }
}
