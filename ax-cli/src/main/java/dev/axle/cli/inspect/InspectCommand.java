package dev.axle.cli.inspect;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.code.CodeLanguage;
import dev.axle.cli.snapshot.AppSnapshot;
import dev.axle.cli.snapshot.SnapshotElement;
import dev.axle.cli.support.AxCommand;
import dev.axle.cli.support.ElementDetails;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.OutputFile;
import dev.axle.cli.support.StandardOutput;
import dev.axle.cli.support.TimeoutOption;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.model.Element;
import dev.axle.model.NoMatchException;
import dev.axle.model.Point;
import dev.axle.model.internal.TextFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a page with an application's picture, tree and selectors.")
public final class InspectCommand extends AxCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "APP",
      description = "A name or process id. With --pick it may be left out.")
  private @Nullable String nameOrPid;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Where to write; else standard output, or ax-inspect.html if that is a terminal.")
  private @Nullable Path file;

  @Option(names = "--pick", description = "Prints the element under the pointer instead.")
  private boolean pick;

  @Option(
      names = "--delay",
      paramLabel = "SECONDS",
      description = "Gives you time to point, or to open a menu.")
  private Duration delay = Duration.ZERO;

  @Mixin private final TimeoutOption timeoutOption = new TimeoutOption();

  @Override
  protected int run() throws InterruptedException {
    checkArgument(
        pick || nameOrPid != null, "Name an application, or use --pick. `ax apps` lists them.");
    checkArgument(!pick || file == null, "--pick prints text and writes no page. Leave out --out.");
    if (!pick && file == null && StandardOutput.isTerminal(1)) {
      file = Path.of("ax-inspect.html");
    }
    if (file != null) {
      OutputFile.check(file);
    }
    try (Desktop desktop = Desktop.current()) {
      Optional<App> app =
          Optional.ofNullable(nameOrPid).map(name -> timeoutOption.app(desktop, name));
      TimeUnit.NANOSECONDS.sleep(delay.toNanos());
      if (pick) {
        printPick(desktop, app);
      } else {
        write(InspectorPage.of(app.orElseThrow()));
      }
    }
    return ExitCode.DONE;
  }

  private void write(String page) {
    if (file == null) {
      out.line(page.stripTrailing());
    } else {
      TextFiles.write(file, page);
      out.line(file.toString());
    }
  }

  private void printPick(Desktop desktop, Optional<App> app) {
    Point pointer = desktop.mouse().position();
    Element element =
        desktop
            .elementAt(pointer)
            .filter(hit -> app.isEmpty() || hit.pid() == app.get().pid())
            .orElseThrow(
                () ->
                    new NoMatchException(
                        "The pointer, at %s, is over no element%s. `--delay 3` gives you time to point at one."
                            .formatted(pointer, app.map(named -> " of " + named).orElse(""))));
    AppSnapshot snapshot = AppSnapshot.of(element.application(), List.of());
    // A toolkit may hit-test to an element that it does not list.
    SnapshotElement inspected =
        snapshot
            .find(element)
            .or(() -> snapshot.at(pointer))
            .orElseThrow(
                () -> new NoMatchException("The element under the pointer has gone. Try again."));
    out.line(ElementDetails.show(inspected.element()));
    inspected.selector().ifPresent(selector -> out.line("Selector: " + selector));
    out.line("Kotlin: " + inspected.code(CodeLanguage.KOTLIN));
    out.line("Java: " + inspected.code(CodeLanguage.JAVA));
    ElementDetails.lines(inspected.element()).forEach(out::line);
  }
}
