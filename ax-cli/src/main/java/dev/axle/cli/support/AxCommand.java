package dev.axle.cli.support;

import dev.axle.model.Query;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;

/**
 * One command of {@code ax}. Its picocli fields may be a {@code Query}, a {@code Path}, or a {@code
 * Duration} in seconds. To fail, it throws: {@link ErrorReporter} prints the message and picks the
 * code.
 */
@Command(sortOptions = false, sortSynopsis = false, separator = " ")
public abstract class AxCommand {
  protected final StandardOutput out = new StandardOutput();

  @Option(names = "--help", usageHelp = true, hidden = true)
  private boolean help;

  /** Does the command's work, and returns its {@link ExitCode}. */
  protected abstract int run() throws Exception;

  /** A chance to change how the arguments are read. */
  protected void configure(CommandLine parser) {}

  public final CommandLine parser() {
    // These converters load the JDBC and date classes, which no command needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine parser =
        new CommandLine(this)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setInterpolateVariables(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Query.class, Query::parse)
            .registerConverter(Path.class, Arguments::path)
            .registerConverter(Duration.class, Arguments::seconds);
    configure(parser);
    return parser;
  }

  public final int execute(CommandLine parser, List<String> arguments) throws Exception {
    // As an option, -h would claim a value such as -hello.
    List<String> words = arguments.equals(List.of("-h")) ? List.of("--help") : arguments;
    // The help shows "--out FILE", and "--out=FILE" is read too.
    parser.setSeparator("=").parseArgs(words.toArray(String[]::new));
    try {
      if (help) {
        out.line(parser.setSeparator(" ").getUsageMessage(Ansi.OFF).stripTrailing());
        return ExitCode.DONE;
      }
      return run();
    } finally {
      out.flush();
    }
  }
}
