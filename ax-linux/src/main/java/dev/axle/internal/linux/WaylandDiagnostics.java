package dev.axle.internal.linux;

import dev.axle.internal.jni.remote.InputRoute;
import dev.axle.internal.jni.remote.Portal;
import dev.axle.internal.jni.remote.RestoreToken;
import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.MissingAbility;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.AxleException;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.platform.Diagnostic;
import dev.axle.mouse.internal.NativeMouseDriver;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Checks what works in a Wayland session, for {@code ax check}. It never raises a dialog. */
final class WaylandDiagnostics {
  private static final String INPUT = "Keyboard and mouse";
  private static final String TOUCH = "Touch";
  private static final int FIRST_PORTAL_WITH_LIBEI = 2;

  private final Session session;
  private final Compositor compositor;
  private final Consumer<Diagnostic> results;

  WaylandDiagnostics(Session session, Consumer<Diagnostic> results) {
    this.session = session;
    this.results = results;
    compositor = Compositor.of(session.environment());
  }

  /** Returns the windows, if the compositor lists them. */
  Optional<List<WindowInfo>> run() {
    String name =
        compositor == Compositor.OTHER ? "no compositor that Axle knows" : compositor.title();
    results.accept(Diagnostic.ok("Session", "Wayland, with " + name));
    Optional<List<WindowInfo>> windows = checkWindows();
    try {
      checkInput();
    } catch (AxleException failure) {
      results.accept(Diagnostic.missing(INPUT, failure));
    }
    if (windows.isPresent()) {
      checkAbilities();
    }
    return windows;
  }

  private Optional<List<WindowInfo>> checkWindows() {
    String subject = "Display";
    try {
      results.accept(
          Diagnostic.ok(subject, session.display().name() + ", " + session.windows().screenSize()));
      subject = "Windows";
      List<WindowInfo> windows = session.windows().stacking();
      results.accept(Diagnostic.ok(subject, "the compositor lists " + windows.size()));
      return Optional.of(windows);
    } catch (AxleException failure) {
      results.accept(Diagnostic.missing(subject, failure));
      return Optional.empty();
    }
  }

  private void checkInput() {
    Map<String, String> environment = session.environment();
    boolean throughLibei = compositor == Compositor.KWIN || compositor == Compositor.GNOME;
    if (throughLibei && InputRoute.of(environment, Failures::create) == InputRoute.PORTAL) {
      checkPortal(environment);
      return;
    }
    session.keyboardDriver();
    boolean hasTouch = session.mouseDriver() instanceof NativeMouseDriver mouse && mouse.hasTouch();
    results.accept(Diagnostic.ok(INPUT, "the compositor takes them, with no dialog"));
    results.accept(
        hasTouch
            ? Diagnostic.ok(TOUCH, "pinch and rotate work")
            : Diagnostic.note(TOUCH, "the compositor offers Axle none, so pinch and rotate fail"));
  }

  /**
   * Opening a device could ask the user, even with a token: the consent may have been withdrawn.
   */
  private void checkPortal(Map<String, String> environment) {
    String cure = "Or set " + InputRoute.VARIABLE + "=direct.";
    try (Portal portal = new Portal(environment, Failures::create)) {
      if (portal.version("RemoteDesktop", cure) < FIRST_PORTAL_WITH_LIBEI) {
        throw new UnsupportedException(
            "The RemoteDesktop portal is too old for libei. Install xdg-desktop-portal 1.18 or later, with GNOME 45 or Plasma 6.1.");
      }
    }
    results.accept(
        Files.exists(RestoreToken.file(environment))
            ? Diagnostic.ok(INPUT, "through the RemoteDesktop portal; your consent is stored")
            : Diagnostic.note(
                INPUT,
                "through the RemoteDesktop portal, which will ask for your consent at their first use"));
    results.accept(
        Diagnostic.note(TOUCH, "not checked, since the portal tells only after consent"));
  }

  private void checkAbilities() {
    optional(
        "Pictures",
        () -> {
          session.windows().captureUnasked(new Rect(0, 0, 1, 1));
          return "the screen can be captured";
        });
    try (DisplayConnection display = session.display().connect()) {
      optional(
          "Exact moves",
          () ->
              display
                  .mover()
                  .map(it -> "windows can be moved and resized")
                  .orElseThrow(() -> display.lacks("move or resize windows")));
      optional(
          "Overlay",
          () ->
              display
                  .overlay()
                  .map(it -> "highlights can be drawn")
                  .orElseThrow(() -> display.lacks("draw a highlight")));
    } catch (AxleException failure) {
      results.accept(Diagnostic.missing("Exact moves", failure));
    }
    optional(
        "Recorder",
        () ->
            session
                .display()
                .inputTap()
                .map(it -> "input can be recorded")
                .orElseThrow(() -> MissingAbility.of(compositor.title(), "record input")));
  }

  /** Automation works without such an ability, so its lack is only noted. */
  private void optional(String subject, Supplier<String> probe) {
    try {
      results.accept(Diagnostic.ok(subject, probe.get()));
    } catch (UnsupportedException lack) {
      results.accept(Diagnostic.note(subject, String.valueOf(lack.getMessage())));
    } catch (AxleException failure) {
      results.accept(Diagnostic.missing(subject, failure));
    }
  }
}
