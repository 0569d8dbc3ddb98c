package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.AppCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.OutputFile;
import dev.axle.desktop.App;
import dev.axle.model.Query;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Saves a picture of the main window, or of an element.")
public final class ScreenshotCommand extends AppCommand {
  @Parameters(index = "1", arity = "0..1", paramLabel = "SELECTOR", description = "What to show.")
  private @Nullable Query selector;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The PNG file to write.")
  private Path file = Path.of("");

  @Option(names = "--desktop", description = "Shows the whole screen.")
  private boolean wholeScreen;

  @Override
  protected void check() {
    checkArgument(
        selector == null || !wholeScreen, "Give either a SELECTOR or --desktop, not both.");
    OutputFile.check(file);
  }

  @Override
  protected int run(App app) {
    (wholeScreen ? app.desktop().screenshot() : part(app, selector).screenshot()).save(file);
    return ExitCode.DONE;
  }
}
