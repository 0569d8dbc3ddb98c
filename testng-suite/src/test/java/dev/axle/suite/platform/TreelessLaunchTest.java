package dev.axle.suite.platform;

import static dev.axle.suite.platform.Machine.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Launch;
import dev.axle.model.Attribute;
import dev.axle.model.NoMatchException;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.AppLog;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** Launching programs that have no window or no tree. */
@Test(groups = "once")
public class TreelessLaunchTest extends SharedDesktop {
  private static final String SCRIPT =
      Path.of(System.getProperty("axle.checkout", ".."))
          .resolve("testng-suite/src/test/apps/treeless/slow_start.py")
          .toAbsolutePath()
          .toString();

  @Test
  public void aWindowWithoutATreeTakesKeysAndGivesItsPicture() {
    App app = desktop.launch(slowStart("plain").withOptionalTree());
    eventually("it has started", () -> app.output().contains("started " + app.pid()));
    desktop.launch(WindowsApp.named("bystander"));
    app.type("Hello\n");
    eventually("it has the text", () -> app.output().contains("got Hello"));
    assertThat(app.screenshot().area())
        .isEqualTo(app.element().get(Attribute.MAIN_WINDOW).get(Attribute.FRAME));
    assertThat(app.element().children()).isEmpty();
    assertThatThrownBy(() -> app.find(Role.TEXT_FIELD).withTimeout(Duration.ZERO).element())
        .isInstanceOf(NoMatchException.class)
        .hasMessageContaining("no accessibility tree");
    app.quit();
    assertThat(app.exitCode()).hasValue(0);
  }

  @Test
  public void aTreeThatComesLaterIsFound() {
    App app = desktop.launch(slowStart("none").withOptionalTree());
    eventually("it has started", () -> app.output().contains("started"));
    assertThat(app.find(Role.TEXT_FIELD).exists()).isFalse();
    openRealWindow(app.pid());
    app.find(Role.TEXT_FIELD).withTimeout(AppLog.PATIENCE).type("late\n");
    eventually("it has the text", () -> app.output().contains("got late"));
    assertThat(app.toolkit()).isEqualTo("GTK 3");
    assertThat(desktop.apps()).containsExactly(app);
    app.kill();
    assertThat(app.exitCode()).hasValue(128 + 9);
  }

  @Test
  public void aProgramWithoutAWindowGetsNoKeysAndQuitsWithItsChildren() {
    App app = desktop.launch(Launch.of("sh", "-c", "sleep 600 & echo $!; wait").withOptionalTree());
    eventually("it has started", () -> app.output().endsWith("\n"));
    assertThat(app.isRunning()).isTrue();
    assertThat(app.exitCode()).isEmpty();
    assertThatThrownBy(() -> app.withTimeout(Duration.ofMillis(100)).type("x"))
        .isInstanceOf(WaitTimeoutException.class)
        .hasMessageContaining("sh has no window");
    app.quit();
    assertThat(app.isRunning()).isFalse();
    assertThat(Machine.isRunning(Long.parseLong(app.output().strip()))).isFalse();
  }

  @Test
  public void aProgramThatEndsAtOnceKeepsItsOutputAndExitCode() {
    App app = desktop.launch(Launch.of("sh", "-c", "echo Done; exit 3").withOptionalTree());
    eventually("it has ended", () -> !app.isRunning());
    assertThat(app.output()).isEqualTo("Done\n");
    assertThat(app.exitCode()).hasValue(3);
  }

  @Test
  public void theErrorForNoWindowNamesTheOption() {
    Launch launch = Launch.of("sleep", "600").withTimeout(Duration.ofMillis(100));
    assertThatThrownBy(() -> desktop.launch(launch)).hasMessageContaining("withOptionalTree()");
  }

  @Test
  public void anIdleWindowWithoutATreeIsReportedEarlyWhileStartingProgramsKeepTheirTime() {
    List<CompletableFuture<App>> starting =
        Stream.of("splash", "undecorated", "busy")
            .map(
                kind ->
                    CompletableFuture.supplyAsync(
                        () -> desktop.launch(slowStart(kind).withTimeout(Duration.ofMinutes(3))),
                        task -> new Thread(task).start()))
            .toList();
    eventually("all show a window", () -> windowsOf("splash|undecorated|busy") == 3);
    assertThatThrownBy(() -> desktop.launch(slowStart("plain")))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContainingAll("no accessibility tree while it was idle", "withOptionalTree()");
    assertThat(starting).noneMatch(CompletableFuture::isDone);
    Machine.processesOf(desktop.environment().get("XDG_RUNTIME_DIR")).stream()
        .filter(pid -> Machine.processFile(pid, "cmdline").contains(SCRIPT))
        .forEach(this::openRealWindow);
    assertThat(starting).allMatch(launch -> launch.join().find(Role.TEXT_FIELD).exists());
  }

  private long windowsOf(String titles) {
    return run("xdotool search --onlyvisible --name '^(" + titles + ")$' || true").lines().count();
  }

  private void openRealWindow(long pid) {
    assertThat(run("kill -USR1 " + pid)).isEmpty();
  }

  private String run(String script) {
    return Machine.run(desktop.environment(), "sh", "-c", script).output();
  }

  private static Launch slowStart(String kind) {
    return Launch.of("/usr/bin/python3", SCRIPT, kind);
  }
}
