package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

@Test(groups = "heavy")
public class BrowserTest {
  @DataProvider
  Object[][] browsers() {
    return SampleToolkit.among(SampleToolkit.CHROMIUM, SampleToolkit.FIREFOX);
  }

  @Test(dataProvider = "browsers")
  public void aFormIsFilledInAndSubmitted(SampleToolkit browser) {
    try (Desktop desktop = SuiteDesktops.start();
        TestApp form = browser.launch(desktop, "form")) {
      desktop.setTimeout(AppLog.PATIENCE);
      Locator page = form.content();

      page.find(Role.TEXT_FIELD, "Full name").fill("Åse Ødegård");
      page.find(Role.TEXT_FIELD, "Email").type("ase@example.org");
      page.find(Role.POP_UP_BUTTON, "Country").select("Norway");
      page.find(Role.RADIO_BUTTON, "Yearly").check();
      page.find(Role.TEXT_AREA, "Remarks").fill("Ring twice.\nThank you");
      page.find(Role.CHECK_BOX, "I agree").click();
      page.find(Role.BUTTON, "Sign up").press();

      form.log()
          .await(
              "name = Åse Ødegård",
              "email = ase@example.org",
              "country = Norway",
              "plan = yearly",
              "remarks = Ring twice.\\nThank you",
              "terms = on");
      page.find(Role.HEADING, "Thank you").waitFor();
      // A role and an attribute that Axle has no name for keep the browser's.
      Element quote = page.find(Role.custom("block_quote")).element();
      assertThat(quote.get(quote.attribute("tag"))).isEqualTo("blockquote");
    }
  }

  @Test(dataProvider = "browsers")
  public void theCandidatesForARoleIncludeAllThatAWalkFinds(SampleToolkit browser) {
    try (Sampler sampler = new Sampler(browser, DesktopOptions.defaults())) {
      Element application = sampler.running.app().element();
      Node root = ElementRegistry.nodeOf(application);
      List<Role> compared = new ArrayList<>();
      for (Role role : Role.values()) {
        Optional<List<Node>> candidates = root.backend().walk(root, Set.of()).candidates(role);
        List<Element> walked =
            candidates.isEmpty() ? List.of() : application.searchAll(Query.of(role));
        if (!walked.isEmpty()) {
          assertThat(candidates.get())
              .as(role.name())
              .containsAll(walked.stream().map(ElementRegistry::nodeOf).toList());
          compared.add(role);
        }
      }
      assertThat(compared).contains(Role.BUTTON, Role.SORT_BUTTON, Role.SEARCH_FIELD, Role.LINK);
    }
  }

  public void chromiumStartedWithoutItsFlagGetsAnExplanation()
      throws IOException, InterruptedException {
    try (SampleProgram program = SampleToolkit.CHROMIUM.program("form");
        Desktop desktop = SuiteDesktops.start()) {
      desktop.setTimeout(AppLog.PATIENCE);
      // Desktop.launch would add the flag.
      ProcessBuilder builder = new ProcessBuilder(program.commandLine());
      builder.environment().clear();
      builder.environment().putAll(desktop.environment());
      Process chromium =
          builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      try {
        program.awaitReady();
        App app = desktop.app("Chromium");

        assertThatThrownBy(() -> app.element().search(Query.of(Role.BUTTON, "Sign up")))
            .isInstanceOf(NoMatchException.class)
            .hasMessageContaining("--force-renderer-accessibility");
        app.quit(AppLog.PATIENCE);
      } finally {
        chromium.destroy();
        chromium.waitFor();
      }
    }
  }
}
