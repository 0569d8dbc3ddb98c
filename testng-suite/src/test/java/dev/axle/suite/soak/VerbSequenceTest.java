package dev.axle.suite.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Sequences in which one verb can spoil the next, and which a short random run may miss. */
public class VerbSequenceTest {
  private record SequenceStep(Consumer<Locator> call, String claim) {}

  @DataProvider
  Object[][] sequences() {
    return Stream.of(
            new Object[] {SampleToolkit.GTK3, focusAfterAChangeOfPage()},
            new Object[] {SampleToolkit.GTK4, stepsBesideAListBox()},
            new Object[] {SampleToolkit.QUICK, theCurrentItemAfterOtherText()},
            new Object[] {SampleToolkit.WEBKIT, anOpenRowOfATree()})
        .filter(row -> SampleToolkit.withSampler().contains((SampleToolkit) row[0]))
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "sequences")
  void eachVerbHasItsEffectAndNoOther(SampleToolkit toolkit, List<SequenceStep> steps) {
    Iterator<SequenceStep> remaining = steps.iterator();
    try (Desktop desktop = SuiteDesktops.start()) {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      List<SoakFailure> failures =
          new SamplerSoak(desktop, toolkit, 0, AppLog.PATIENCE)
              .run(
                  steps.size(),
                  (sampler, state) -> {
                    SequenceStep step = remaining.next();
                    return ClaimedVerb.of(
                        step.claim(), () -> step.call().accept(sampler.content()), step.claim());
                  });
      assertThat(failures).isEmpty();
    }
  }

  private static List<SequenceStep> focusAfterAChangeOfPage() {
    return List.of(
        new SequenceStep(app -> app.find(Role.TEXT_FIELD, "Name").type("a"), "Name = a"),
        new SequenceStep(app -> app.find(Role.TAB_GROUP).select("Advanced"), "Pages = Advanced"),
        new SequenceStep(app -> app.find(Role.TEXT_FIELD, "Name").type("\\END b"), "Name = ab"));
  }

  private static List<SequenceStep> stepsBesideAListBox() {
    Consumer<Locator> raise = app -> app.find(Role.SLIDER, "Volume").perform(Action.INCREMENT);
    return List.of(
        new SequenceStep(app -> app.find(Role.CHECK_BOX, "Subscribe").click(), "Subscribe = true"),
        new SequenceStep(raise, "Volume = 4"),
        new SequenceStep(app -> app.find(Role.ROW, "Apple").click(), "Fruit = Apple"),
        new SequenceStep(raise, "Volume = 5"));
  }

  private static List<SequenceStep> theCurrentItemAfterOtherText() {
    return List.of(
        new SequenceStep(app -> app.find(Role.COMBO_BOX, "City").fill("Bern"), "City = Bern"),
        new SequenceStep(app -> app.find(Role.COMBO_BOX, "City").select("Oslo"), "City = Oslo"));
  }

  private static List<SequenceStep> anOpenRowOfATree() {
    return List.of(
        new SequenceStep(app -> app.find(Role.ROW, "Europe").expand(), "Europe expanded"),
        new SequenceStep(app -> app.find(Role.ROW, "Europe").select(), "Places = Europe"),
        new SequenceStep(app -> app.find(Role.ROW, "Asia").select(), "Places = Asia"),
        new SequenceStep(app -> app.find(Role.ROW, "Europe").click(), "Places = Europe"));
  }
}
