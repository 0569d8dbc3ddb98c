package dev.axle.internal.linux.tree.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Rect;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ScaleDetectorTest {
  private static final Rect LOGICAL = size(400, 300);

  @DataProvider
  Object[][] sizes() {
    return new Object[][] {
      {400, 300, 1.0},
      {800, 600, 2.0},
      {1600, 1200, 4.0},
      {500, 375, 1.25},
      {600, 451, 1.5},
      // A border that the toolkit draws is no fractional scale.
      {410, 310, 1.0},
      {820, 620, 2.0},
    };
  }

  @Test(dataProvider = "sizes")
  public void theFactorIsTheRatioOfTheSizes(int width, int height, double factor) {
    Rect shape = size(width, height);
    assertThat(ScaleDetector.factor(LOGICAL, window(shape, shape, shape))).isEqualTo(factor);
  }

  @Test
  public void aToolkitMayMeasureWithItsShadowOrWithTheTitleBar() {
    Rect content = size(800, 600);
    WindowInfo window = window(size(904, 704), content, size(802, 660));
    assertThat(ScaleDetector.factor(size(452, 352), window)).isEqualTo(2.0);
    assertThat(ScaleDetector.factor(size(401, 330), window)).isEqualTo(2.0);
    assertThat(ScaleDetector.factor(LOGICAL, window)).isEqualTo(2.0);
  }

  @Test
  public void aWindowThatIsBeingResizedGivesNoFactor() {
    Rect wider = size(700, 300);
    assertThat(ScaleDetector.factor(LOGICAL, window(wider, wider, wider))).isNull();
  }

  @Test
  public void aWindowWithoutASizeGivesNoFactor() {
    Rect tiny = size(1, 1);
    assertThat(ScaleDetector.factor(size(0, 0), window(tiny, tiny, tiny))).isNull();
  }

  private static Rect size(int width, int height) {
    return new Rect(30, 50, width, height);
  }

  private static WindowInfo window(Rect client, Rect content, Rect frame) {
    return new WindowInfo(1, 700, "Editor", client, content, frame, 0, Set.of());
  }
}
