package dev.axle.internal.linux.launch;

import dev.axle.internal.linux.process.Executables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Chromium and its kin expose a page from the start only with a flag; no variable does that. */
final class ChromiumFlag {
  private static final String FLAG = "--force-renderer-accessibility";
  private static final Pattern BROWSERS =
      Pattern.compile(
          "(.*/)?(chromium|chrome|google-chrome|microsoft-edge|brave|vivaldi|opera|electron)"
              + "(-(browser|stable|beta|unstable|dev))*");
  // What may stand before the program: env, its options and its assignments.
  private static final Pattern PREFIX = Pattern.compile("(.*/)?env|-.*|\\w+=.*", Pattern.DOTALL);

  private ChromiumFlag() {}

  static List<String> addTo(List<String> command, Map<String, String> environment) {
    int program = programIndex(command);
    if (command.stream().anyMatch(word -> word.startsWith(FLAG))
        || !isChromium(command.get(program), environment)) {
      return command;
    }
    List<String> flagged = new ArrayList<>(command);
    flagged.add(program + 1, FLAG);
    return flagged;
  }

  static int programIndex(List<String> command) {
    int index = 0;
    while (index < command.size() - 1 && PREFIX.matcher(command.get(index)).matches()) {
      index++;
    }
    return index;
  }

  private static boolean isChromium(String program, Map<String, String> environment) {
    return BROWSERS.matcher(program).matches()
        || Executables.find(program, environment).filter(ChromiumFlag::shipsChromium).isPresent();
  }

  /** An Electron application has this file beside its program, or beside its bin folder. */
  private static boolean shipsChromium(Path program) {
    try {
      Path real = program.toRealPath();
      return Files.exists(real.resolveSibling("chrome_100_percent.pak"))
          || Files.exists(real.resolveSibling("../chrome_100_percent.pak"));
    } catch (IOException e) {
      return false;
    }
  }
}
