package dev.axle.cli.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A scratch folder in which to compile and run code against Axle, as a user's build would. */
record Workshop(Path folder) implements AutoCloseable {
  static final Path CHECKOUT = Path.of(System.getProperty("axle.checkout", ".."));
  static final String CLASS_PATH = System.getProperty("java.class.path");

  static Workshop open() throws IOException {
    return new Workshop(Files.createTempDirectory("axle-workshop"));
  }

  static List<Path> filesUnder(Path root, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  /** Compiles into the folder, and asserts that it worked. */
  void javac(List<Path> sources) {
    Stream<String> options =
        Stream.of(
            "-proc:none",
            "-nowarn",
            "-encoding",
            "UTF-8",
            "-cp",
            CLASS_PATH,
            "-d",
            folder.toString());
    String[] arguments =
        Stream.concat(options, sources.stream().map(Path::toString)).toArray(String[]::new);
    StringWriter said = new StringWriter();
    var writer = new PrintWriter(said, true);
    int code = ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments);
    assertThat(code).withFailMessage(said::toString).isZero();
  }

  /**
   * Runs a JVM with the folder on its class path, asserts exit code 0, and gives all its output.
   */
  String java(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", folder + File.pathSeparator + CLASS_PATH));
    command.addAll(arguments);
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), UTF_8);
      assertThat(ended && process.exitValue() == 0).withFailMessage(() -> output).isTrue();
      return output;
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
