package dev.axle.suite.toolkits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.NotificationKind;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Subscription;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.apps.TestApp;
import java.util.Arrays;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A WebKit page below a GTK label, before and after another process takes over its view. */
public class WebViewTest {
  /** GTK 4 has had sockets for another process's tree since 4.14. */
  @DataProvider
  Object[][] hosts() {
    return Arrays.stream(SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.GTK4))
        .filter(
            row -> row[0] == SampleToolkit.GTK3 || SampleToolkit.GTK4.version().isAtLeast(4, 14))
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "hosts")
  public void aPageIsDrivenAndHeardAlsoInANewProcess(SampleToolkit host) {
    try (Desktop desktop = SuiteDesktops.start();
        TestApp trip = host.launchPage(desktop, "web-view")) {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      Locator page = trip.content();
      Element home = page.find(Role.HEADING, "Home").element();
      assertThat(home.toolkit()).isEqualTo("WebKitGTK");
      assertThat(trip.app().toolkit()).isEqualTo(host.title());
      assertThat(page.element().searchAll(Query.of(Role.TEXT_FIELD)))
          .extracting(Element::title)
          .containsExactly("Name");
      assertThat(page.find(Role.ROW).get(Attribute.TITLE)).endsWith("Passport");
      fillIn(trip);
      keysFollowAClick(desktop, trip);
      hearsADialogEachTime(trip);

      try (Subscription renamed = trip.app().element().subscribe(NotificationKind.TITLE_CHANGED)) {
        page.find(Role.LINK, "Go away").click();
        page.find(Role.HEADING, "Away").waitFor();
        assertThat(home.exists()).isFalse();
        Element name = page.find(Role.TEXT_FIELD, "Name").element();
        name.awaitNotification(
            NotificationKind.FOCUSED_ELEMENT_CHANGED,
            any -> true,
            AppLog.PATIENCE,
            Locator.of(name)::click);

        Element book = page.find(Role.BUTTON, "Book").element();
        Locator.of(book).click();
        trip.log().await("booked on localhost");
        while (!renamed.await(AppLog.PATIENCE).sender().equals(book)) {
          // The window and its label are renamed too.
        }
        assertThat(desktop.elementAt(book.get(Attribute.FRAME).center())).contains(book);
      }
    }
  }

  /** WebKit queues keys and pointer events apart, so a key could overtake a click. */
  private static void keysFollowAClick(Desktop desktop, TestApp trip) {
    trip.content().find(Role.TEXT_AREA, "Remarks").click();
    trip.content().find(Role.TEXT_FIELD, "Name").click();
    desktop.keyboard().type("n\t");
    trip.log().await("name = Åsen");
  }

  /** WebKit keeps a hidden element's object, and sends no event when it is shown again. */
  private static void hearsADialogEachTime(TestApp trip) {
    for (int time = 0; time < 2; time++) {
      Element dialog =
          trip.app()
              .element()
              .awaitNotification(
                  NotificationKind.WINDOW_CREATED,
                  heard -> heard.sender().title().equals("Terms"),
                  AppLog.PATIENCE,
                  trip.content().find(Role.BUTTON, "Show terms")::press)
              .sender();
      trip.app()
          .element()
          .awaitNotification(
              NotificationKind.WINDOW_CLOSED,
              heard -> heard.sender().equals(dialog),
              AppLog.PATIENCE,
              Locator.of(dialog).find(Role.BUTTON, "Agree")::press);
      assertThat(dialog.exists()).isFalse();
    }
  }

  private static void fillIn(TestApp trip) {
    Locator page = trip.content();
    page.find(Role.TEXT_FIELD, "Name").fill("Åse");
    Locator city = page.find(Role.POP_UP_BUTTON, "City");
    city.select("Lima");
    assertThatThrownBy(() -> city.element().set(Attribute.VALUE, "Oulu"))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("disabled");
    page.find(Role.STEPPER, "Nights").set(3);
    page.find(Role.TEXT_AREA, "Remarks").fill("Late\narrival");
    page.find(Role.TEXT_FIELD, "Name").click();
    trip.log().await("name = Åse", "city = Lima", "nights = 3", "remarks = Late\\narrival");
  }
}
