import static dev.axle.desktop.Expect.expect;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;

/**
 * Axle in a plain program, which needs only {@code dev.axle:ax-desktop}. From a built checkout:
 *
 * <pre>java -cp 'ax-cli/target/lib/*' examples/embedding/Multiply.java</pre>
 */
final class Multiply {
  private Multiply() {}

  public static void main(String[] arguments) {
    try (Desktop desktop = Desktop.startPrivate()) {
      App calculator = desktop.launch("galculator");
      for (String key : new String[] {"7", "*", "6", "="}) {
        calculator.find(Role.BUTTON, key).press();
      }
      Locator display = expect(calculator.find(Role.TEXT_AREA)).toHaveValue("42");
      System.out.println(calculator.name() + " says " + display.text());
    }
  }
}
