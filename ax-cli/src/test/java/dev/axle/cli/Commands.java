package dev.axle.cli;

import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, flags and arguments of ax, in the form of an API dump. */
public final class Commands {
  private Commands() {}

  public static String dump() {
    StringBuilder dump = new StringBuilder();
    append(Main.overview(), dump);
    return dump.toString();
  }

  private static void append(CommandLine command, StringBuilder dump) {
    CommandSpec spec = command.getCommandSpec();
    TreeSet<String> lines = new TreeSet<>();
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        lines.add(name + " takes " + option.arity());
      }
    }
    spec.positionalParameters()
        .forEach(
            argument -> lines.add("argument " + argument.index() + " takes " + argument.arity()));
    dump.append(spec.qualifiedName()).append(" {\n");
    lines.forEach(line -> dump.append('\t').append(line).append('\n'));
    dump.append("}\n\n");
    command.getSubcommands().values().forEach(subcommand -> append(subcommand, dump));
  }
}
