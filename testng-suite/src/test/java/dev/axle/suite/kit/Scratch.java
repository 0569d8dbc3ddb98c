package dev.axle.suite.kit;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders under target, so that what a failing test wrote can be looked at. */
final class Scratch {
  private Scratch() {}

  static Path emptyFolder(String name) throws IOException {
    Path folder = Path.of("target", "kit", name).toAbsolutePath();
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    return Files.createDirectories(folder);
  }
}
