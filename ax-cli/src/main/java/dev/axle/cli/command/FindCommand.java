package dev.axle.cli.command;

import dev.axle.cli.support.ElementCommand;
import dev.axle.cli.support.ElementDetails;
import dev.axle.cli.support.JsonLine;
import dev.axle.desktop.Locator;
import dev.axle.model.Element;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Prints the element that fits a selector.")
public final class FindCommand extends ElementCommand {
  @Option(names = "--all", description = "Prints every match, one per line.")
  private boolean all;

  @Option(
      names = "--json",
      description = "One JSON object per line, with every attribute, action and relation.")
  private boolean json;

  @Override
  protected void actOn(Locator target) {
    for (Element match : all ? all(target) : List.of(target.element())) {
      out.line(json ? JsonLine.of(ElementDetails.of(match)) : match.toString());
      if (!out.flush()) {
        return;
      }
    }
  }

  private static List<Element> all(Locator target) {
    List<Locator> matches = target.all();
    if (matches.isEmpty()) {
      matches = target.waitFor().all();
    }
    return matches.stream().flatMap(match -> match.elementNow().stream()).toList();
  }
}
