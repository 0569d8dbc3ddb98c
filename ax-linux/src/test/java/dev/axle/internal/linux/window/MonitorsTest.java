package dev.axle.internal.linux.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.List;
import java.util.Random;
import org.testng.annotations.Test;

public class MonitorsTest {
  private static final Monitors UNEQUAL =
      new Monitors(List.of(new Rect(0, 0, 1000, 800), new Rect(1000, 0, 600, 400)));

  @Test
  public void anAreaAcrossTwoMonitorsStaysWhole() {
    Rect across = new Rect(900, 100, 300, 50);

    assertThat(UNEQUAL.cut(across)).isEqualTo(across);
    assertThat(UNEQUAL.cut(new Rect(-200, 780, 300, 80))).isEqualTo(new Rect(0, 780, 100, 20));
  }

  @Test
  public void theShiftIsTheShortestOne() {
    assertThat(UNEQUAL.shiftOnto(new Rect(1400, 450, 100, 50))).isEqualTo(new Point(0, -100));
  }

  @Test
  public void anyAreaGetsACentreOnAMonitorOnceItIsShifted() {
    Random random = new Random(7);
    for (int round = 0; round < 1000; round++) {
      Rect area =
          new Rect(
              random.nextInt(-2000, 2000),
              random.nextInt(-2000, 2000),
              random.nextInt(1, 1500),
              random.nextInt(1, 1500));
      Point shift = UNEQUAL.shiftOnto(area);
      Rect moved =
          new Rect(area.x() + shift.x(), area.y() + shift.y(), area.width(), area.height());
      Point centre = UNEQUAL.cut(moved).center();

      assertThat(moved.contains(centre)).as("%s", area).isTrue();
      assertThat(UNEQUAL.areas()).as("%s", area).anyMatch(monitor -> monitor.contains(centre));
    }
  }
}
