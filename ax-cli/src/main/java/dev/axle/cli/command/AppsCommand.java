package dev.axle.cli.command;

import com.google.common.collect.ImmutableMap;
import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.JsonLine;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.model.internal.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Lists the running applications: process id, a tab, and name.")
public final class AppsCommand extends AxCommand {
  @Option(names = "--json", description = "One JSON object per line.")
  private boolean json;

  @Override
  protected int run() {
    try (Desktop desktop = Desktop.current()) {
      for (App app : desktop.apps()) {
        out.line(
            json
                ? JsonLine.of(ImmutableMap.of("pid", app.pid(), "name", app.name()))
                : app.pid() + "\t" + Texts.escapeControls(app.name()));
      }
    }
    return ExitCode.DONE;
  }
}
