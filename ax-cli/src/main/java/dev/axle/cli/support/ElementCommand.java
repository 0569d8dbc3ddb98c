package dev.axle.cli.support;

import dev.axle.desktop.App;
import dev.axle.desktop.Locator;
import dev.axle.model.Query;
import picocli.CommandLine.Parameters;

/**
 * A command whose arguments start with an application and a selector. A subclass's arguments start
 * at index 2.
 */
public abstract class ElementCommand extends AppCommand {
  @Parameters(
      index = "1",
      paramLabel = "SELECTOR",
      description = "Such as 'button[title=\"Add\"]'.")
  private Query selector = Query.any();

  /** Does the command's work, or throws. */
  protected abstract void actOn(Locator target);

  @Override
  protected final int run(App app) {
    actOn(app.find(selector));
    return ExitCode.DONE;
  }
}
