package example;

import static dev.axle.desktop.Expect.expect;

import dev.axle.testng.Axle;
import dev.axle.testng.OnDesktop;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

@OnDesktop(launch = "galculator")
public class CalculatorTest {
  @DataProvider
  Object[][] sums() {
    return new Object[][] {{"7*6=", "42"}, {"1/8=", "0.125"}};
  }

  @Test(dataProvider = "sums")
  public void computes(String keys, String result) {
    Calculator calculator = new Calculator(Axle.app());
    calculator.enter(keys);
    expect(calculator.display()).toHaveValue(result);
  }

  @Test
  public void takesRealClicks() {
    Calculator calculator = new Calculator(Axle.app());
    List.of("7", "*", "6", "=").forEach(label -> calculator.key(label).click());
    expect(calculator.display()).toHaveValue("42");
  }
}
