package dev.axle.suite.toolkits;

import static dev.axle.suite.apps.SampleToolkit.CHROMIUM;
import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.apps.SampleToolkit.QUICK;
import static dev.axle.suite.apps.SampleToolkit.SWING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Expect;
import dev.axle.desktop.Locator;
import dev.axle.model.LimitException;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Titles match as they are read, and text that shows as dots stays secret, in each toolkit. */
public class CaptionsTest extends OnOneDesktop {
  @DataProvider
  Object[][] toolkits() {
    return Stream.of(
            new Object[] {GTK3, List.of("Dots", "Stars", "Blank")},
            new Object[] {GTK4, List.of("Dots", "Stars", "Blank", "Peek")},
            new Object[] {QT6, List.of("Dots", "Blank", "Peek", "Combo")},
            new Object[] {QUICK, List.of("Dots", "Peek")},
            new Object[] {SWING, List.of()},
            new Object[] {CHROMIUM, List.of("Stars", "Dots")})
        .filter(row -> SampleToolkit.withSampler().contains((SampleToolkit) row[0]))
        .toArray(Object[][]::new);
  }

  @DataProvider
  Object[][] gtk4() {
    return SampleToolkit.among(GTK4);
  }

  @Test(dataProvider = "toolkits")
  public void titlesMatchAsReadAndDotsAreSecret(SampleToolkit toolkit, List<String> hidden) {
    try (TestApp running = toolkit.launch(desktop, "captions")) {
      chooseByTitles(toolkit, running);
      enterSecrets(running, hidden);
    }
  }

  @Test(dataProvider = "gtk4")
  public void anEntryThatClearsItselfKeepsItsSecret(SampleToolkit toolkit) {
    List<String> steps = new ArrayList<>();
    try (TestApp running = toolkit.launch(desktop, "captions");
        Registration ignored = desktop.printSteps(steps::add)) {
      running.app().find(Role.TEXT_FIELD, "Code").type("gone-4711");
      running.log().await("Code = gone-4711");

      // Before 4.14 a bare GtkText takes only keys.
      running.app().find(Role.TEXT_FIELD, "Bare").type("bare-4711");
      running.log().await("Bare = bare-4711");
      assertThat(steps)
          .anyMatch(step -> step.contains("Bare"))
          .noneMatch(step -> step.contains("4711"));
    }
  }

  @Test(dataProvider = "gtk4", groups = "once")
  public void noWaitSwallowsTheErrorOfAnEndlessPattern(SampleToolkit toolkit) {
    Pattern endless = Pattern.compile("((((.*)*\\1?){9})*){9}#");
    try (TestApp running = toolkit.launch(desktop, "captions")) {
      Locator button =
          Locator.of(running.app().find(Role.BUTTON, "Cut & my_file").element())
              .withTimeout(Duration.ofSeconds(1));
      List<Runnable> uses =
          List.of(
              () -> button.find(Role.STATIC_TEXT, endless).waitUntilGone(),
              () -> Expect.expect(button).not().toHaveTitle(endless));
      for (Runnable use : uses) {
        assertThatThrownBy(use::run)
            .isInstanceOf(LimitException.class)
            .hasMessageContaining(endless.pattern());
      }
    }
  }

  private static void chooseByTitles(SampleToolkit toolkit, TestApp running) {
    Locator content = running.content();
    content.find(Role.BUTTON, "Save all").press();
    content.find(Role.BUTTON, "印刷").press();
    content.find(Role.BUTTON, "Cut & my_file").press();
    running.log().await("all", "print", "both");
    Expect.expect(content.find(Role.BUTTON, "印刷(P)")).toHaveTitle("印刷");
    if (!toolkit.isBrowser()) {
      content.selectMenuItem("ファイル", "Save");
      running.log().await("save");
      content.selectMenuItem("ファイル(F)", "開く");
      running.log().await("open");
    }
    if (toolkit == GTK4) {
      content.find(Role.CHECK_BOX, "Bold").check();
      running.log().await("bold");
    } else if (toolkit == SWING) {
      content.find(Role.TAB, "First page").waitFor();
    }
  }

  /** Each field is empty at first. Every other one is typed into before it is filled. */
  private void enterSecrets(TestApp running, List<String> names) {
    List<String> steps = new ArrayList<>();
    try (Registration ignored = desktop.printSteps(steps::add)) {
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(i);
        Locator field =
            running
                .content()
                .find(
                    ":is(text_field, combo_box):is([title=%1$s], [title_ui_element=%1$s])"
                        .formatted(name));
        // No secret holds another, or it would be masked for that one's sake.
        String secret = "4711" + running.app().pid() + "x" + i;
        if (i % 2 == 1) {
          field.typeLiteral(secret + "t");
          running.log().await(name + " = " + secret + "t");
        }
        field.fill(secret + "f");
        running.log().await(name + " = " + secret + "f");
      }
    }
    assertThat(steps)
        .hasSizeGreaterThanOrEqualTo(names.size())
        .noneMatch(step -> step.contains("4711"));
    assertThat(running.content().snapshot().toJson()).doesNotContainPattern("4711\\d+x");
  }
}
