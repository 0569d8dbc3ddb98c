package dev.axle.suite.faults;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Locator;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Subscription;
import dev.axle.mouse.Motion;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.platform.Machine;
import dev.axle.suite.platform.SharedDesktop;
import dev.axle.suite.platform.WindowsApp;
import java.time.Duration;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class DyingApplicationTest extends SharedDesktop {
  @DataProvider
  public Object[][] toolkits() {
    return SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.GTK4, SampleToolkit.QT6);
  }

  @Test(dataProvider = "toolkits")
  public void aSearchEndsWhenItsApplicationIsKilled(SampleToolkit toolkit) {
    try (SampleProgram rows = toolkit.program("rows", "3")) {
      App app = desktop.launch(Launch.of(rows.commandLine()));
      Element root = app.element();
      app.setMessagingTimeout(Call.FOR_EVER);
      // Stopping it first makes sure that the search is under way when it dies.
      Machine.signal("STOP", app.pid());
      Call search = Call.blocked(() -> root.searchAll(Query.of(Role.BUTTON)));

      Machine.signal("KILL", app.pid());

      assertThat(search.failure()).isInstanceOf(ElementGoneException.class);
      assertThat(root.exists()).isFalse();
    }
  }

  @Test
  public void waitsEndWhenTheirApplicationIsKilled() {
    App app = desktop.launch(WindowsApp.named("doomed"));
    Subscription titles = app.element().subscribe(NotificationKind.ANNOUNCEMENT);
    Call forElement = Call.blocked(app.find(Role.SLIDER).withTimeout(Call.FOR_EVER)::waitFor);
    Call forNotification = Call.blocked(() -> titles.await(Call.FOR_EVER));
    Call forItsEnd = Call.blocked(app.find(Role.BUTTON).withTimeout(Call.FOR_EVER)::waitUntilGone);

    Machine.signal("KILL", app.pid());

    assertThat(forElement.failure()).isInstanceOf(ElementGoneException.class);
    assertThat(forNotification.failure()).isInstanceOf(ElementGoneException.class);
    assertThat(forItsEnd.failure()).isNull();
  }

  @Test
  public void aDragEndsWithItsButtonUpWhenItsApplicationIsKilled() {
    App app = desktop.launch(WindowsApp.named("doomed"));
    Locator button = app.find(Role.BUTTON, "Paint");
    desktop.mouse().setMotion(Motion.WATCHED.withDuration(Duration.ofSeconds(2)));
    try {
      Call drag = Call.start(() -> button.dragTo(button.at(300, 200)));
      eventually("the drag has begun", () -> app.output().contains("button down"));

      ProcessHandle.of(app.pid()).orElseThrow().destroyForcibly();

      assertThat(drag.failure()).isInstanceOf(ElementGoneException.class);
    } finally {
      desktop.mouse().setMotion(Motion.INSTANT);
    }
    // A button that was still down would send no press.
    App next = desktop.launch(WindowsApp.named("next"));
    next.find(Role.BUTTON, "Paint").click();
    eventually("the next click is whole", () -> next.output().contains("painted"));
  }

  @Test(dataProvider = "toolkits")
  public void elementsThatVanishDuringASearchArePassedOver(SampleToolkit toolkit) {
    try (SampleProgram rows = toolkit.program("rows", "60")) {
      Element root = desktop.launch(Launch.of(rows.commandLine())).element();
      // The predicate runs in mid-search, when the rows have been listed but not all read.
      int[] removed = {0};
      Query removing =
          Query.any()
              .satisfying(
                  "removes a row",
                  element -> {
                    if (removed[0] < 40) {
                      removed[0]++;
                      rows.command("remove 0");
                    }
                    return false;
                  })
              .or(Query.of(Role.BUTTON, "Button 60"));

      assertThat(root.searchAll(removing)).extracting(Element::title).containsExactly("Button 60");
      assertThat(removed[0]).isEqualTo(40);
    }
  }
}
