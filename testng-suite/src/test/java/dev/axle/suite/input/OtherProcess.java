package dev.axle.suite.input;

import dev.axle.keyboard.Key;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.Point;
import dev.axle.mouse.Mouse;
import dev.axle.mouse.MouseButton;
import java.io.IOException;
import java.time.Duration;

/** A second user of the desktop, for what shows only across processes or when one ends. */
final class OtherProcess {
  private OtherProcess() {}

  public static void main(String[] arguments) throws IOException {
    Keyboard keyboard = Keyboard.open();
    Mouse mouse = Mouse.open();
    switch (arguments[0]) {
      case "type-world" -> keyboard.typeLiteral(SampleTexts.WORLD + SampleTexts.ASCII);
      case "type-on-cue" -> {
        System.out.println("ready");
        System.in.read();
        keyboard.type(arguments[1], Duration.ofMillis(5));
      }
      case "lock-caps" -> keyboard.type("\\CAPS+1", Duration.ofMinutes(1));
      case "type-slowly" ->
          keyboard.type("é" + SampleTexts.CJK.substring(0, 40), Duration.ofSeconds(2));
      case "hold-everything" -> {
        mouse.down(MouseButton.LEFT);
        keyboard.down(Key.ALT);
        keyboard.type("\\CTRL+é" + "ж".repeat(500), Duration.ofMillis(200));
      }
      case "click-on-cue" -> {
        System.out.println(mouse.position());
        System.in.read();
        mouse.click(new Point(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2])));
      }
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }
}
