package dev.axle.suite.soak;

import dev.axle.desktop.Desktop;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Chooses the next verb from a seed. The kinds of verb are dealt like a shuffled pack of cards, so
 * that a short run has many of them.
 */
final class RandomVerbs {
  private final Desktop desktop;
  private final SampleToolkit toolkit;
  private final Random random;
  private final List<Function<SamplerVerbs, ClaimedVerb>> pack = new ArrayList<>();

  RandomVerbs(Desktop desktop, SampleToolkit toolkit, long seed) {
    this.desktop = desktop;
    this.toolkit = toolkit;
    random = new Random(31 * seed + toolkit.name().hashCode());
  }

  ClaimedVerb next(TestApp sampler, SamplerState state) {
    SamplerVerbs verbs = new SamplerVerbs(desktop, toolkit, sampler, state, random);
    if (verbs.isDialogOpen()) {
      return verbs.inDialog();
    }
    if (pack.isEmpty()) {
      pack.addAll(SamplerVerbs.KINDS);
      Collections.shuffle(pack, random);
    }
    return pack.remove(pack.size() - 1).apply(verbs);
  }
}
