package dev.axle.suite.bench;

import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.input.InputApp;
import dev.axle.suite.input.InputDesktop;
import dev.axle.suite.input.SampleTexts;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Consumer;

/**
 * Times typing until the field reports the text, beside xdotool, and checks every repeat. The
 * argument is the number of repeats, 100 by default; -Daxle.toolkits chooses the toolkits.
 * -Daxle.wayland=true adds the compositors.
 */
public final class TypingBench {
  private static final String PARAGRAPH = SampleTexts.ASCII.repeat(11).substring(0, 1000);

  /** GTK lays a paragraph out again after each key, so its length decides what a key costs. */
  private static final String LINES = PARAGRAPH.replaceAll("(.{79}).", "$1\n");

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private TypingBench() {}

  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    System.out.printf("Medians in ms; Axle's 1,000 characters are checked %d times%n", repeats);
    if (Boolean.getBoolean("axle.wayland")) {
      WaylandTyping.run(repeats, LINES);
    }
    timeOnX11(repeats);
  }

  private static void timeOnX11(int repeats) {
    int fewRepeats = Math.min(repeats, 3);
    System.out.println(
        "| Toolkit | In lines: Axle | Its processor time | xdotool | Ratio | One paragraph: Axle"
            + " | xdotool, no delay | 200 CJK | A new window after them |\n"
            + "|---".repeat(9)
            + "|");
    for (SampleToolkit toolkit : SampleToolkit.selected()) {
      try (InputDesktop desk = new InputDesktop()) {
        InputApp app = desk.app(toolkit);
        long nanos = THREADS.getCurrentThreadCpuTime();
        double lines = time(repeats, app, LINES, desk.keyboard::typeLiteral);
        double own = (THREADS.getCurrentThreadCpuTime() - nanos) / 1e6 / repeats;
        // xdotool presses Return for a carriage return only.
        double peer =
            time(
                fewRepeats,
                app,
                LINES,
                text -> desk.run("xdotool", "type", "--", text.replace('\n', '\r')));
        double paragraph = time(fewRepeats, app, PARAGRAPH, desk.keyboard::typeLiteral);
        double unpaced =
            time(
                fewRepeats,
                app,
                PARAGRAPH,
                text -> desk.run("xdotool", "type", "--delay", "0", "--", text));
        double cjk = time(fewRepeats, app, SampleTexts.CJK, desk.keyboard::typeLiteral);
        double window = Samples.millis(() -> desk.showPlainWindow("xev -name Plain >/dev/null"));
        System.out.printf(
            "| %s | %.0f | %.0f | %.0f | %.1f× | %.0f | %.0f | %.0f | %.0f |%n",
            toolkit.title(), lines, own, peer, peer / lines, paragraph, unpaced, cjk, window);
      }
    }
  }

  private static double time(int repeats, InputApp app, String text, Consumer<String> typing) {
    return Samples.median(
        repeats,
        () ->
            Samples.millis(
                () -> {
                  typing.accept(text);
                  Samples.checkSame(app.takeText(), text.replace("\n", "\\n"));
                }));
  }
}
