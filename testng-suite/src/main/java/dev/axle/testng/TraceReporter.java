package dev.axle.testng;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import dev.axle.desktop.Trace;
import dev.axle.model.AxleException;
import dev.axle.model.internal.html.Html;
import java.nio.file.Path;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.Reporter;

/** Saves the traces of one run beside TestNG's reports, and points to them. */
final class TraceReporter {
  private static final String FOLDER = "axle-traces";
  private static final int LONGEST_NAME = 180;
  private static final CharMatcher SAFE =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf("._"));

  private final Multiset<String> names = ConcurrentHashMultiset.create();

  /** Puts the trace's address in a stack trace, which is all that a console or an IDE shows. */
  private static final class Saved extends Throwable {
    Saved(Path file) {
      super(file.toUri().toString(), null, false, false);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // This class's name would only be noise.
    public String toString() {
      return "Trace: " + getMessage();
    }
  }

  void save(Trace trace, ITestNGMethod test, ITestResult failed, Throwable failure) {
    // Parameters stay out of names and titles: a data provider's rows may hold passwords.
    Class<?> type = test.getTestClass().getRealClass();
    String link = FOLDER + "/" + fileName(type.getName() + "." + test.getMethodName());
    Path file =
        Path.of(failed.getTestContext().getOutputDirectory()).toAbsolutePath().resolveSibling(link);
    try {
      trace.save(file, type.getSimpleName() + "." + test.getMethodName(), failure);
    } catch (AxleException unwritable) {
      failure.addSuppressed(unwritable);
      return;
    }
    failure.addSuppressed(new Saved(file));
    ITestResult current = Reporter.getCurrentTestResult();
    Reporter.setCurrentTestResult(failed);
    Reporter.log(Html.of("<a href=\"{}\">Trace</a>", link).toString());
    Reporter.setCurrentTestResult(current);
  }

  private String fileName(String test) {
    String safe = SAFE.negate().replaceFrom(test, '_');
    String name = safe.substring(Math.max(0, safe.length() - LONGEST_NAME));
    int earlier = names.add(name, 1);
    return name + (earlier == 0 ? "" : "-" + (earlier + 1)) + ".html";
  }
}
