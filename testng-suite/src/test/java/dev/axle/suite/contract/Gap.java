package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.model.NoMatchException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.SampleToolkit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Features that an ordinary application of some toolkits does not have, and why. */
record Gap(
    Outcome outcome,
    List<String> features,
    String reason,
    List<SampleToolkit> toolkits,
    Predicate<ToolkitVersion> versions) {

  static List<Gap> all() {
    return Stream.of(
            CommonGaps.ALL,
            GtkGaps.ALL,
            AdwaitaGaps.ALL,
            QtGaps.ALL,
            QuickGaps.ALL,
            SwingGaps.ALL,
            BrowserGaps.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /** The toolkit offers no way to these features, by accessibility or by real input. */
  static Gap unsupported(String features, String reason, SampleToolkit... toolkits) {
    return create(Outcome.UNSUPPORTED, features, reason, toolkits);
  }

  /** These features work, but only because the sampler sets a role that no stock widget has. */
  static Gap roleSetBySampler(String features, String reason, SampleToolkit... toolkits) {
    return create(Outcome.ROLE_SET_BY_SAMPLER, features, reason, toolkits);
  }

  private static Gap create(
      Outcome outcome, String features, String reason, SampleToolkit... toolkits) {
    List<String> names = Splitter.on(',').trimResults().splitToList(features);
    return new Gap(outcome, names, reason, List.of(toolkits), version -> true);
  }

  /** This gap, which the given version closed. */
  Gap before(int major, int minor) {
    return only(version -> !version.isAtLeast(major, minor));
  }

  /** This gap, which the given version opened. */
  Gap since(int major, int minor) {
    return only(version -> version.isAtLeast(major, minor));
  }

  private Gap only(Predicate<ToolkitVersion> condition) {
    return new Gap(outcome, features, reason, toolkits, versions.and(condition));
  }

  /** What a check of the feature must show on the version that is installed. */
  static Outcome outcome(SampleToolkit toolkit, String feature) {
    return of(toolkit, toolkit.version(), feature)
        .or(() -> CompositorGaps.of(toolkit, feature))
        .map(Gap::outcome)
        .orElse(Outcome.WORKS);
  }

  static Optional<Gap> of(SampleToolkit toolkit, ToolkitVersion version, String feature) {
    return all().stream()
        .filter(gap -> gap.toolkits.contains(toolkit) && gap.features.contains(feature))
        .filter(gap -> gap.versions.test(version))
        .findFirst();
  }

  /** A missing role is no match, a missing notification a timeout, and all else unsupported. */
  static void assertIsClear(Throwable error, Sampler sampler, ContractCheck check) {
    if (CompositorGaps.isRefusedMove(sampler.toolkit, check.feature())) {
      assertThat(error)
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContainingAll("GNOME Shell", "move or resize");
      return;
    }
    switch (check.section()) {
      case ROLES ->
          assertThat(error)
              .isInstanceOf(NoMatchException.class)
              .hasMessageContaining(check.feature());
      case NOTIFICATIONS ->
          assertThat(error)
              .isInstanceOf(WaitTimeoutException.class)
              .hasMessageContaining(check.feature());
      default ->
          assertThat(error)
              .isInstanceOf(UnsupportedException.class)
              .hasMessageContaining(sampler.nameInErrors());
    }
  }
}
