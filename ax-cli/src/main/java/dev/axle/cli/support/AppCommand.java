package dev.axle.cli.support;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * A command whose first argument is a running application. A subclass's arguments start at index 1.
 */
public abstract class AppCommand extends AxCommand {
  @Parameters(index = "0", paramLabel = "APP", description = "An application's name or process id.")
  private String nameOrPid = "";

  @Mixin private final TimeoutOption timeoutOption = new TimeoutOption();

  /** Checks the arguments, so that a mistake is reported before any wait, and without a desktop. */
  protected void check() {}

  /** Does the command's work, and returns its {@link ExitCode}. */
  protected abstract int run(App app);

  @Override
  protected final int run() {
    check();
    try (Desktop desktop = Desktop.current()) {
      App app = timeoutOption.app(desktop, nameOrPid);
      try {
        return run(app);
      } catch (ElementGoneException | NoMatchException missing) {
        if (app.isRunning()) {
          throw missing;
        }
        throw new NoSuchApplicationException("The " + app + " ended meanwhile. Start it again.");
      }
    }
  }

  /** What an optional selector stands for: the whole application if there is none. */
  protected static Locator part(App app, @Nullable Query selector) {
    return selector == null ? app : app.find(selector);
  }
}
