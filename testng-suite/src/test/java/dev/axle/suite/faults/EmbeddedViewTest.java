package dev.axle.suite.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.platform.SharedDesktop;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** AT-SPI's "entry" is a search field in GTK 4 alone, so its role shows which profile read it. */
public class EmbeddedViewTest extends SharedDesktop {
  @DataProvider
  public Object[][] toolkits() {
    return new Object[][] {
      {"Mock,GTK", Role.TEXT_FIELD, Role.SEARCH_FIELD},
      {"GTK,Qt", Role.SEARCH_FIELD, Role.TEXT_FIELD},
      {"GTK,Mock", Role.SEARCH_FIELD, Role.SEARCH_FIELD},
    };
  }

  @Test(dataProvider = "toolkits", timeOut = 120_000)
  public void anEmbeddedViewHasItsToolkitsProfileOrElseItsHosts(
      String toolkits, Role host, Role guest) {
    try (MockApplication mock = new MockApplication(desktop, "embeds=" + toolkits)) {
      assertThat(mock.app().element().searchAll(Query.of(Role.TEXT_FIELD)))
          .extracting(Element::role)
          .containsExactly(host, guest);
    }
  }
}
