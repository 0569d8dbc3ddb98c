package dev.axle.suite.contract;

import static dev.axle.model.NotificationKind.ANNOUNCEMENT;
import static dev.axle.model.NotificationKind.APPLICATION_TERMINATED;
import static dev.axle.model.NotificationKind.ELEMENT_CREATED;
import static dev.axle.model.NotificationKind.ELEMENT_DESTROYED;
import static dev.axle.model.NotificationKind.FOCUSED_ELEMENT_CHANGED;
import static dev.axle.model.NotificationKind.FOCUSED_WINDOW_CHANGED;
import static dev.axle.model.NotificationKind.LAYOUT_CHANGED;
import static dev.axle.model.NotificationKind.MENU_CLOSED;
import static dev.axle.model.NotificationKind.MENU_OPENED;
import static dev.axle.model.NotificationKind.ROW_COUNT_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_CHILDREN_CHANGED;
import static dev.axle.model.NotificationKind.SELECTED_TEXT_CHANGED;
import static dev.axle.model.NotificationKind.STATE_CHANGED;
import static dev.axle.model.NotificationKind.TITLE_CHANGED;
import static dev.axle.model.NotificationKind.VALUE_CHANGED;
import static dev.axle.model.NotificationKind.WINDOW_CLOSED;
import static dev.axle.model.NotificationKind.WINDOW_CREATED;
import static dev.axle.model.NotificationKind.WINDOW_MOVED;
import static dev.axle.model.NotificationKind.WINDOW_RESIZED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.Subscription;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** Each notification comes everywhere, from the same sender. */
final class NotificationContract extends Contract {

  @Covers("window_created")
  void comesFromADialog() {
    assertThat(hear(app, WINDOW_CREATED, titled("Settings"), this::openSettings).role())
        .isEqualTo(Role.DIALOG);
    cancelSettings();
  }

  @Covers("window_closed")
  void comesFromTheDialogThatWent() {
    Element settings = openSettings().element();
    hear(app, WINDOW_CLOSED, from(settings), this::cancelSettings);
  }

  @Covers("window_moved")
  void comesFromTheWindow() {
    Point before = window().get(Attribute.POSITION);
    for (Point place : List.of(before.plus(10, 10), before)) {
      hear(window(), WINDOW_MOVED, () -> window().set(Attribute.POSITION, place));
    }
  }

  @Covers("window_resized")
  void comesFromTheResizedWindow() {
    Size before = window().get(Attribute.SIZE);
    for (Size size : List.of(new Size(before.width() + 20, before.height() + 10), before)) {
      hear(window(), WINDOW_RESIZED, () -> window().set(Attribute.SIZE, size));
      assertBecomes(window(), Attribute.SIZE, size);
    }
  }

  @Covers("focused_window_changed")
  void comesFromTheWindowThatTookTheFocus() {
    app.activate();
    hear(app, FOCUSED_WINDOW_CHANGED, titled("Settings"), this::openSettings);
    cancelSettings();
  }

  @Covers("focused_element_changed")
  void comesFromTheElementThatTookTheFocus() {
    field("Name").setFocus();
    hear(
        app,
        FOCUSED_ELEMENT_CHANGED,
        from(field("Password").element()),
        () -> desktop.keyboard().type("\t"));
    log.await("Password focused");
  }

  @Covers("value_changed")
  void comesFromAFieldASliderACheckBoxAndAPopUp() {
    hearValues(field("Name"), "Ada", "");
    hearValues(find(Role.SLIDER, "Volume"), 8, 3);
    hearValues(find(Role.CHECK_BOX, "Subscribe"), true, false);
    hearValues(colour(), "Green", "Red");
  }

  @Covers("title_changed")
  void comesFromARenamedButton() {
    Locator start = Locator.of(button("Start").element());
    for (String title : List.of("Stop", "Start")) {
      hear(start, TITLE_CHANGED, start::press);
      assertBecomes(start, Attribute.TITLE, title);
    }
  }

  @Covers("state_changed")
  void namesTheState() {
    Locator subscribe = find(Role.CHECK_BOX, "Subscribe");
    hear(subscribe, STATE_CHANGED, heard -> heard.detail().contains("checked"), subscribe::check);
    subscribe.uncheck();
  }

  @Covers("selected_text_changed")
  void comesFromTheText() {
    notes().type("\\CMD+HOME");
    hear(notes(), SELECTED_TEXT_CHANGED, () -> desktop.keyboard().type("\\SHIFT+RIGHT"));
    log.await("Notes selected H");
  }

  @Covers("selected_children_changed")
  void comesFromTheList() {
    fruit().select("Apple");
    hear(fruit(), SELECTED_CHILDREN_CHANGED, () -> fruit().find(Role.ROW, "Banana").click());
    log.await("Fruit = Banana");
  }

  @Covers("row_count_changed")
  void comesFromTheTable() {
    hear(folders(), ROW_COUNT_CHANGED, this::addRow);
    hear(folders(), ROW_COUNT_CHANGED, this::removeRow);
  }

  @Covers("menu_opened")
  void comesFromTheMenu() {
    assertThat(hear(app, MENU_OPENED, this::openFileMenu).role()).isEqualTo(Role.MENU);
    chooseNew();
  }

  @Covers("menu_closed")
  void comesWhenAnItemIsChosen() {
    openFileMenu();
    hear(app, MENU_CLOSED, this::chooseNew);
  }

  @Covers("element_created")
  void comesFromTheNewElement() {
    hear(app, ELEMENT_CREATED, titled("Late"), this::revealLate);
    removeLate();
  }

  @Covers("element_destroyed")
  void comesFromTheElementThatWent() {
    hear(Locator.of(revealLate().element()), ELEMENT_DESTROYED, this::removeLate);
  }

  @Covers("layout_changed")
  void comesFromTheParentOfANewElement() {
    Element holder = revealLate().get(Attribute.PARENT);
    removeLate();
    hear(app, LAYOUT_CHANGED, from(holder), this::revealLate);
    removeLate();
  }

  @Covers("announcement")
  void carriesItsText() {
    hear(
        app,
        ANNOUNCEMENT,
        heard -> heard.detail().endsWith("Order sent"),
        () -> command("announce Order sent"));
  }

  @Covers("application_launched")
  void comesFromTheDesktop() {
    while (sampler.launches.await(patience).sender().pid() != app.pid()) {
      // Where a portal is installed, the sampler may have started that first.
    }
  }

  @Covers("a toolkit's own")
  void isHeardByItsName() {
    Locator subscribe = find(Role.CHECK_BOX, "Subscribe");
    String name =
        sampler.toolkit == SampleToolkit.IN_PROCESS
            ? "property:AccessibleState"
            : "object:state-changed:checked";
    hear(subscribe, NotificationKind.named(name), subscribe::check);
    subscribe.uncheck();
  }

  @Covers("independent registrations")
  void outliveOneThatTimesOut() {
    Locator volume = find(Role.SLIDER, "Volume");
    try (Subscription heard = volume.element().subscribe(VALUE_CHANGED);
        Subscription silent = field("Serial").element().subscribe(VALUE_CHANGED)) {
      volume.set(9);
      log.await("Volume = 9");
      assertThatThrownBy(() -> silent.await(Duration.ofMillis(100)))
          .isInstanceOf(WaitTimeoutException.class);
      assertThat(heard.await(patience).sender()).isEqualTo(volume.element());
    }
    volume.set(3);
    assertBecomes(volume, Attribute.VALUE, 3.0);
  }

  @Covers("application_terminated")
  void comesWhenTheApplicationQuits() {
    try (Subscription ends = desktop.subscribe(APPLICATION_TERMINATED)) {
      app.quit(AppLog.PATIENCE);
      assertThat(ends.await(patience).sender().pid()).isEqualTo(app.pid());
    }
  }

  private Element hear(Locator source, NotificationKind kind, Runnable cause) {
    return hear(source, kind, any -> true, cause);
  }

  /** Fails with a timeout unless the notification comes. */
  private Element hear(
      Locator source, NotificationKind kind, Predicate<Notification> filter, Runnable cause) {
    return source.element().awaitNotification(kind, filter, patience, cause).sender();
  }

  private void hearValues(Locator source, Object... values) {
    for (Object value : values) {
      hear(source, VALUE_CHANGED, () -> source.set(value));
      log.await(source.get(Attribute.TITLE) + " = " + value);
      eventually(() -> assertThat(Match.equalTo(value).test(source.get(Attribute.VALUE))).isTrue());
    }
  }

  private static Predicate<Notification> titled(String title) {
    return heard -> heard.sender().title().equals(title);
  }

  private static Predicate<Notification> from(Element sender) {
    return heard -> heard.sender().equals(sender);
  }
}
