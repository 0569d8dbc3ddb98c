package dev.axle.suite.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Expect;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import java.time.Duration;
import java.util.List;
import org.testng.annotations.Test;

/** A verb's deadline covers its search. */
@Test(groups = "once")
public final class DeadlineTest {
  /** Without the deadline, the search would end only at the limit of 1,000,000 elements. */
  public void aSearchOfAHugeTreeStops() {
    try (Desktop desktop = Desktop.startPrivate();
        MockApplication huge = new MockApplication(desktop, "huge")) {
      desktop.setMessagingTimeout(Duration.ofMinutes(1));
      Locator missing = huge.app().find(Role.BUTTON, "Missing").withTimeout(Duration.ofMillis(100));
      for (Runnable call :
          List.<Runnable>of(
              missing::press,
              missing::count,
              missing::waitUntilGone,
              () -> Expect.expect(missing).not().toExist())) {
        assertThatThrownBy(call::run)
            .isInstanceOfSatisfying(
                WaitTimeoutException.class,
                late ->
                    assertThat(late.reason())
                        .isEqualTo(WaitTimeoutException.Reason.STILL_SEARCHING))
            .hasMessageContaining("still reading the tree after 0.1 s");
      }
    }
  }
}
