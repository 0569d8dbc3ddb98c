package dev.axle.suite.soak;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

/** Every sampler gets what random verbs claim. docs/testing.md has the properties. */
public class RandomVerbsTest {
  /** About half of the kinds of verb, and another half on each toolkit. */
  private static final int VERBS_PER_SAMPLER = 16;

  @Test
  void eachVerbHasItsEffectAndNoOther() {
    int verbs = VERBS_PER_SAMPLER * VerbSoak.selectedToolkits().size();
    VerbSoak.Result result = VerbSoak.fromProperties(verbs, 0).run();
    result.failures().forEach(System.out::println);
    System.out.println(result.summary());
    assertThat(result.failures()).as(result.summary()).isEmpty();
  }
}
