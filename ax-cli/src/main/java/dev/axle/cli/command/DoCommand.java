package dev.axle.cli.command;

import dev.axle.cli.support.ElementCommand;
import dev.axle.desktop.Locator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Performs any accessibility action.")
public final class DoCommand extends ElementCommand {
  @Parameters(index = "2", paramLabel = "ACTION", description = "Such as increment or show_menu.")
  private String action = "";

  @Override
  protected void actOn(Locator target) {
    target.perform(target.element().action(action));
  }
}
