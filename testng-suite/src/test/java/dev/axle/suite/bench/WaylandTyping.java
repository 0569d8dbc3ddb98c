package dev.axle.suite.bench;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.SessionType;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** The part of {@link TypingBench} that runs under each compositor, beside wtype on sway. */
final class WaylandTyping {
  private static final List<SessionType> SESSIONS =
      List.of(SessionType.SWAY, SessionType.KWIN, SessionType.GNOME);
  private static final List<SampleToolkit> TOOLKITS =
      List.of(SampleToolkit.GTK4, SampleToolkit.QT6);

  /** wtype takes seconds for each. */
  private static final int PEER_REPEATS = 5;

  private WaylandTyping() {}

  static void run(int repeats, String text) {
    System.out.println(
        "| Compositor | Toolkit | Axle | wtype | Ratio |\n" + "|---".repeat(5) + "|");
    for (SessionType session : SESSIONS) {
      try (Desktop desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session))) {
        desktop.keyboard().setTimeout(AppLog.PATIENCE);
        for (SampleToolkit toolkit : TOOLKITS) {
          try (TestApp app = toolkit.launch(desktop, "input", "Input")) {
            app.app().activate();
            Keyboard keyboard = desktop.keyboard();
            double own = time(repeats, keyboard, app, text, keyboard::typeLiteral);
            String peer = "|";
            if (session == SessionType.SWAY) {
              double wtype = time(PEER_REPEATS, keyboard, app, text, it -> wtype(desktop, it));
              peer = "%.0f | %.1f×".formatted(wtype, wtype / own);
            }
            System.out.printf("| %s | %s | %.0f | %s |%n", session, toolkit.title(), own, peer);
          }
        }
      }
    }
  }

  private static double time(
      int repeats, Keyboard keyboard, TestApp app, String text, Consumer<String> typing) {
    return Samples.median(
        repeats,
        () ->
            Samples.millis(
                () -> {
                  typing.accept(text);
                  keyboard.type("\\F8");
                  Samples.checkSame(app.log().awaitStart("text "), text.replace("\n", "\\n"));
                }));
  }

  /** Without -d it adds no delay between keys. */
  private static void wtype(Desktop desktop, String text) {
    ProcessBuilder builder = new ProcessBuilder("wtype", "--", text).inheritIO();
    builder.environment().putAll(desktop.environment());
    try {
      Samples.checkSame(builder.start().onExit().join().exitValue(), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
