package dev.axle.cli;

import static java.util.Objects.requireNonNullElse;

import dev.axle.cli.support.Arguments;
import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ErrorReporter;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.StandardOutput;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;

/** The {@code ax} command. */
@Command(
    name = "ax",
    description = "Drives desktop applications through their accessibility tree.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nAPP is a name, in any letter case, or a process id.",
      "A SELECTOR is like button[title=\"Add\"]. `ax COMMAND --help` tells more.",
      "%nExit codes: 0 done; 1 no match, a failed expectation or findings; 2 bad usage",
      "or syntax; 3 no desktop, no such application, or it does not respond."
    })
public final class Main extends AxCommand {
  @Option(names = "--version", description = "Prints the version.")
  private boolean version;

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    int code;
    try {
      code = execute(Arguments.decode(arguments));
    } catch (Exception | Error failure) {
      code = ErrorReporter.report(failure);
    }
    System.exit(code);
  }

  private static int execute(List<String> arguments) throws Exception {
    if (arguments.isEmpty()) {
      StandardOutput.error(overview().getUsageMessage(Ansi.OFF).stripTrailing());
      return ExitCode.USAGE;
    }
    String first = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    if (first.equals("help")) {
      return execute(rest.isEmpty() ? List.of("--help") : List.of(rest.get(0), "--help"));
    }
    if (first.startsWith("-")) {
      return dispatch(overview(), arguments);
    }
    // Reading a command's annotations takes time, so only the one that is asked for is built.
    Subcommand subcommand = Subcommand.named(first);
    return dispatch(subcommand.create().parser().setCommandName("ax " + subcommand), rest);
  }

  private static int dispatch(CommandLine parser, List<String> arguments) throws Exception {
    AxCommand command = parser.getCommand();
    return command.execute(parser, arguments);
  }

  static CommandLine overview() {
    CommandLine parser = new Main().parser();
    for (Subcommand subcommand : Subcommand.values()) {
      parser.addSubcommand(subcommand.toString(), subcommand.create().parser());
    }
    return parser;
  }

  @Override
  protected int run() {
    if (!version) {
      throw new IllegalArgumentException("Name a command first. `ax --help` lists them.");
    }
    out.line(
        "ax "
            + requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    return ExitCode.DONE;
  }
}
