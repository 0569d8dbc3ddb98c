package dev.axle.suite.soak;

import com.google.common.base.Throwables;
import dev.axle.desktop.Desktop;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Runs verbs on one toolkit's sampler, and after each compares its state with the claim. */
final class SamplerSoak {
  private static final int VERBS_REPORTED = 60;

  private final Desktop desktop;
  private final SampleToolkit toolkit;
  private final long seed;
  private final Duration patience;
  private int done;

  /** The patience is the time that the application has to handle a verb's real input. */
  SamplerSoak(Desktop desktop, SampleToolkit toolkit, long seed, Duration patience) {
    this.desktop = desktop;
    this.toolkit = toolkit;
    this.seed = seed;
    this.patience = patience;
  }

  /** Goes on with a new sampler after a failure, which may have left a menu or a dialog open. */
  List<SoakFailure> run(int count, BiFunction<TestApp, SamplerState, ClaimedVerb> verbs) {
    List<SoakFailure> failures = new ArrayList<>();
    while (done < count) {
      try (TestApp sampler = toolkit.launch(desktop, "sampler")) {
        sampler.content().withTimeout(AppLog.PATIENCE).find(Role.BUTTON, "Item 40").waitFor();
        sampler.command("ping");
        sampler.log().clear();
        runUntilFailure(sampler, count, verbs).ifPresent(failures::add);
      }
    }
    return failures;
  }

  private Optional<SoakFailure> runUntilFailure(
      TestApp sampler, int count, BiFunction<TestApp, SamplerState, ClaimedVerb> verbs) {
    SamplerState state = new SamplerState();
    List<String> history = new ArrayList<>();
    while (done < count) {
      ClaimedVerb verb = verbs.apply(sampler, state);
      history.add(++done + ". " + verb.description());
      SamplerState claimed = state.copy();
      try {
        verb.run().forEach(claimed::apply);
        List<String> differences = settle(sampler, state, claimed, verb);
        if (!differences.isEmpty()) {
          return Optional.of(
              failure(SoakFailure.Kind.FALSE_SUCCESS, String.join("; ", differences), history));
        }
      } catch (RuntimeException | AssertionError thrown) {
        return Optional.of(failure(SoakFailure.Kind.FLAKE, describe(thrown), history));
      }
    }
    return Optional.empty();
  }

  /** Reads the log into the state until that is as claimed, and gives what differs in the end. */
  private List<String> settle(
      TestApp sampler, SamplerState state, SamplerState claimed, ClaimedVerb verb) {
    long end = System.nanoTime() + patience.toNanos();
    while (true) {
      // The answer comes after all that the application has logged, a second press for example.
      sampler.command("ping");
      sampler.log().take(Duration.ZERO).forEach(state::apply);
      List<String> differences = state.differencesFrom(claimed, verb.mayChange());
      long left = end - System.nanoTime();
      if (differences.isEmpty() || left <= 0) {
        return differences;
      }
      sampler.log().take(Duration.ofNanos(left)).forEach(state::apply);
    }
  }

  private static String describe(Throwable thrown) {
    return String.join(
        "\n",
        Throwables.getStackTraceAsString(thrown)
            .lines()
            .filter(line -> !line.startsWith("\tat java."))
            .limit(14)
            .toList());
  }

  private SoakFailure failure(SoakFailure.Kind kind, String seen, List<String> history) {
    List<String> latest =
        history.subList(Math.max(0, history.size() - VERBS_REPORTED), history.size());
    return new SoakFailure(
        kind,
        """
        on %s at verb %s
        %s
        Repeat it with -Daxle.toolkits=%s -Daxle.soak.seed=%d -Daxle.soak.verbs=%d
        The verbs so far:
          %s"""
            .formatted(
                toolkit.title(),
                history.get(history.size() - 1),
                seen,
                toolkit.name(),
                seed,
                done,
                String.join("\n  ", latest)));
  }
}
