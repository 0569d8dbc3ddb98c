package dev.axle.suite.swing;

import static dev.axle.desktop.Expect.expect;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Locator;
import dev.axle.model.NoDesktopException;
import dev.axle.testng.SwingWindow;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** A user's tests, which {@link SwingWindowTest} runs in a JVM without a display. */
public class HeadlessSuite {
  @BeforeClass
  void isRefusedWhereNoTestWouldEndTheWindow() {
    assertThatThrownBy(() -> SwingWindow.show(JPanel::new)).hasMessageContaining("@BeforeMethod");
  }

  @Test
  void worksWithoutRealInput() {
    Locator field = SwingWindow.show(JTextField::new);
    field.fill("Ada");
    expect(field).toHaveValue("Ada");
    assertThatThrownBy(field::click).isInstanceOf(NoDesktopException.class);
  }
}
