package dev.axle.suite.kit;

import static dev.axle.desktop.Expect.expect;
import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.common.collect.Sets;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.model.Element;
import dev.axle.model.Finding;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.audit.Doctor;
import dev.axle.model.audit.Rule;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.apps.swing.SwingFaults;
import dev.axle.suite.platform.Machine;
import dev.axle.swing.SwingElements;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class DoctorRulesTest {
  /** Each rule, and the title of the element in which its fault is planted. */
  private static final Map<String, String> PLANTED =
      Map.ofEntries(
          Map.entry("unnamed-control", ""),
          Map.entry("unnamed-image", ""),
          Map.entry("unlabelled-field", ""),
          Map.entry("file-name-as-name", "save_32.png"),
          Map.entry("role-in-name", "Print button"),
          Map.entry("twin-siblings", "Edit"),
          Map.entry("untitled-window", ""),
          Map.entry("not-focusable", "Mouse only"),
          Map.entry("no-action", "Painted"),
          Map.entry("no-size", "Nothing"),
          Map.entry("small-target", "Tiny"),
          Map.entry("no-range", "Level"),
          Map.entry("table-without-headers", "Stock"),
          Map.entry("broken-parent-link", "Stray"));

  private Desktop desktop;

  @BeforeClass
  public void start() {
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  @DataProvider
  public Object[][] widgetToolkits() {
    return SampleToolkit.among(
        SampleToolkit.GTK3,
        SampleToolkit.GTK4,
        SampleToolkit.QT5,
        SampleToolkit.QT6,
        SampleToolkit.SWING);
  }

  @DataProvider
  public Object[][] allToolkits() {
    return SampleToolkit.withSampler().stream()
        .map(toolkit -> new Object[] {toolkit})
        .toArray(Object[][]::new);
  }

  @Test
  public void everyRuleHasAPlantedFault() {
    assertThat(Doctor.standard().rules())
        .extracting(Rule::id)
        .containsExactlyInAnyOrderElementsOf(PLANTED.keySet());
  }

  @Test(dataProvider = "widgetToolkits")
  public void eachRuleFindsItsFaultAndNothingElse(SampleToolkit toolkit) {
    try (TestApp faults = toolkit.launch(desktop, "faults")) {
      expect(faults.app().find("window[showing]")).toHaveCount(2);
      Element app = faults.app().element();
      // PyQt cannot give a widget another role.
      boolean isQt = toolkit == SampleToolkit.QT5 || toolkit == SampleToolkit.QT6;
      List<Finding> findings =
          isQt
              ? Doctor.standard()
                  .checking(Query.of(Role.STATIC_TEXT, "Painted"), Role.BUTTON)
                  .audit(app)
                  .findings()
              : app.audit();

      // Before 4.10 GTK 4 has no call to set a parent, so nobody can commit that fault.
      boolean setsParents = toolkit != SampleToolkit.GTK4 || toolkit.version().isAtLeast(4, 10);
      assertFinds(findings, setsParents ? Set.of() : Set.of("broken-parent-link"));
      assertThat(findings)
          .allSatisfy(
              finding ->
                  assertThat(app.searchAll(Query.parse(finding.selector())))
                      .containsExactly(finding.element().element().orElseThrow()));
      assertThat(findings.get(0).cure() + findings.get(1).cure())
          .contains(
              isQt ? "->set" : toolkit == SampleToolkit.SWING ? "getAccessibleContext()" : "gtk_");
    }
  }

  @Test
  public void aSwingPanelIsAuditedWithoutAWindow() throws Exception {
    FutureTask<JPanel> built = new FutureTask<>(SwingFaults::content);
    SwingUtilities.invokeLater(built);
    JPanel panel = built.get();

    assertFinds(SwingElements.of(panel).audit(), Set.of("untitled-window"));
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(() -> expect(panel).withTimeout(ZERO).toBeAccessible())
        .withMessageContainingAll(
            "to be accessible", "error unlabelled-field (WCAG 1.3.1)", "label.setLabelFor(field)");
  }

  @Test(dataProvider = "allToolkits")
  public void theSamplerHasNoFinding(SampleToolkit toolkit) {
    try (TestApp sampler = toolkit.launch(desktop, "sampler")) {
      expect(sampler.content()).toHaveDescendant("button[title=Add][showing]");
      expect(sampler.content()).toBeAccessible();
    }
  }

  @Test(dataProvider = "widgetToolkits")
  public void whatAToolkitBuildsIsNoFinding(SampleToolkit toolkit) {
    try (TestApp stock = toolkit.launch(desktop, "stock")) {
      int dialogs = toolkit == SampleToolkit.SWING ? 3 : 5;
      Machine.eventually(
          "the dialogs show", () -> stock.app().find("window[showing]").count() > dialogs);
      if (toolkit == SampleToolkit.GTK3) {
        expect(stock.app().find(Role.DIALOG, "Comment")).toBeShowing();
      }

      expect(stock.app()).toBeAccessible();
      assertThat(Doctor.standard().audit(stock.app().element()).examined()).isGreaterThan(50);
    }
  }

  @Test
  public void mousepadsMenusHiddenTabAndFileChooserAreNoFindings() {
    App editor = desktop.launch("mousepad");
    try {
      editor.selectMenuItem("File", "Open");
      expect(editor.find(Role.FILE_CHOOSER)).toBeShowing();

      assertThat(editor.element().audit())
          .allMatch(finding -> finding.element().role().equals(Role.TEXT_AREA));
    } finally {
      editor.kill();
    }
  }

  private static void assertFinds(List<Finding> findings, Set<String> absent) {
    assertThat(findings)
        .extracting(finding -> Map.entry(finding.rule(), finding.element().title()))
        .containsExactlyInAnyOrderElementsOf(
            Sets.filter(PLANTED.entrySet(), fault -> !absent.contains(fault.getKey())));
  }
}
