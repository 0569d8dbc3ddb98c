package dev.axle.internal.linux.process;

import com.google.common.base.Splitter;
import dev.axle.model.NoDesktopException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Finds programs as a shell with a given environment would. */
public final class Executables {
  private Executables() {}

  /** The executable file that {@code name} stands for; a name with a slash is a path. */
  public static Optional<Path> find(String name, Map<String, String> environment) {
    try {
      if (name.contains("/")) {
        return Optional.of(Path.of(name).toAbsolutePath()).filter(Executables::isProgram);
      }
      return Splitter.on(':')
          .splitToStream(environment.getOrDefault("PATH", "/usr/local/bin:/usr/bin:/bin"))
          .map(folder -> Path.of(folder, name).toAbsolutePath())
          .filter(Executables::isProgram)
          .findFirst();
    } catch (InvalidPathException notAFileName) {
      return Optional.empty();
    }
  }

  /** The path of a program that Axle itself needs, or a failure that says how to get it. */
  public static String require(String name, String debianPackage, Map<String, String> environment) {
    return find(name, environment)
        .orElseThrow(
            () ->
                new NoDesktopException(
                    "The program "
                        + name
                        + " is not on the PATH. Install it; on Debian or Ubuntu: apt-get install "
                        + debianPackage))
        .toString();
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
