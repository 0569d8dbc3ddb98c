package dev.axle.cli.command;

import dev.axle.cli.support.ElementCommand;
import dev.axle.desktop.Locator;
import picocli.CommandLine.Command;

@Command(description = "Presses an element through accessibility, without the pointer.")
public final class PressCommand extends ElementCommand {
  @Override
  protected void actOn(Locator target) {
    target.press();
  }
}
