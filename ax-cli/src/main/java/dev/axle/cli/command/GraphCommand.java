package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.AppCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.desktop.App;
import dev.axle.model.Query;
import dev.axle.model.graph.Dot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Prints the tree for Graphviz: ax graph APP | dot -Tsvg")
public final class GraphCommand extends AppCommand {
  @Parameters(index = "1", arity = "0..1", paramLabel = "SELECTOR", description = "Where to start.")
  private @Nullable Query selector;

  @Option(names = "--depth", paramLabel = "N", description = "How many levels to go down.")
  private int depth = Integer.MAX_VALUE;

  @Override
  protected void check() {
    checkArgument(depth >= 0, "--depth is 0 or more, not %s.", depth);
  }

  @Override
  protected int run(App app) {
    out.line(Dot.of(part(app, selector).element().snapshot(Dot.ATTRIBUTES, depth)));
    return ExitCode.DONE;
  }
}
