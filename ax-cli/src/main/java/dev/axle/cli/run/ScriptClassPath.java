package dev.axle.cli.run;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What scripts are compiled against: the class path of {@code ax}, less its own tools. */
record ScriptClassPath(List<Path> entries) {
  private static final Pattern TOOL =
      Pattern.compile("(kotlin-.*(-embeddable|-tools-api|-jvm-host)|jline|picocli)-.*\\.jar");

  static ScriptClassPath ofThisProcess() throws IOException {
    List<Path> entries = new ArrayList<>();
    // An empty entry means the working folder, any change in which would void the cache.
    for (String entry :
        Splitter.on(File.pathSeparator)
            .omitEmptyStrings()
            .split(System.getProperty("java.class.path"))) {
      Path path = Path.of(entry).toAbsolutePath();
      if (isWanted(path)) {
        entries.add(path);
        entries.addAll(namedByManifest(path.toRealPath()));
      }
    }
    return new ScriptClassPath(entries.stream().distinct().toList());
  }

  /** Text that changes whenever one of its files does. */
  String fingerprint() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path entry : entries) {
      try (Stream<Path> files = Files.walk(entry.toRealPath())) {
        for (Path file : files.sorted().toList()) {
          var attributes = Files.readAttributes(file, BasicFileAttributes.class);
          text.append(file).append(' ').append(attributes.size());
          text.append(' ').append(attributes.lastModifiedTime().toMillis()).append('\n');
        }
      }
    }
    return text.toString();
  }

  private static boolean isWanted(Path entry) {
    return Files.exists(entry) && !TOOL.matcher(String.valueOf(entry.getFileName())).matches();
  }

  private static List<Path> namedByManifest(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      return List.of();
    }
    try (JarFile jar = new JarFile(entry.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String names =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      return Splitter.on(' ')
          .omitEmptyStrings()
          .splitToStream(names == null ? "" : names)
          .map(name -> Path.of(entry.toUri().resolve(name)))
          .filter(ScriptClassPath::isWanted)
          .toList();
    }
  }
}
