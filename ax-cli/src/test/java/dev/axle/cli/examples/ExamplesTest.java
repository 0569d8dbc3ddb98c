package dev.axle.cli.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.cli.support.Ax;
import dev.axle.cli.support.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.testng.annotations.Test;

public class ExamplesTest {
  private static final Path EXAMPLES = Workshop.CHECKOUT.resolve("examples");

  @Test
  public void theDemoPrintsItsStepsAndLeavesAScreenshot() throws IOException {
    try (Workshop workshop = Workshop.open()) {
      Result result =
          Ax.withoutDesktop()
              .in(workshop.folder())
              .with("AXLE_SCRIPT_CACHE", "cache")
              .run("run", "--private", "--steps", EXAMPLES.resolve("demo.ax.kts").toString());
      assertThat(result.done()).contains("target/demo.png");
      assertThat(result.err()).containsSubsequence("7 × 6", "real clicks", "Mousepad", "bytes");
      assertThat(ImageIO.read(workshop.folder().resolve("target/demo.png").toFile()).getWidth())
          .isEqualTo(1280);
    }
  }

  @Test
  public void theTestNgProjectPasses() throws Exception {
    try (Workshop workshop = Workshop.open()) {
      workshop.javac(Workshop.filesUnder(EXAMPLES.resolve("testng/src"), ".java"));
      String classes = "example.CalculatorTest,example.EditorTest";
      assertThat(
              workshop.java(
                  List.of(
                      "org.testng.TestNG",
                      "-parallel",
                      "methods",
                      "-threadcount",
                      "2",
                      "-testclass",
                      classes)))
          .contains("Total tests run: 4, Passes: 4");
    }
  }

  @Test
  public void theTestNgProjectAsksForThisVersionOfAxle() throws IOException {
    Matcher version =
        Pattern.compile("<version>.*</version>")
            .matcher(Files.readString(Workshop.CHECKOUT.resolve("pom.xml")));
    assertThat(version.find()).isTrue();
    assertThat(Files.readString(EXAMPLES.resolve("testng/pom.xml")))
        .containsIgnoringWhitespaces("<artifactId>testng-suite</artifactId>" + version.group());
  }

  @Test
  public void theEmbeddingComputes() throws Exception {
    try (Workshop workshop = Workshop.open()) {
      workshop.javac(Workshop.filesUnder(EXAMPLES.resolve("embedding"), ".java"));
      assertThat(workshop.java(List.of("Multiply"))).contains("galculator says 42");
    }
  }
}
