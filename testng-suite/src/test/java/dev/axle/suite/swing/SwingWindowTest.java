package dev.axle.suite.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.DesktopOptions;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

public class SwingWindowTest {
  @Test
  void eachTestGetsAFreshComponentInAWindowOfItsOwn() {
    assertThat(
            DesktopJvm.test(
                DesktopOptions.defaults(), List.of("-XX:TieredStopAtLevel=1"), WindowedSuite.class))
        .isEqualTo(4);
  }

  @Test
  void withoutADisplayTheComponentStaysOffTheScreen() {
    List<String> command =
        List.of(
            DesktopJvm.java(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            DesktopJvm.class.getName(),
            HeadlessSuite.class.getName());
    assertThat(DesktopJvm.output(Map.of(), command)).containsExactly("1");
  }
}
