package dev.axle.suite.soak;

import static dev.axle.suite.soak.SoakFailure.Kind.FALSE_SUCCESS;
import static dev.axle.suite.soak.SoakFailure.Kind.FLAKE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.testng.annotations.Test;

/** The soak notices each way in which a verb can go wrong, and goes on after it. */
@Test(groups = "once")
public class SamplerSoakTest {
  public void reportsVerbsThatDoNotDoWhatTheyClaim() {
    List<Function<Locator, ClaimedVerb>> verbs =
        List.of(
            app -> ClaimedVerb.of("honest", () -> name(app).fill("Ada"), "Name = Ada"),
            app -> ClaimedVerb.of("idle", () -> {}, "Name = Bee"),
            app -> ClaimedVerb.of("astray", () -> name(app).fill("Ada")),
            app -> ClaimedVerb.of("twice", () -> confirmTwice(app), "Name confirmed"),
            app -> ClaimedVerb.of("refused", () -> app.find(Role.TEXT_FIELD, "Serial").fill("x")));
    Iterator<Function<Locator, ClaimedVerb>> next = verbs.iterator();
    List<SoakFailure> failures;
    try (Desktop desktop = SuiteDesktops.start()) {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      failures =
          new SamplerSoak(desktop, SampleToolkit.GTK3, 7, Duration.ZERO)
              .run(verbs.size(), (sampler, state) -> next.next().apply(sampler.app()));
    }

    assertThat(failures)
        .extracting(SoakFailure::kind)
        .containsExactly(FALSE_SUCCESS, FALSE_SUCCESS, FALSE_SUCCESS, FLAKE);
    assertThat(failures.get(0).report())
        .contains("Name is \"Ada\", not \"Bee\"", "-Daxle.soak.seed=7", "1. honest", "2. idle");
    assertThat(failures.get(1).report()).contains("Name is \"Ada\", not \"\"");
    assertThat(failures.get(2).report()).contains("Name confirmed is \"2\", not \"1\"");
    assertThat(failures.get(3).report()).contains("read-only");
  }

  private static Locator name(Locator app) {
    return app.find(Role.TEXT_FIELD, "Name");
  }

  private static void confirmTwice(Locator app) {
    name(app).perform(Action.CONFIRM);
    name(app).perform(Action.CONFIRM);
  }
}
