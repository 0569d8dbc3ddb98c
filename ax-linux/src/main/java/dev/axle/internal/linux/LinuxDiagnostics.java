package dev.axle.internal.linux;

import static java.util.stream.Collectors.joining;

import dev.axle.internal.linux.launch.ToolkitEnvironment;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.platform.Diagnostic;
import dev.axle.model.internal.platform.Platform;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import dev.axle.model.internal.text.Texts;
import dev.axle.mouse.Mouse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Checks what automation needs on this machine and its current desktop, for {@code ax check}. */
final class LinuxDiagnostics {
  private final Consumer<Diagnostic> results;

  LinuxDiagnostics(Consumer<Diagnostic> results) {
    this.results = results;
  }

  void run() {
    Optional<List<WindowInfo>> windows = checkDisplay();
    try (Platform desktop = LinuxPlatform.attach(System.getenv())) {
      List<Program> apps = desktop.applications();
      ok("Accessibility", "the bus answers");
      apps.forEach(
          app -> check("Application " + Texts.quoteBriefly(app.name()), () -> checkTree(app)));
      windows.ifPresent(all -> noteWindowsWithoutTree(all, apps));
      noteToolkitSwitches();
    } catch (AxleException failure) {
      missing("Accessibility", failure);
    }
    check("Private desktops", LinuxDiagnostics::startPrivateDesktop);
    if (ToolkitEnvironment.swingBridge().isEmpty()) {
      note(
          "Swing",
          "its applications show no tree without the bridge. On Debian or Ubuntu: apt-get install libatk-wrapper-java");
    }
  }

  /** Empty where there is no display that Axle can use, which then rules out input too. */
  private Optional<List<WindowInfo>> checkDisplay() {
    try (Session session = Session.current()) {
      if (session.isWayland()) {
        return new WaylandDiagnostics(session, results).run();
      }
      List<WindowInfo> windows = session.windows().stacking();
      ok("Session", "X11");
      ok("Display", session.display().name() + ", " + session.windows().screenSize());
      check("Keyboard and mouse", LinuxDiagnostics::openInput);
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

  private static String checkTree(Program app) {
    try (ElementRegistry elements = new ElementRegistry(app)) {
      List<Element> windows = elements.wrap(app.backend().root()).children();
      Optional<String> hidden = app.backend().explainMissingTree();
      if (hidden.isPresent()) {
        throw new AxleException(hidden.get());
      }
      return app.backend().toolkit()
          + ", "
          + windows.size()
          + (windows.size() == 1 ? " window" : " windows");
    } catch (ElementGoneException ended) {
      return "it has just ended";
    }
  }

  private static String startPrivateDesktop() {
    LinuxPlatform.startPrivate(PrivateDesktopRequest.DEFAULT).close();
    return "one starts";
  }

  private void noteWindowsWithoutTree(List<WindowInfo> windows, List<Program> apps) {
    windows.stream()
        .filter(
            window ->
                !window.isPopUp()
                    && apps.stream().noneMatch(app -> app.backend().pid() == window.pid()))
        .forEach(
            window ->
                note(
                    "Window " + Texts.quoteBriefly(window.title()),
                    "it has no accessibility tree, so only keys and clicks reach it. If its toolkit has one, launch it through Axle."));
  }

  private void noteToolkitSwitches() {
    Map<String, String> here = System.getenv();
    Map<String, String> needed = ToolkitEnvironment.withAccessibility(here);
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
      note(
          "Toolkits",
          "programs that Axle does not launch may hide their tree. Before you start one: " + cure);
    }
  }

  private void check(String subject, Supplier<String> probe) {
    try {
      ok(subject, probe.get());
    } catch (AxleException failure) {
      missing(subject, failure);
    }
  }

  private void ok(String subject, String detail) {
    results.accept(Diagnostic.ok(subject, detail));
  }

  private void note(String subject, String detail) {
    results.accept(Diagnostic.note(subject, detail));
  }

  private void missing(String subject, AxleException failure) {
    results.accept(Diagnostic.missing(subject, failure));
  }
}
