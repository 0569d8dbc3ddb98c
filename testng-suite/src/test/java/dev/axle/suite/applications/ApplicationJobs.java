package dev.axle.suite.applications;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.axle.desktop.Desktop;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SuiteDesktops;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;

/**
 * Whole jobs on Debian 13's applications, each on a new desktop. Only {@code scripts/test
 * --applications} runs them: their classes end in Jobs, not in Test.
 */
abstract class ApplicationJobs {
  Desktop desktop;

  /** An empty folder for the job's documents. */
  Path folder;

  @BeforeMethod
  final void startDesktop() throws IOException {
    folder = Files.createTempDirectory("axle-job");
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
  }

  @AfterMethod(alwaysRun = true)
  final void closeDesktop() throws IOException {
    desktop.close();
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** Waits until the file is there and holds the text. */
  static void awaitText(Path file, String text) {
    Machine.eventually(file + " holds " + text, () -> read(file).contains(text));
  }

  /** Waits until GSettings prints this value for the key. */
  final void awaitSetting(String schema, String key, String value) {
    Machine.eventually(
        schema + " " + key + " is " + value,
        () -> output("gsettings", "get", schema, key).equals(value));
  }

  /** Runs a command on the job's desktop, and gives what it printed. */
  final String output(String... command) {
    return Machine.run(desktop.environment(), command).output().strip();
  }

  /** A file under the desktop's XDG_CONFIG_HOME, where KDE's applications keep their settings. */
  final Path configFile(String name) {
    return Path.of(desktop.environment().get("XDG_CONFIG_HOME"), name);
  }

  private static String read(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
