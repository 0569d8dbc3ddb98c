package dev.axle.internal.linux.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.axle.model.NoSuchApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application's .desktop file, read as the Desktop Entry Specification says. */
final class DesktopEntry {
  private static final String SUFFIX = ".desktop";
  private static final int LARGEST_FILE = 1 << 20;
  private static final Pattern ESCAPE = Pattern.compile("\\\\([sntr\\\\])");
  private static final Pattern FIELD_CODE = Pattern.compile("%(.)");

  private final Path file;
  private final Map<String, String> keys;

  private DesktopEntry(Path file, Map<String, String> keys) {
    this.file = file;
    this.keys = keys;
  }

  /** The entry with that id, with or without its suffix, or at that path. */
  static Optional<DesktopEntry> find(String name, List<Map<String, String>> environments) {
    Stream<Path> candidates;
    if (name.contains("/")) {
      candidates = name.endsWith(SUFFIX) ? Stream.of(Path.of(name)) : Stream.empty();
    } else {
      String id = name.endsWith(SUFFIX) ? name : name + SUFFIX;
      // The id of kde/kate.desktop is kde-kate.desktop.
      candidates =
          dataFolders(environments)
              .flatMap(
                  folder ->
                      Stream.of(id, id.replaceFirst("-", "/"))
                          .map(relative -> Path.of(folder, "applications", relative)));
    }
    return candidates.filter(Files::isRegularFile).findFirst().map(DesktopEntry::read);
  }

  static DesktopEntry read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new DesktopEntry(file, mainGroup(new String(in.readNBytes(LARGEST_FILE), UTF_8)));
    } catch (IOException e) {
      throw new NoSuchApplicationException("Cannot read " + file + ": " + e);
    }
  }

  /** The command that opens {@code documents}, each of which stays one argument. */
  List<String> command(List<String> documents) {
    if ("true".equals(keys.get("Terminal"))) {
      throw unusable("it runs in a terminal. Launch a terminal with its command instead");
    }
    List<String> command = new ArrayList<>();
    boolean placed = false;
    for (String word : words(keys.getOrDefault("Exec", ""))) {
      if (word.matches("%[fFuU]")) {
        command.addAll(documents);
        placed = true;
      } else if (!word.matches("%[idDnNvm]")) {
        command.add(FIELD_CODE.matcher(word).replaceAll(code -> expand(code.group(1))));
      }
    }
    if (command.stream().anyMatch(word -> word.contains("\uFFFD") && !documents.contains(word))) {
      throw unusable("it is not in UTF-8. Save it in that encoding");
    }
    if (command.isEmpty()) {
      throw unusable("it has no Exec line under [Desktop Entry] in UTF-8. Add one");
    }
    if (!placed) {
      command.addAll(documents);
    }
    return command;
  }

  Optional<Path> workingFolder() {
    return Optional.ofNullable(keys.get("Path")).filter(path -> !path.isEmpty()).map(Path::of);
  }

  private static Stream<String> dataFolders(List<Map<String, String>> environments) {
    return Stream.concat(
        environments.stream()
            .map(env -> setting(env, "XDG_DATA_HOME", env.get("HOME") + "/.local/share")),
        environments.stream()
            .map(env -> setting(env, "XDG_DATA_DIRS", "/usr/local/share:/usr/share"))
            .flatMap(Splitter.on(':').omitEmptyStrings()::splitToStream));
  }

  private static String setting(Map<String, String> environment, String name, String fallback) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? fallback : value;
  }

  private static Map<String, String> mainGroup(String text) {
    Map<String, String> keys = new HashMap<>();
    boolean inMainGroup = false;
    for (String line : text.replace("\uFEFF", "").lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        inMainGroup = line.equals("[Desktop Entry]");
      } else if (inMainGroup && equals > 0) {
        keys.put(line.substring(0, equals).strip(), unescape(line.substring(equals + 1).strip()));
      }
    }
    return keys;
  }

  private static String unescape(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
  }

  // Single quotes are not in the specification, but GLib takes them and entries rely on that.
  private List<String> words(String exec) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < exec.length(); i++) {
      char next = exec.charAt(i);
      if (quote == 0 && Character.isWhitespace(next)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
        quote = quote == 0 ? next : 0;
      } else {
        boolean escapes = next == '\\' && quote != '\'' && i + 1 < exec.length();
        word.append(escapes ? exec.charAt(++i) : next);
      }
    }
    if (quote != 0) {
      throw unusable("a quote in its Exec line is not closed. Close it");
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  private String expand(String code) {
    return Matcher.quoteReplacement(
        switch (code) {
          case "%" -> "%";
          case "c" -> keys.getOrDefault("Name", "");
          case "k" -> file.toString();
          default -> "";
        });
  }

  private NoSuchApplicationException unusable(String reason) {
    return new NoSuchApplicationException("Cannot launch " + file + ": " + reason + ".");
  }
}
