package dev.axle.suite.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.ParameterizedAttribute;
import dev.axle.suite.apps.SampleToolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** Keeps docs/toolkits.md true to the suite. {@code -Daxle.rewrite=true} rewrites its tables. */
public class ToolkitsPageTest {
  private static final Path PAGE = Path.of(System.getProperty("axle.checkout"), "docs/toolkits.md");
  private static final String MARK = "<!-- ToolkitsPageTest writes the rest of this page. -->\n";
  private static final List<SampleToolkit> COLUMNS = List.of(SampleToolkit.values());

  @Test
  void thePageShowsWhatTheSuiteChecks() throws IOException {
    String page = Files.readString(PAGE);
    assertThat(page).contains(MARK);
    String wanted = page.substring(0, page.indexOf(MARK)) + MARK + tables();
    if (Boolean.getBoolean("axle.rewrite")) {
      Files.writeString(PAGE, wanted);
    }
    assertThat(Files.readString(PAGE))
        .as("the page; -Daxle.rewrite=true mends it")
        .isEqualTo(wanted);
  }

  @Test
  void atLeastNineCellsInTenWork() {
    assertThat(workingCells()).isGreaterThanOrEqualTo(allCells() * 9 / 10);
  }

  @Test
  void eachGapNamesACheckAndEachCheckHasItsOwnName() {
    List<String> features = ContractCheck.all().stream().map(ContractCheck::feature).toList();
    assertThat(features)
        .doesNotHaveDuplicates()
        .containsAll(Gap.ALL.stream().flatMap(gap -> gap.features().stream()).toList())
        .containsAll(ParameterizedAttribute.values().stream().map(term -> term.name()).toList());
  }

  private static long allCells() {
    return (long) ContractCheck.all().size() * COLUMNS.size();
  }

  private static long workingCells() {
    return ContractCheck.all().stream()
        .flatMap(check -> COLUMNS.stream().map(toolkit -> Gap.of(toolkit, check.feature())))
        .filter(gap -> gap.isEmpty())
        .count();
  }

  private static String tables() {
    StringBuilder text = new StringBuilder();
    text.append(
        "\n## What is unsupported\n\n%s of the %s cells below work. The others:\n\n"
            .formatted(workingCells(), allCells()));
    text.append("| Features | Toolkits | Why |\n|---|---|---|\n");
    for (Gap gap : Gap.ALL) {
      text.append(
          row(
              Stream.of(
                  String.join(", ", gap.features()),
                  gap.toolkits().stream().map(SampleToolkit::title).collect(joining(", ")),
                  gap.reason())));
    }
    for (ContractCheck.Section section : ContractCheck.Section.values()) {
      text.append("\n## ").append(section.title).append("\n\n");
      text.append(
          row(Stream.concat(Stream.of("Feature"), COLUMNS.stream().map(SampleToolkit::title))));
      text.append("|---".repeat(COLUMNS.size() + 1)).append("|\n");
      for (ContractCheck check : section.checks()) {
        Stream<String> cells =
            COLUMNS.stream()
                .map(toolkit -> Gap.of(toolkit, check.feature()).isEmpty() ? "yes" : "unsupported");
        text.append(row(Stream.concat(Stream.of(check.feature()), cells)));
      }
    }
    return text.toString();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |\n"));
  }
}
