package dev.axle.suite.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.keyboard.Keys;
import dev.axle.model.Element;
import dev.axle.model.LimitException;
import dev.axle.model.NotificationKind;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Subscription;
import dev.axle.suite.apps.AppLog;
import java.util.stream.IntStream;

/** Tries each limit, from both sides where that is quick. A test runs it with a small heap. */
public final class SmallHeapProgram {
  private static final Query ABSENT = Query.of(Role.SLIDER);

  private SmallHeapProgram() {}

  public static void main(String[] arguments) {
    try (Desktop desktop = Desktop.current()) {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      keyStrings(desktop);
      selectors();
      tree(desktop, "deep", "2,000");
      tree(desktop, "huge", "1,000,000");
      flood(desktop);
    }
  }

  private static void keyStrings(Desktop desktop) {
    Keys.check("é".repeat(1_000_000));
    assertRefused(() -> desktop.keyboard().type("a".repeat(1_000_001)), "1,000,000");
  }

  private static void selectors() {
    String longest = "button[title=\"" + "a".repeat(65_536 - 16) + "\"]";
    assertThat(Query.parse(longest).toString()).isEqualTo(longest);
    assertRefused(() -> Query.parse(longest + " "), "65,536");
    assertThat(Query.parse(nested(63)).toString()).isEqualTo(nested(63));
    assertRefused(() -> Query.parse(nested(5_000)), "64");
  }

  private static String nested(int levels) {
    return "group:has(".repeat(levels) + "button" + ")".repeat(levels);
  }

  private static void tree(Desktop desktop, String fault, String limit) {
    try (MockApplication mock = new MockApplication(desktop, fault)) {
      Element root = mock.app().element();
      assertRefused(() -> root.searchAll(ABSENT), limit);
      assertRefused(root::snapshot, limit);
    }
  }

  private static void flood(Desktop desktop) {
    try (MockApplication mock = new MockApplication(desktop, "none");
        Subscription unread = mock.app().element().subscribe(NotificationKind.TITLE_CHANGED)) {
      mock.sendEvents();

      assertThat(mock.app().find(Role.BUTTON).count()).isEqualTo(3);
      assertThatThrownBy(
              () -> IntStream.range(0, 100_000).forEach(n -> unread.await(AppLog.PATIENCE)))
          .as("the overflow is reported")
          .isInstanceOf(LimitException.class);
    }
  }

  private static void assertRefused(Runnable call, String limit) {
    assertThatThrownBy(call::run).isInstanceOf(LimitException.class).hasMessageContaining(limit);
  }
}
