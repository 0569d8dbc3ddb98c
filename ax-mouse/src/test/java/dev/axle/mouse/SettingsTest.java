package dev.axle.mouse;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.NoDesktopException;
import java.time.Duration;
import java.util.Map;
import org.testng.annotations.Test;

public class SettingsTest {
  @Test
  public void aValueOutOfRangeIsRefusedAndShown() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Motion.WATCHED.withFrameRate(0))
        .withMessageEndingWith(": 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Motion.WATCHED.withDuration(Duration.ofSeconds(-1)))
        .withMessageEndingWith("PT-1S");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MouseButton(11))
        .withMessageEndingWith(": 11");
  }

  @Test
  public void aMissingCompositorsSocketIsNamed() {
    assertThatThrownBy(() -> Mouse.open(Map.of("WAYLAND_DISPLAY", "/nonexistent/wayland-0")))
        .isInstanceOf(NoDesktopException.class)
        .hasMessageContainingAll("Wayland", "/nonexistent/wayland-0");
  }
}
