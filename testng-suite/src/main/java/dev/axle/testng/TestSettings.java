package dev.axle.testng;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.desktop.DesktopOptions;
import dev.axle.model.SessionType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.ITestNGMethod;

/** What a test's annotations ask for: its class's first, and then its own. */
record TestSettings(List<OnDesktop> annotations) {
  private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*");

  /** Empty if the test asks for no desktop. */
  static Optional<TestSettings> of(ITestNGMethod test) {
    Class<?> type = test.getTestClass().getRealClass();
    List<OnDesktop> annotations =
        Stream.of(
                type.getAnnotation(OnDesktop.class),
                test.getConstructorOrMethod().getMethod().getAnnotation(OnDesktop.class))
            .filter(Objects::nonNull)
            .toList();
    return annotations.isEmpty() ? Optional.empty() : Optional.of(new TestSettings(annotations));
  }

  /** Empty if there is nothing to launch. */
  List<String> command() {
    return annotations.stream()
        .map(each -> List.of(each.launch()))
        .reduce(List.of(), (outer, inner) -> inner.isEmpty() ? outer : inner);
  }

  DesktopOptions options() {
    DesktopOptions options = DesktopOptions.defaults();
    for (OnDesktop each : annotations) {
      if (!each.layout().isEmpty()) {
        options = options.withLayout(each.layout());
      }
      if (!each.session().isEmpty()) {
        options = options.withSession(SessionType.parse(each.session()));
      }
      if (each.scale() != 0) {
        options = options.withScale(each.scale());
      }
      if (!each.size().isEmpty()) {
        Matcher size = SIZE.matcher(each.size());
        checkArgument(
            size.matches(),
            "@OnDesktop takes a size such as \"800x600\", not \"%s\".",
            each.size());
        options =
            options.withSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
      }
    }
    return options;
  }
}
