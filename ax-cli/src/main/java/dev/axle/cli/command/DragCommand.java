package dev.axle.cli.command;

import dev.axle.cli.support.AppCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.desktop.App;
import dev.axle.model.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Drags one element and drops it on another.")
public final class DragCommand extends AppCommand {
  @Parameters(index = "1", paramLabel = "FROM_SELECTOR", description = "What to drag.")
  private Query from = Query.any();

  @Parameters(index = "2", paramLabel = "TO_SELECTOR", description = "Where to drop it.")
  private Query to = Query.any();

  @Override
  protected int run(App app) {
    app.find(from).dragTo(app.find(to));
    return ExitCode.DONE;
  }
}
