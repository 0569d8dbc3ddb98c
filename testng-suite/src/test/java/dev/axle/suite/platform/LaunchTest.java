package dev.axle.suite.platform;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Launch;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.SampleProgram;
import dev.axle.suite.apps.SampleToolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class LaunchTest extends SharedDesktop {
  @Test
  public void anApplicationIsReadyAndFocusedWhenLaunchReturns() {
    App app = desktop.launch("galculator");

    assertThat(app.find(Role.BUTTON, "7").exists()).isTrue();
    assertThat(app.name()).isEqualTo("galculator");
    assertThat(desktop.apps()).containsExactly(app);
    assertThat(desktop.focusedApp()).contains(app);
    assertThat(app.exitCode()).isEmpty();
  }

  @Test
  public void aDesktopEntryIsLaunchedByItsIdWithADocument() throws IOException {
    Path document = Path.of(desktop.environment().get("HOME"), "a $(b) %c.txt");
    Files.writeString(document, "Inside");

    App editor = desktop.launch("org.xfce.mousepad", document.toString());

    assertThat(editor.find("text_area[value=\"Inside\"]").text()).isEqualTo("Inside");
  }

  // Chromium's switch is a flag, not a variable.
  @DataProvider
  public Object[] toolkits() {
    return SampleToolkit.selected().stream()
        .filter(toolkit -> toolkit != SampleToolkit.CHROMIUM)
        .toArray();
  }

  @Test(dataProvider = "toolkits")
  public void theEnvironmentAloneMakesAToolkitExposeItsTree(SampleToolkit toolkit) {
    try (SampleProgram rows = toolkit.program("rows", "2")) {
      ProcessBuilder builder = Machine.command(desktop.environment(), rows.commandLine());
      Process process = Machine.start(builder.redirectOutput(ProcessBuilder.Redirect.DISCARD));
      try {
        rows.awaitReady();
        desktop.app(process.pid()).find(Role.BUTTON, "Button 2").press();

        rows.log().await("Button 2 pressed");
      } finally {
        List<ProcessHandle> all =
            Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        eventually("it has ended", () -> all.stream().noneMatch(p -> Machine.isRunning(p.pid())));
      }
    }
  }

  @Test
  public void theApplicationBehindAWaitingWrapperIsFoundAndItsExitCodeKept() {
    App app = desktop.launch(wrapped("echo wrapper $$; \"$@\"; exit 5"));

    assertThat(Machine.processFile(app.pid(), "comm")).startsWith("python");
    assertThat(app.output()).contains("wrapper ").doesNotContain("wrapper " + app.pid());
    app.quit();
    assertThat(app.exitCode()).hasValue(5);
  }

  @Test
  public void anApplicationThatItsWrapperLeftBehindIsFoundAndStillHeard() {
    App app = desktop.launch(wrapped("setsid \"$@\" & echo left"));

    app.find(Role.BUTTON, "Paint").press();

    eventually("its output arrives", () -> app.output().contains("painted"));
    assertThat(app.isRunning()).isTrue();
  }

  @Test
  public void itGetsTheEnvironmentAndFolderThatWereAskedFor() {
    Launch launch = wrapped("echo \"$GREETING in $PWD\"; exec \"$@\"");

    App app =
        desktop.launch(launch.withEnvironment("GREETING", "Hi").withDirectory(Path.of("/usr")));

    assertThat(app.output()).contains("Hi in /usr");
  }

  @Test
  public void anEarlyExitIsReportedWithItsCodeAndLastOutput() {
    assertThatThrownBy(() -> desktop.launch("sh", "-c", "seq 5000; echo No licence >&2; exit 42"))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContainingAll("sh exited with code 42", "5000\n  No licence")
        .hasMessageNotContaining("4000");
  }

  @Test
  public void aProgramThatShowsNoWindowIsKilledAtTheTimeout() {
    Launch launch = Launch.of("sleep", "600").withTimeout(Duration.ofMillis(200));

    assertThatThrownBy(() -> desktop.launch(launch))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContaining("sleep showed no window within 0.2 s");
    assertThat(Machine.processesOf(desktop.environment().get("XDG_RUNTIME_DIR")))
        .noneMatch(pid -> Machine.processFile(pid, "comm").equals("sleep\n"));
  }

  @Test
  public void aWindowWithoutATreeIsExplained() {
    Launch launch = Launch.of("xev").withTimeout(Duration.ofSeconds(5));

    assertThatThrownBy(() -> desktop.launch(launch))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContaining("xev showed a window but no accessibility tree");
  }

  @Test
  public void aMissingProgramIsNamed() {
    assertThatThrownBy(() -> desktop.launch("no-such-editor"))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContainingAll("\"no-such-editor\"", "Install it");
  }

  @Test
  public void onlyTheEndOfALongOutputIsKept() {
    App app = desktop.launch(WindowsApp.named("chatty", "chatty"));

    eventually("all of it has arrived", () -> app.output().contains("last words"));
    assertThat(app.output()).hasSizeLessThan(70_000).contains("earlier bytes left out");
  }

  @Test
  public void quittingClosesEveryWindowAndEndsTheProcess() {
    App app = desktop.launch(WindowsApp.named("leaving", "second"));

    app.quit();

    assertThat(Machine.isRunning(app.pid())).isFalse();
    assertThat(app.isRunning()).isFalse();
    assertThat(app.exitCode()).hasValue(0);
    assertThat(desktop.apps()).isEmpty();
  }

  @Test
  public void anApplicationThatAsksBeforeItQuitsIsLeftToBeAnswered() {
    App app = desktop.launch(WindowsApp.named("asking", "asks"));

    assertThatThrownBy(() -> app.quit(Duration.ofMillis(500)))
        .isInstanceOf(WaitTimeoutException.class)
        .hasMessageContaining("asking did not quit within 0.5 s");
    app.find(Role.BUTTON, "OK").press();

    eventually("it has ended", () -> !app.isRunning());
    assertThat(app.exitCode()).hasValue(7);
  }

  @Test
  public void killingEndsItsDaemonsTooAndNoOtherApplication() {
    long daemon = DesktopOwner.launchWithDaemon(desktop);
    App bystander = desktop.launch(WindowsApp.named("bystander"));
    App app = desktop.app("galculator");

    app.kill();

    assertThat(Machine.isRunning(app.pid())).isFalse();
    assertThat(Machine.isRunning(daemon)).isFalse();
    assertThat(app.exitCode()).hasValue(128 + 9);
    assertThat(desktop.apps()).containsExactly(bystander);
  }

  private static Launch wrapped(String script) {
    return Launch.of(
        Stream.concat(Stream.of("sh", "-c", script, "sh"), WindowsApp.command("wrapped").stream())
            .toList());
  }
}
