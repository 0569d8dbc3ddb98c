package dev.axle.internal.linux.launch;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.internal.linux.process.Executables;
import dev.axle.internal.linux.toolkit.Toolkits;
import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.internal.backend.LaunchRequest;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The exact command, environment and folder with which a launch request is run.
 *
 * @param activation what to ask of the command once it runs, if it only starts a service
 */
record LaunchCommand(
    List<String> command,
    Map<String, String> environment,
    @Nullable Path folder,
    @Nullable BusActivation activation) {
  // What may stand before the program: env, its options and its assignments.
  private static final Pattern PREFIX = Pattern.compile("(.*/)?env|-.*|\\w+=.*", Pattern.DOTALL);
  private static final Pattern TAKES_A_VALUE = Pattern.compile("-i?[uCa]|--(unset|chdir|argv0)");

  static LaunchCommand of(LaunchRequest request, Map<String, String> desktops) {
    List<String> command = request.command();
    checkArgument(
        !command.isEmpty() && !command.get(0).isBlank(), "Name a program or a .desktop id.");
    command.forEach(LaunchCommand::checkPassable);
    request.environment().values().forEach(LaunchCommand::checkPassable);
    Map<String, String> environment = ToolkitEnvironment.addTo(desktops);
    environment.putAll(request.environment());
    environment = ToolkitEnvironment.extendUserVariables(environment);
    Path folder = request.directory();
    BusActivation activation = null;

    String name = command.get(0);
    if (name.endsWith(".desktop") || find(name, folder, environment).isEmpty()) {
      // The user's own entries count on a private desktop too.
      List<Map<String, String>> environments = List.of(environment, System.getenv());
      DesktopEntry entry = DesktopEntry.find(name, environments).orElseThrow(() -> notFound(name));
      List<String> arguments = command.subList(1, command.size());
      if (folder == null && entry.workingFolder().isPresent()) {
        folder = entry.workingFolder().get();
        arguments = arguments.stream().map(LaunchCommand::fromAnyFolder).toList();
      }
      activation = BusActivation.of(entry, arguments, environments).orElse(null);
      command = activation != null ? activation.service() : entry.command(arguments);
      command.forEach(LaunchCommand::checkPassable);
    }
    if (folder != null) {
      checkArgument(Files.isDirectory(folder), "There is no folder %s to run in.", folder);
    }
    List<String> resolved = new ArrayList<>(command);
    String program = command.get(0);
    resolved.set(
        0, find(program, folder, environment).orElseThrow(() -> notFound(program)).toString());
    environment =
        ToolkitEnvironment.forProgram(
            resolved.subList(programIndex(resolved), resolved.size()), environment);
    if (isSandboxed(resolved, folder, environment)) {
      environment = ToolkitEnvironment.forSandbox(environment);
    }
    return new LaunchCommand(
        withToolkitArguments(resolved, environment), environment, folder, activation);
  }

  /** The program's name, for messages. Arguments are left out, since one may be a password. */
  String name() {
    int index = programIndex(command);
    String program = command.get(index);
    return index == executableIndex(command)
        ? program.substring(program.lastIndexOf('/') + 1)
        : program;
  }

  /** The index of the word that names the application: a program, or the id of a Flatpak. */
  static int programIndex(List<String> command) {
    return FlatpakCommand.applicationIndex(command, executableIndex(command));
  }

  /** The caller means a file in its own folder, and knows nothing of the entry's. */
  private static String fromAnyFolder(String argument) {
    File file = new File(argument);
    return !argument.isEmpty() && file.exists() ? file.getAbsolutePath() : argument;
  }

  private static boolean isSandboxed(
      List<String> command, @Nullable Path folder, Map<String, String> environment) {
    int executable = executableIndex(command);
    return programIndex(command) != executable
        || find(command.get(executable), folder, environment)
            .filter(FlatpakCommand::isWrapper)
            .isPresent();
  }

  private static List<String> withToolkitArguments(
      List<String> command, Map<String, String> environment) {
    int program = programIndex(command);
    List<String> arguments = command.subList(program + 1, command.size());
    List<String> whole = new ArrayList<>(command.subList(0, program + 1));
    for (LaunchQuirks quirks : Toolkits.LAUNCH_QUIRKS) {
      whole.addAll(quirks.extraArguments(command.get(program), arguments, environment));
    }
    whole.addAll(arguments);
    return whole;
  }

  private static int executableIndex(List<String> command) {
    int index = 0;
    while (index < command.size() - 1 && PREFIX.matcher(command.get(index)).matches()) {
      index += TAKES_A_VALUE.matcher(command.get(index)).matches() ? 2 : 1;
    }
    return Math.min(index, command.size() - 1);
  }

  /** The JVM would pass "?" for each character that its locale lacks. */
  private static void checkPassable(String word) {
    checkArgument(!word.contains("\0"), "A command or its environment cannot hold a NUL.");
    Charset charset =
        Runtime.version().feature() == 17
            ? Charset.defaultCharset()
            : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    checkArgument(
        charset.newEncoder().canEncode(word),
        "The command or its environment holds a character that this JVM cannot pass on in %s."
            + " Start the JVM with LC_ALL=C.UTF-8.",
        charset);
  }

  private static Optional<Path> find(
      String name, @Nullable Path folder, Map<String, String> environment) {
    boolean relative = folder != null && name.contains("/") && !name.startsWith("/");
    return Executables.find(relative ? folder + "/" + name : name, environment);
  }

  private static NoSuchApplicationException notFound(String name) {
    String cure =
        name.contains(" ")
            ? "No shell reads the command, so give the program and each argument separately."
            : name.contains("/")
                ? "Check the path, and that the file is executable."
                : "Install it, or give its path.";
    return new NoSuchApplicationException(
        "There is no program or desktop entry \"" + name + "\". " + cure);
  }
}
