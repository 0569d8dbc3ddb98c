package dev.axle.internal.linux.session;

import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.IoFailures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a private desktop keeps its folders and its sockets. */
record PrivateFiles(int id, Path root) {
  // A socket's path holds 107 bytes, and applications put theirs deep inside these folders.
  private static final Pattern FIT_FOR_SOCKETS = Pattern.compile("/[\\w./-]{0,30}");

  /** Chooses random names, and creates nothing. */
  static PrivateFiles choose() {
    String temporary = System.getProperty("java.io.tmpdir");
    Path parent = Path.of(FIT_FOR_SOCKETS.matcher(temporary).matches() ? temporary : "/tmp");
    int id = ProcessSupervisor.newId();
    return new PrivateFiles(id, parent.resolve("axle-" + id));
  }

  /** What to remove at the end of a desktop with that display. */
  List<Path> all(PrivateDisplay display) {
    return Stream.concat(Stream.of(root), display.filesOutside().stream()).toList();
  }

  /** The fresh folders, by the variables that name them. */
  Map<String, Path> folders() {
    return Map.of(
        "HOME", root.resolve("home"),
        "XDG_CONFIG_HOME", root.resolve("home/.config"),
        "XDG_CACHE_HOME", root.resolve("home/.cache"),
        "XDG_DATA_HOME", root.resolve("home/.local/share"),
        "XDG_STATE_HOME", root.resolve("home/.local/state"),
        "XDG_RUNTIME_DIR", root.resolve("run"),
        "TMPDIR", root.resolve("tmp"));
  }

  Path busSocket() {
    return root.resolve("run/bus");
  }

  void create(PrivateDisplay display) {
    var ownerOnly =
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
    try {
      Files.createDirectory(root, ownerOnly);
      for (Path folder : folders().values()) {
        Files.createDirectories(folder, ownerOnly);
      }
      display.writeFiles();
    } catch (IOException e) {
      throw new NoDesktopException(
          "Cannot create the private desktop's files in "
              + root
              + " ("
              + IoFailures.reason(e)
              + "). Make room there, or name another folder with -Djava.io.tmpdir.");
    }
  }
}
