package dev.axle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.axle.cli.support.ErrorReporter;
import dev.axle.model.Snapshot;
import dev.axle.model.audit.Doctor;
import dev.axle.model.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

@Test(groups = "once")
public class ErrorWordingTest {
  private static final Pattern INTERNALS =
      Pattern.compile("java\\.|picocli|fasterxml|Exception|Feature|Constraints|line -1");

  @DataProvider
  public Object[][] failures() {
    String huge = "q".repeat(5_000);
    return new Object[][] {
      row("Array index out of bounds: Index 3", () -> huge.split(",", -1)[3]),
      row("cannot be cast to Integer.", () -> cast(huge)),
      row("This is no number: \"x\"", () -> Integer.parseInt("x")),
      row("Unclosed group", () -> Pattern.compile("(" + huge)),
      row("/no/such: No such file", () -> Files.readString(Path.of("/no/such"))),
      row("(No such file", () -> TextFiles.read(Path.of("/no/such"))),
      row(
          "Arithmetic",
          () -> CompletableFuture.supplyAsync(() -> Math.floorDiv(1, huge.indexOf('q'))).get()),
      row("no note", () -> Snapshot.fromJson("{\"root\": {\"notes\": [\"x\"]}}")),
      row("\"NaN\" is out of place", () -> Snapshot.fromJson("{\"a\": NaN}")),
      row("nests too deeply", () -> readBaseline("[".repeat(3_000))),
      row("more follows", () -> readBaseline("{} {}")),
      row("line 2: this is not JSON: \"}\"", () -> readBaseline("{\"a\":\n[1}")),
      row("Unmatched argument", () -> Subcommand.named("apps").create().parser().parseArgs(huge)),
    };
  }

  @Test(dataProvider = "failures")
  public void anErrorIsBriefAndNamesNoClass(String words, ThrowingCallable failing) {
    assertThat(ErrorReporter.explain(catchThrowable(failing)))
        .contains(words)
        .doesNotContainPattern(INTERNALS)
        .hasSizeLessThan(500);
  }

  private static Object[] row(String words, Callable<?> failing) {
    return new Object[] {words, (ThrowingCallable) failing::call};
  }

  private static Integer cast(Object value) {
    return (Integer) value;
  }

  private static Doctor readBaseline(String json) throws IOException {
    Path file = Files.createTempFile("baseline", ".json");
    try {
      return Doctor.standard().withBaseline(Files.writeString(file, json));
    } finally {
      Files.delete(file);
    }
  }
}
