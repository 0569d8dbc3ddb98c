package dev.axle.cli.check;

import static java.util.stream.Collectors.joining;

import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.internal.linux.launch.ToolkitEnvironment;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.text.Texts;
import dev.axle.mouse.Mouse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(description = "Says what is missing for automation here, and how to mend it.")
public final class CheckCommand extends AxCommand {
  private int code = ExitCode.DONE;

  @Override
  protected int run() {
    Optional<List<WindowInfo>> windows = checkDisplay();
    try (Desktop desktop = Desktop.current()) {
      List<App> apps = desktop.apps();
      say("ok", "Accessibility", "the bus answers");
      apps.forEach(
          app -> check("Application " + Texts.quoteBriefly(app.name()), () -> checkTree(app)));
      windows.ifPresent(all -> noteWindowsWithoutTree(all, apps));
      noteToolkitSwitches();
    } catch (AxleException failure) {
      missing("Accessibility", failure);
    }
    check("Private desktops", CheckCommand::startPrivateDesktop);
    if (ToolkitEnvironment.swingBridge().isEmpty()) {
      say(
          "note",
          "Swing",
          "its applications show no tree without the bridge. On Debian or Ubuntu: apt-get install libatk-wrapper-java");
    }
    return code;
  }

  /** Empty where there is no display that Axle can use, which then rules out input too. */
  private Optional<List<WindowInfo>> checkDisplay() {
    try (Session session = Session.current()) {
      List<WindowInfo> windows = session.windows().stacking();
      say("ok", "Display", System.getenv("DISPLAY") + ", " + session.windows().screenSize());
      check("Keyboard and mouse", CheckCommand::openInput);
      return Optional.of(windows);
    } catch (AxleException failure) {
      missing("Display", failure);
      return Optional.empty();
    }
  }

  private static String openInput() {
    try (Keyboard keyboard = Keyboard.open();
        Mouse mouse = Mouse.open()) {
      return "the pointer is at " + mouse.position();
    }
  }

  private static String checkTree(App app) {
    try {
      List<Element> windows = app.element().children();
      Optional<String> hidden =
          ElementRegistry.nodeOf(app.element()).backend().explainMissingTree();
      if (hidden.isPresent()) {
        throw new AxleException(hidden.get());
      }
      return app.toolkit() + ", " + windows.size() + (windows.size() == 1 ? " window" : " windows");
    } catch (ElementGoneException ended) {
      return "it has just ended";
    }
  }

  private static String startPrivateDesktop() {
    Desktop.startPrivate().close();
    return "one starts";
  }

  private void noteWindowsWithoutTree(List<WindowInfo> windows, List<App> apps) {
    windows.stream()
        .filter(
            window ->
                !window.isPopUp() && apps.stream().noneMatch(app -> app.pid() == window.pid()))
        .forEach(
            window ->
                say(
                    "note",
                    "Window " + Texts.quoteBriefly(window.title()),
                    "it has no accessibility tree, so only keys and clicks reach it. If its toolkit has one, launch it through Axle."));
  }

  private void noteToolkitSwitches() {
    Map<String, String> here = System.getenv();
    Map<String, String> needed = ToolkitEnvironment.addTo(here);
    String cure =
        Stream.concat(
                needed.keySet().stream()
                    .filter(name -> !here.containsKey(name) && !name.startsWith("JAVA"))
                    .sorted()
                    .map(name -> "export " + name + "=" + needed.get(name)),
                here.keySet().stream()
                    .filter(name -> !needed.containsKey(name))
                    .sorted()
                    .map(name -> "unset " + name))
            .collect(joining("; "));
    if (!cure.isEmpty()) {
      say(
          "note",
          "Toolkits",
          "programs that Axle does not launch may hide their tree. Before you start one: " + cure);
    }
  }

  private void check(String subject, Supplier<String> trial) {
    try {
      say("ok", subject, trial.get());
    } catch (AxleException failure) {
      missing(subject, failure);
    }
  }

  private void missing(String subject, AxleException failure) {
    say("MISSING", subject, String.valueOf(failure.getMessage()));
    code = Math.max(code, ExitCode.of(failure));
  }

  private void say(String verdict, String subject, String detail) {
    out.line("%-8s%s: %s".formatted(verdict, subject, detail));
    out.flush();
  }
}
