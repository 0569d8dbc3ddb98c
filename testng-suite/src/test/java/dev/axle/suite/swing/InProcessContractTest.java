package dev.axle.suite.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.DesktopOptions;
import dev.axle.suite.contract.ContractTest;
import dev.axle.suite.contract.ScaleTest;
import java.util.List;
import org.testng.annotations.Test;

/** The contract's column for Swing in process. */
public class InProcessContractTest {
  private static final List<String> OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Daxle.toolkits=in_process");

  @Test
  void theContractHolds() {
    assertThat(DesktopJvm.test(DesktopOptions.defaults(), OPTIONS, ContractTest.class))
        .isPositive();
  }

  @Test
  void framesAreDevicePixelsAtScaleTwo() {
    DesktopOptions doubled = DesktopOptions.defaults().withSize(2200, 1500).withScale(2);
    assertThat(DesktopJvm.test(doubled, OPTIONS, ScaleTest.class)).isOne();
  }
}
