package dev.axle.suite.faults;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.model.Element;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.platform.Machine;
import dev.axle.suite.platform.SharedDesktop;
import dev.axle.suite.platform.WindowsApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class UnresponsiveApplicationTest extends SharedDesktop {
  private static final Duration SHORT = Duration.ofMillis(300);

  @DataProvider
  public Object[][] oneWithAPeerSocketAndOneWithout() {
    return SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.QT6);
  }

  @Test(dataProvider = "oneWithAPeerSocketAndOneWithout")
  public void aStoppedApplicationIsNotRespondingUntilItResumes(SampleToolkit toolkit) {
    try (SampleProgram rows = toolkit.program("rows", "3")) {
      App app = desktop.launch(Launch.of(rows.commandLine()));
      Element button = app.find(Role.BUTTON, "Button 2").element();
      app.setMessagingTimeout(SHORT);

      Machine.signal("STOP", app.pid());
      assertThatThrownBy(button::title)
          .isInstanceOf(NotRespondingException.class)
          .hasMessageContaining("0.3 s");
      assertThatThrownBy(() -> app.find(Role.BUTTON, "Button 1").withTimeout(SHORT).press())
          .isInstanceOf(NotRespondingException.class);
      assertThat(button.toString()).contains("Button 2");

      Machine.signal("CONT", app.pid());
      app.setMessagingTimeout(AppLog.PATIENCE);
      app.find(Role.BUTTON, "Button 3").press();
      rows.log().await("Button 3 pressed");
      assertThat(rows.log().lines()).doesNotContain("Button 1 pressed");
      assertThat(button.title()).isEqualTo("Button 2");
    }
  }

  @Test
  public void aBusyApplicationIsNotRespondingUntilItHasFinished() throws IOException {
    App app = desktop.launch(WindowsApp.named("busy", "busy"));
    Element button = app.find(Role.BUTTON, "Paint").element();
    desktop.mouse().click(button);
    eventually("it is busy", () -> app.output().contains("painted"));

    app.setMessagingTimeout(SHORT);
    assertThatThrownBy(button::title).isInstanceOf(NotRespondingException.class);

    Files.createFile(Path.of(desktop.environment().get("HOME"), "busy.resume"));
    app.setMessagingTimeout(AppLog.PATIENCE);
    assertThat(button.title()).isEqualTo("Paint");
  }

  @Test
  public void aCallThatHangsOnOneApplicationHoldsUpNoOther() {
    App stopped = desktop.launch(WindowsApp.named("stopped"));
    Element root = stopped.element();
    stopped.setMessagingTimeout(Call.FOR_EVER);
    Machine.signal("STOP", stopped.pid());
    Call hanging = Call.blocked(() -> root.search(Query.of(Role.BUTTON)).title());

    App lively = desktop.launch(WindowsApp.named("lively"));
    lively.find(Role.BUTTON, "Paint").click();
    eventually("the other was clicked", () -> lively.output().contains("painted"));
    assertThat(desktop.apps()).extracting(App::name).containsExactly("stopped", "lively");
    assertThat(hanging.hasEnded()).isFalse();

    Machine.signal("CONT", stopped.pid());
    assertThat(hanging.failure()).isNull();
  }

  @Test
  public void aNewConnectionListsAnApplicationThatWasStoppedAlready() {
    App stopped = desktop.launch(WindowsApp.named("stopped"));
    App lively = desktop.launch(WindowsApp.named("lively"));
    Machine.signal("STOP", stopped.pid());

    try (Desktop newcomer = Desktop.attach(desktop.environment())) {
      newcomer.setTimeout(AppLog.PATIENCE);
      newcomer.setMessagingTimeout(Call.FOR_EVER);
      Call listing =
          Call.start(
              () -> {
                assertThat(newcomer.app("lively").find(Role.BUTTON).text()).isEqualTo("Paint");
                assertThat(newcomer.apps())
                    .extracting(App::pid)
                    .containsExactly(stopped.pid(), lively.pid());
              });

      assertThat(listing.failure()).isNull();
    }
  }
}
