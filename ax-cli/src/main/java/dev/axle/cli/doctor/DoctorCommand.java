package dev.axle.cli.doctor;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.AppCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.OutputFile;
import dev.axle.cli.support.TimeoutOption;
import dev.axle.desktop.App;
import dev.axle.desktop.Locator;
import dev.axle.desktop.Screenshot;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.audit.Doctor;
import dev.axle.model.audit.Report;
import dev.axle.model.internal.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Finds what keeps screen-reader and keyboard users from an application.")
public final class DoctorCommand extends AppCommand {
  private static final int MARGIN = 16;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SELECTOR",
      description = "Audits only the elements that fit, and what they hold.")
  private @Nullable Query selector;

  @Option(names = "--json", description = "Prints JSON instead of text.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes a page with a screenshot.")
  private @Nullable Path page;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Lets the findings in that file pass.")
  private @Nullable Path baseline;

  @Option(
      names = "--save-baseline",
      paramLabel = "FILE",
      description = "Accepts all findings, and writes them to that file.")
  private @Nullable Path newBaseline;

  @Option(
      names = "--without",
      paramLabel = "RULE[=SELECTOR]",
      description = "Drops a rule, everywhere or for some elements.")
  private List<String> dropped = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "SELECTOR",
      description = "Drops all rules for some elements.")
  private List<Query> ignored = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "ROLE=SELECTOR",
      description = "Checks some elements as that role.")
  private List<String> roles = new ArrayList<>();

  private Doctor doctor = Doctor.standard();

  @Override
  protected void check() {
    Stream.of(page, newBaseline).filter(Objects::nonNull).forEach(OutputFile::check);
    for (String rule : dropped) {
      String[] parts = rule.split("=", 2);
      doctor =
          parts.length == 1
              ? doctor.without(rule)
              : doctor.without(parts[0], Query.parse(parts[1]));
    }
    for (Query where : ignored) {
      doctor = doctor.ignoring(where);
    }
    for (String role : roles) {
      String[] parts = role.split("=", 2);
      checkArgument(
          parts.length == 2, "--as takes ROLE=SELECTOR, such as 'button=image[title=\"Logo\"]'.");
      doctor = doctor.checking(Query.parse(parts[1]), Role.named(parts[0]));
    }
    if (baseline != null) {
      checkArgument(
          Files.isReadable(baseline) && !Files.isDirectory(baseline),
          "Cannot read the baseline %s. Write one with --save-baseline.",
          baseline);
      doctor = doctor.withBaseline(baseline);
    }
  }

  @Override
  protected int run(App app) {
    List<Element> scopes =
        part(app, selector).waitFor().all().stream().map(Locator::element).toList();
    Report report = TimeoutOption.matchingWithin(app.timeout(), () -> doctor.audit(scopes));
    if (page != null) {
      TextFiles.write(
          page,
          screenshot(app)
              .map(shot -> report.toHtml(app.name(), shot.toPng(), shot.area()))
              .orElseGet(() -> report.toHtml(app.name())));
    }
    if (newBaseline != null) {
      report.saveBaseline(newBaseline);
    }
    out.line(json ? report.toJson() : report.toString());
    return report.findings().isEmpty() || newBaseline != null ? ExitCode.DONE : ExitCode.FAILED;
  }

  /** All its windows; empty if none is on the screen, or the session allows no screenshot. */
  private static Optional<Screenshot> screenshot(App app) {
    try {
      app.activate();
      return app.get(Attribute.WINDOWS).stream()
          .map(Element::visibleFrame)
          .filter(frame -> !frame.isEmpty())
          .reduce(DoctorCommand::around)
          .map(
              all ->
                  new Rect(
                      all.x() - MARGIN,
                      all.y() - MARGIN,
                      all.width() + 2 * MARGIN,
                      all.height() + 2 * MARGIN))
          .map(app.desktop()::screenshot);
    } catch (UnsupportedException noPixels) {
      return Optional.empty();
    }
  }

  private static Rect around(Rect one, Rect other) {
    int x = Math.min(one.x(), other.x());
    int y = Math.min(one.y(), other.y());
    return new Rect(
        x,
        y,
        Math.max(one.x() + one.width(), other.x() + other.width()) - x,
        Math.max(one.y() + one.height(), other.y() + other.height()) - y);
  }
}
