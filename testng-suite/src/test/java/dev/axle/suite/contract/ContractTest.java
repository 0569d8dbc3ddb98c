package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.DesktopOptions;
import dev.axle.suite.apps.SampleToolkit;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.testng.annotations.AfterClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Runs each check on each toolkit. {@code -Daxle.toolkits=gtk3,qt6} narrows the toolkits, and
 * {@code -Daxle.features=REGEX} the checks, by their feature or their section.
 */
public class ContractTest {
  private Sampler sampler;

  @DataProvider
  Iterator<Object[]> cells() {
    Pattern wanted = Pattern.compile(System.getProperty("axle.features", ".*"));
    return SampleToolkit.selected().stream()
        .flatMap(
            toolkit ->
                ContractCheck.all().stream()
                    .filter(
                        check ->
                            wanted.matcher(check.feature()).matches()
                                || wanted.matcher(check.section().title).matches())
                    .map(check -> new Object[] {toolkit, check}))
        .iterator();
  }

  @Test(dataProvider = "cells")
  void behavesTheSameOnEachToolkit(SampleToolkit toolkit, ContractCheck check) {
    if (sampler == null || sampler.toolkit != toolkit || !sampler.running.app().isRunning()) {
      closeSampler();
      sampler = new Sampler(toolkit, DesktopOptions.defaults());
    }
    try {
      Optional<Gap> gap = Gap.of(toolkit, check.feature());
      if (gap.isPresent()) {
        assertThatThrownBy(
                () -> check.run(sampler, true), "%s is listed as a gap, but works", check)
            .satisfies(error -> gap.get().assertIsClear(error, toolkit, check));
      } else {
        check.run(sampler, false);
      }
    } catch (RuntimeException | AssertionError failure) {
      // A check that fails may leave a menu or a dialog open, which would fail those after it.
      closeSampler();
      throw failure;
    }
  }

  @AfterClass(alwaysRun = true)
  void closeSampler() {
    Sampler closing = sampler;
    sampler = null;
    if (closing != null) {
      closing.close();
    }
  }
}
