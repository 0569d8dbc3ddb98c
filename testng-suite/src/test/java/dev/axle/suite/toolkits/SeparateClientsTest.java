package dev.axle.suite.toolkits;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.util.function.Consumer;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** One client leaves off and another goes on, as two runs of {@code ax} do. */
public class SeparateClientsTest extends OnOneDesktop {
  @Test
  void aGtk3DialogTakesKeysAfterTheClientThatOpenedItHasGone() {
    try (TestApp sampler = SampleToolkit.GTK3.launch(desktop, "sampler")) {
      asAnotherClient(sampler, app -> app.find(Role.BUTTON, "Open dialog").press());
      sampler.log().await("Settings opened");

      sampler.app().find(Role.TEXT_FIELD, "Nickname").type("Ada\\ESC");
      sampler.log().await("Nickname = Ada", "Settings cancelled");
    }
  }

  @DataProvider
  Object[][] toolkitsThatHideContextMenus() {
    return SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.QT5, SampleToolkit.QT6);
  }

  @Test(dataProvider = "toolkitsThatHideContextMenus")
  void aContextMenuIsFoundByAClientThatCameAfterItOpened(SampleToolkit toolkit) {
    try (TestApp sampler = toolkit.launch(desktop, "sampler")) {
      sampler.app().find(Role.BUTTON, "Card").rightClick();
      sampler.app().find("menu_item[title=\"Copy\"][showing=true]").waitFor();

      asAnotherClient(sampler, app -> app.find(Role.MENU_ITEM, "Copy").press());
      sampler.log().await("Copy chosen");
    }
  }

  private void asAnotherClient(TestApp sampler, Consumer<App> use) {
    try (Desktop other = patient(Desktop.attach(desktop.environment()))) {
      use.accept(other.app(sampler.app().pid()));
    }
  }
}
