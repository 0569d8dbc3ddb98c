package dev.axle.cli.run;

import dev.axle.model.internal.TextFiles;
import java.nio.file.Path;

/** A script's source, with line feeds for line ends and no byte-order mark. */
record ScriptSource(Path file, String text) {
  private static final String EXTENSION = ".ax.kts";

  static ScriptSource read(Path file) {
    return new ScriptSource(file, TextFiles.readInput(file));
  }

  /** The compiler wants the extension, which a script that is run as a program may lack. */
  String compilerName() {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(EXTENSION) ? name : name + EXTENSION;
  }

  /** Counted from 1; empty past the end. */
  String line(int number) {
    return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
  }
}
