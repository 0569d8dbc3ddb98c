package dev.axle.cli.project;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The modules of the checkout. */
final class Modules {
  static final Path CHECKOUT = Path.of(System.getProperty("axle.checkout"));
  static final List<String> WITH_API =
      List.of(
          "ax-model",
          "ax-keyboard",
          "ax-mouse",
          "ax-swing",
          "ax-desktop",
          "kotlin-dsl",
          "testng-suite");
  static final List<String> ALL =
      Stream.concat(WITH_API.stream(), Stream.of("jni-bindings", "ax-linux", "ax-cli")).toList();

  private Modules() {}

  static Path classes(String module) {
    return CHECKOUT.resolve(module).resolve("target/classes");
  }
}
