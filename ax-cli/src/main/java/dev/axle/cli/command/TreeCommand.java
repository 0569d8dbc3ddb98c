package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.AppCommand;
import dev.axle.cli.support.ElementDetails;
import dev.axle.cli.support.ExitCode;
import dev.axle.desktop.App;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Snapshot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Prints an application's elements, one indented line each.")
public final class TreeCommand extends AppCommand {
  @Parameters(index = "1", arity = "0..1", paramLabel = "SELECTOR", description = "Where to start.")
  private @Nullable Query selector;

  @Option(names = "--depth", paramLabel = "N", description = "How many levels to go down.")
  private int depth = Integer.MAX_VALUE;

  @Option(
      names = "--attributes",
      paramLabel = "NAME",
      split = ",",
      description =
          "What to show beside role and title, instead of value, states and frame; or all.")
  private List<String> names = List.of();

  @Option(names = "--json", description = "Prints a snapshot as JSON.")
  private boolean json;

  @Override
  protected void check() {
    checkArgument(depth >= 0, "--depth is 0 or more, not %s.", depth);
  }

  @Override
  protected int run(App app) {
    Element root = part(app, selector).element();
    Snapshot tree = root.snapshot(attributes(root), depth);
    out.line(json ? tree.toJson() : tree.toString());
    return ExitCode.DONE;
  }

  private List<Attribute<?>> attributes(Element root) {
    if (names.isEmpty()) {
      return Snapshot.DEFAULT_ATTRIBUTES;
    }
    List<Attribute<?>> attributes = new ArrayList<>(List.of(Attribute.TITLE));
    for (String name : names) {
      attributes.addAll(
          name.equals("all") ? ElementDetails.OWN_ATTRIBUTES : List.of(root.attribute(name)));
    }
    return attributes;
  }
}
