package dev.axle.suite.contract;

import static dev.axle.suite.apps.SampleToolkit.CHROMIUM;
import static dev.axle.suite.apps.SampleToolkit.FIREFOX;
import static dev.axle.suite.apps.SampleToolkit.GTK3;
import static dev.axle.suite.apps.SampleToolkit.GTK4;
import static dev.axle.suite.apps.SampleToolkit.IN_PROCESS;
import static dev.axle.suite.apps.SampleToolkit.QT5;
import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.apps.SampleToolkit.SWING;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.axle.model.NoMatchException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.SampleToolkit;
import java.util.List;
import java.util.Optional;

/** Features that some toolkits offer no way to reach, by accessibility or by real input. */
record Gap(List<String> features, String reason, List<SampleToolkit> toolkits) {
  static final List<Gap> ALL =
      List.of(
          gap(
              "web_area",
              "Only a browser shows a web page.",
              GTK3,
              GTK4,
              QT5,
              QT6,
              SWING,
              IN_PROCESS),
          gap(
              "application_launched application_terminated",
              "The application is the JVM that would hear of it.",
              IN_PROCESS),
          gap(
              "close_button minimize_button zoom_button",
              "These windows' title bars are not in the tree. The `close` action and the `minimized` and `size` attributes work.",
              QT5,
              QT6,
              SWING,
              CHROMIUM,
              FIREFOX),
          gap(
              "scroll_bar",
              "A page's scroll bars are not in the tree. `scrollTo` and the wheel work.",
              CHROMIUM,
              FIREFOX),
          gap("file_chooser", "Its file dialog is not in the tree. Keys reach it.", CHROMIUM),
          gap(
              "identifier check_menu_item radio_menu_item",
              "Not exposed by GTK 4.8, Qt 5 and Qt 6.4. Such menu items are found as `menu_item`, and `checked` works.",
              GTK4,
              QT5,
              QT6),
          gap(
              "placeholder",
              "Qt gives it as the description, and only if there is no other.",
              QT5,
              QT6),
          gap(
              "toggle_button url toggle",
              "GTK 4.8 exposes a toggle button as a plain one, which `press` toggles, and a link without its address.",
              GTK4),
          gap(
              "attributed_string_for_range style_range_for_index",
              "Asking a text view for its styles crashes GTK 4.8. Labels and fields tell theirs.",
              GTK4),
          gap("heading search_field", "No stock widget has this role.", QT5, QT6),
          gap("link url", "A label does not expose its links.", QT5, QT6),
          gap(
              "identifier link url attributed_string_for_range style_range_for_index",
              "The bridge does not pass on a component's name, its links or the style of its text.",
              SWING),
          gap("search_field placeholder", "Swing has no such thing.", SWING),
          gap(
              "announcement",
              "The toolkit cannot announce before GTK 4.14 and Qt 6.8; Swing cannot at all.",
              GTK4,
              QT5,
              QT6,
              SWING));

  private static Gap gap(String features, String reason, SampleToolkit... toolkits) {
    return new Gap(Splitter.on(' ').splitToList(features), reason, List.of(toolkits));
  }

  static Optional<Gap> of(SampleToolkit toolkit, String feature) {
    return ALL.stream()
        .filter(gap -> gap.toolkits.contains(toolkit) && gap.features.contains(feature))
        .findFirst();
  }

  /** A missing role is no match, a missing notification a timeout, and all else unsupported. */
  void assertIsClear(Throwable error, SampleToolkit toolkit, ContractCheck check) {
    switch (check.section()) {
      case ROLES ->
          assertThat(error)
              .isInstanceOf(NoMatchException.class)
              .hasMessageContaining(check.feature());
      case NOTIFICATIONS ->
          assertThat(error)
              .isInstanceOf(WaitTimeoutException.class)
              .hasMessageContaining(check.feature());
      default ->
          assertThat(error)
              .isInstanceOf(UnsupportedException.class)
              .hasMessageContaining(toolkit.title());
    }
  }
}
