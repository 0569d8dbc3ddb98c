package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.ElementCommand;
import dev.axle.desktop.Locator;
import dev.axle.mouse.MouseButton;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Clicks an element with the real pointer.")
public final class ClickCommand extends ElementCommand {
  @Option(names = "--right", description = "With the right button.")
  private boolean right;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "2 is a double click, 3 a triple click.")
  private int count = 1;

  @Override
  protected void check() {
    checkArgument(count >= 1, "--count is 1 or more, not %s.", count);
  }

  @Override
  protected void actOn(Locator target) {
    target.click(right ? MouseButton.RIGHT : MouseButton.LEFT, count);
  }
}
