package dev.axle.cli.command;

import dev.axle.cli.support.ElementCommand;
import dev.axle.desktop.Locator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Waits until an element is there, or until it has gone.")
public final class WaitCommand extends ElementCommand {
  @Option(names = "--gone", description = "Waits until no element fits.")
  private boolean gone;

  @Override
  protected void actOn(Locator target) {
    if (gone) {
      target.waitUntilGone();
    } else {
      target.waitFor();
    }
  }
}
