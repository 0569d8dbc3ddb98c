package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import dev.axle.desktop.DesktopOptions;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import java.io.IOException;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.testng.annotations.AfterClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Runs each check on each toolkit. {@code -Daxle.toolkits=gtk3,qt6} narrows the toolkits, and
 * {@code -Daxle.features=REGEX} the checks, by their feature or their section.
 */
public class ContractTest {
  private final Table<SampleToolkit, String, Outcome> outcomes = HashBasedTable.create();
  private Sampler sampler;

  @DataProvider
  Iterator<Object[]> cells() {
    Pattern wanted = Pattern.compile(System.getProperty("axle.features", ".*"));
    return SampleToolkit.withSampler().stream()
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
      Outcome expected = Gap.outcome(toolkit, check.feature());
      if (expected == Outcome.UNSUPPORTED) {
        assertThatThrownBy(
                () -> check.run(sampler, true), "%s is listed as a gap, but works", check)
            .satisfies(error -> Gap.assertIsClear(error, sampler, check));
      } else {
        check.run(sampler, false);
      }
      outcomes.put(toolkit, check.feature(), expected);
    } catch (RuntimeException | AssertionError failure) {
      // A check that fails may leave a menu or a dialog open, which would fail those after it.
      closeSampler();
      throw failure;
    }
  }

  /** Holds the stored column of each tested version to this run, or stores the run's. */
  @AfterClass(alwaysRun = true)
  void compareWithStoredResults() throws IOException {
    // The stored results are those of X11.
    if (SuiteDesktops.isWayland()) {
      return;
    }
    for (SampleToolkit toolkit : outcomes.rowKeySet()) {
      ContractColumn run = new ContractColumn(toolkit, toolkit.version(), outcomes.row(toolkit));
      if (run.cells().size() < ContractCheck.all().size()) {
        continue;
      }
      if (Boolean.getBoolean("axle.rewrite")) {
        run.store();
      }
      assertThat(ContractColumn.stored())
          .as("the stored results of %s; -Daxle.rewrite=true stores this run's", run.title())
          .filteredOn(stored -> stored.title().equals(run.title()))
          .allSatisfy(stored -> assertThat(stored.cells()).isEqualTo(run.cells()));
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
