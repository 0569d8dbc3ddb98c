package dev.axle.suite.bench;

import dev.axle.suite.apps.Toolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.InputDesk;
import dev.axle.suite.input.Texts;

/**
 * Times typing until the field reports the text, beside xdotool, and checks every repeat. The
 * argument is the number of repeats, 100 by default; -Daxle.toolkits chooses the toolkits.
 */
public final class TypingBench {
  private static final String ASCII = Texts.ASCII.repeat(11).substring(0, 1000);

  private TypingBench() {}

  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    int fewRepeats = Math.min(repeats, 3);
    System.out.printf(
        "Medians in ms; Axle's 1,000 ASCII characters are checked %d times%n", repeats);
    System.out.println(
        "| Toolkit | 1,000 ASCII | xdotool | Ratio | xdotool, no delay | 200 CJK | A new window after them |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (Toolkit toolkit : Toolkit.selected()) {
      try (InputDesk desk = new InputDesk()) {
        InputApp app = desk.app(toolkit);
        double axle = time(repeats, app, ASCII, () -> desk.keyboard.typeLiteral(ASCII));
        double peer = time(fewRepeats, app, ASCII, () -> desk.run("xdotool", "type", "--", ASCII));
        // With no delay the application sets the pace, so this shows how fast any tool can be.
        double floor =
            time(
                fewRepeats,
                app,
                ASCII,
                () -> desk.run("xdotool", "type", "--delay", "0", "--", ASCII));
        double cjk = time(fewRepeats, app, Texts.CJK, () -> desk.keyboard.typeLiteral(Texts.CJK));
        double window = Samples.millis(() -> desk.showPlainWindow("xev -name Plain >/dev/null"));
        System.out.printf(
            "| %s | %.0f | %.0f | %.1f | %.0f | %.0f | %.0f |%n",
            toolkit.title(), axle, peer, peer / axle, floor, cjk, window);
      }
    }
  }

  private static double time(int repeats, InputApp app, String text, Runnable typing) {
    return Samples.median(
        repeats,
        () ->
            Samples.millis(
                () -> {
                  typing.run();
                  Samples.checkSame(app.takeText(), text);
                }));
  }
}
