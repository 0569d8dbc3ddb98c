package dev.axle.cli.record;

import static dev.axle.cli.code.CodeLanguage.JAVA;
import static dev.axle.cli.code.CodeLanguage.KOTLIN;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.axle.desktop.App;
import java.util.List;
import java.util.stream.Stream;

/** Writes a recording as the source of a script or a test. */
final class SourceGenerator {
  private static final List<String> IMPORTS =
      List.of(
          "dev.axle.desktop.App",
          "dev.axle.desktop.Desktop",
          "dev.axle.keyboard.Key",
          "dev.axle.model.Attribute",
          "dev.axle.model.Query",
          "dev.axle.model.Role",
          "dev.axle.mouse.MouseButton",
          "java.util.List",
          "java.util.Objects",
          "org.testng.annotations.Test");

  private SourceGenerator() {}

  /** The command that started an application, as far as the system knows. */
  static List<String> commandOf(App app) {
    return ProcessHandle.of(app.pid())
        .map(ProcessHandle::info)
        .flatMap(
            info ->
                info.command()
                    .map(program -> Lists.asList(program, info.arguments().orElse(new String[0]))))
        .orElse(List.of(app.name()));
  }

  /** A script for {@code ax run}, which finds the application running. */
  static String script(String appName, List<RecordedStep> steps) {
    return "val app = app("
        + KOTLIN.literal(appName)
        + ")\n\n"
        + steps.stream().map(step -> step.code(KOTLIN) + "\n").collect(joining());
  }

  /** A test that launches the application on a private desktop. */
  static String test(String className, List<String> command, List<RecordedStep> steps) {
    String body =
        """
        public class %s {
          @Test
          public void replaysTheRecording() {
            try (Desktop desktop = Desktop.startPrivate()) {
              App app = desktop.launch(%s);
        %s    }
          }
        }
        """
            .formatted(
                className,
                command.stream().map(JAVA::literal).collect(joining(", ")),
                steps.stream()
                    .map(
                        step ->
                            "      "
                                + step.code(JAVA)
                                + (step instanceof RecordedStep.Remark ? "\n" : ";\n"))
                    .collect(joining()));
    Stream<String> used =
        IMPORTS.stream().filter(name -> body.contains(name.substring(name.lastIndexOf('.') + 1)));
    return used.map(name -> "import " + name + ";\n").collect(joining()) + "\n" + body;
  }
}
