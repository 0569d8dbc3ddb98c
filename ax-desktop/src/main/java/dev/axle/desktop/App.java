package dev.axle.desktop;

import dev.axle.model.Element;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A running application: a locator of the root of its tree, and a process. */
public final class App extends Locator {
  private static final Duration TIME_TO_QUIT = Duration.ofSeconds(10);

  private final Desktop desktop;
  private final Program program;

  App(Desktop desktop, Program program, Element root) {
    super(chainTo(desktop, program, root), null);
    this.desktop = desktop;
    this.program = program;
  }

  private static LocatorChain chainTo(Desktop desktop, Program program, Element root) {
    return program.awaitsTree()
        ? new LocatorChain.Replaceable(
            () -> desktop.elements.wrap(program.backend().root()),
            () -> {
              desktop.elements.checkOpen();
              return desktop.elements.wrap(program.findRoot());
            })
        : LocatorChain.to(root);
  }

  /** The desktop that it runs on. */
  public Desktop desktop() {
    return desktop;
  }

  /** Its name, as {@code ax apps} lists it. */
  public String name() {
    return program.name();
  }

  /** Its process id. */
  public long pid() {
    return program.backend().pid();
  }

  /** The toolkit that draws it, such as {@code GTK 3} or {@code Chromium}. */
  public String toolkit() {
    return program.findRoot().backend().toolkit();
  }

  /** Whether its process is alive. */
  public boolean isRunning() {
    return program.isRunning();
  }

  /** Brings its front window to the top and gives it the focus. */
  public void activate() {
    runner()
        .together(
            () ->
                step(
                    "activate",
                    () -> {
                      program.awaitWindow(timeout());
                      program.activate();
                    }));
  }

  /** Takes a picture of its main window, and waits for one if its launch did not. */
  @Override
  public Screenshot screenshot() {
    return VerbDeadline.run(
        Deadline.after(timeout()),
        () -> {
          program.awaitWindow(timeout());
          return super.screenshot();
        });
  }

  /** Minimizes its windows. */
  public void hide() {
    runner().together(() -> step("hide", program::hide));
  }

  /** Restores its windows. */
  public void show() {
    runner().together(() -> step("show", program::show));
  }

  /**
   * Asks it to quit, as a user would, and waits 10 s for its end.
   *
   * @throws WaitTimeoutException if it stays, such as to ask about unsaved work
   */
  public void quit() {
    quit(TIME_TO_QUIT);
  }

  /** The same with another timeout. */
  public void quit(Duration timeout) {
    step("quit", () -> program.quit(timeout));
  }

  /** Ends it at once. Unsaved work is lost. */
  public void kill() {
    step("kill", program::kill);
  }

  /** The end of what it wrote to standard output and error; empty unless Axle launched it. */
  public String output() {
    return program.output();
  }

  /** Its exit code; empty while it runs, and unless Axle launched it. */
  public OptionalInt exitCode() {
    return program.exitCode();
  }

  /** Sets how long this application may take to answer before it counts as not responding. */
  public void setMessagingTimeout(Duration timeout) {
    program.backend().setTimeout(Desktop.checkMessagingTimeout(timeout));
  }

  private void step(String verb, Runnable body) {
    desktop.steps.run(
        verb + " " + name(),
        step -> {
          body.run();
          return true;
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof App app
        && desktop.equals(app.desktop)
        && chain.root().equals(app.chain.root());
  }

  @Override
  public int hashCode() {
    // The root and the process id change when a program shows its tree late.
    return desktop.hashCode();
  }

  @Override
  public String toString() {
    return "application " + Texts.quoteBriefly(name());
  }
}
