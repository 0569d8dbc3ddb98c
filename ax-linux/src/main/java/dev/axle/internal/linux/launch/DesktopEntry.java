package dev.axle.internal.linux.launch;

import dev.axle.internal.linux.xdg.DataFolders;
import dev.axle.internal.linux.xdg.ExecLine;
import dev.axle.internal.linux.xdg.KeyFile;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.internal.IoFailures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An application's .desktop file, read as the Desktop Entry Specification says. */
final class DesktopEntry {
  private static final String SUFFIX = ".desktop";

  private final Path file;
  private final Map<String, String> keys;

  private DesktopEntry(Path file, Map<String, String> keys) {
    this.file = file;
    this.keys = keys;
  }

  /** The entry with that id, with or without its suffix, or at that path. */
  static Optional<DesktopEntry> find(String name, List<Map<String, String>> environments) {
    Stream<File> candidates;
    if (name.contains("/")) {
      candidates = name.endsWith(SUFFIX) ? Stream.of(new File(name)) : Stream.empty();
    } else {
      String id = name.endsWith(SUFFIX) ? name : name + SUFFIX;
      candidates =
          DataFolders.of(environments).stream()
              .flatMap(folder -> filesWithId(new File(folder, "applications"), id));
    }
    return candidates.filter(File::isFile).findFirst().map(found -> read(found.toPath()));
  }

  static DesktopEntry read(Path file) {
    try {
      return new DesktopEntry(file.toAbsolutePath(), KeyFile.read(file, "Desktop Entry"));
    } catch (IOException e) {
      throw new NoSuchApplicationException("Cannot read " + file + ": " + IoFailures.reason(e));
    }
  }

  /** The command that opens {@code documents}, each of which stays one argument. */
  List<String> command(List<String> documents) {
    if (isTrue("Terminal")) {
      throw unusable("it runs in a terminal. Launch a terminal with its command instead");
    }
    List<String> command = new FieldCodes(this, documents).expand(exec());
    if (command.isEmpty()) {
      throw unusable(
          busName().isPresent()
              ? "it has no Exec line, and no D-Bus service file names a command for it. Add either"
              : "it has no Exec line under [Desktop Entry] in UTF-8. Add one");
    }
    return command;
  }

  /** The words of its Exec line, with their field codes. There are none if it has no such line. */
  List<String> exec() {
    return ExecLine.split(text("Exec"))
        .orElseThrow(() -> unusable("a quote in its Exec line is not closed. Close it"));
  }

  /** The application's name on the session bus, if it can be started by that name. */
  Optional<String> busName() {
    String name = file.getFileName().toString();
    return Optional.of(name.substring(0, name.length() - SUFFIX.length()))
        .filter(id -> isTrue("DBusActivatable") && id.matches("[\\w-]+(\\.[\\w-]+)+"));
  }

  Optional<Path> workingFolder() {
    return Optional.of(text("Path")).filter(path -> !path.isEmpty()).map(Path::of);
  }

  Path file() {
    return file;
  }

  /** The value of a key; empty if the entry lacks it. */
  String text(String key) {
    String value = keys.getOrDefault(key, "");
    if (value.contains("\uFFFD") || value.contains("\0")) {
      throw unusable("its " + key + " line is not in UTF-8. Save it in that encoding");
    }
    return value;
  }

  NoSuchApplicationException unusable(String reason) {
    return new NoSuchApplicationException("Cannot launch " + file + ": " + reason + ".");
  }

  private boolean isTrue(String key) {
    return keys.getOrDefault(key, "").matches("true|1");
  }

  /** Each hyphen may stand for a slash: the id of kde/kate.desktop is kde-kate.desktop. */
  private static Stream<File> filesWithId(File folder, String id) {
    return Stream.concat(
        Stream.of(new File(folder, id)),
        IntStream.range(1, id.length())
            .filter(at -> id.charAt(at) == '-')
            .boxed()
            .flatMap(
                at -> {
                  File inner = new File(folder, id.substring(0, at));
                  return inner.isDirectory()
                      ? filesWithId(inner, id.substring(at + 1))
                      : Stream.empty();
                }));
  }
}
