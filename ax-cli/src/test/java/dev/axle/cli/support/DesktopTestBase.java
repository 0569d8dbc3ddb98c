package dev.axle.cli.support;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;

/** A test class that shares one private desktop, a scratch folder, and an {@code ax} in both. */
public abstract class DesktopTestBase {
  /** The title of a button in {@link #launchOdd}'s application. */
  public static final String ODD_TITLE =
      "\u001b[31m\u009b<img src=x onerror=\"document.title=1\">&amp; ${x}\\N\\u0022\"\n\u202eend";

  /** For --timeout, where only a failing test waits. */
  protected static final String PATIENCE = String.valueOf(AppLog.PATIENCE.toSeconds());

  protected Desktop desktop;
  protected Path folder;
  protected Ax ax;
  private final List<TestApp> launched = new ArrayList<>();

  protected DesktopOptions options() {
    return DesktopOptions.defaults();
  }

  @BeforeClass(alwaysRun = true)
  public void startDesktop() throws IOException {
    folder = Files.createTempDirectory("ax-test");
    desktop = Desktop.startPrivate(options());
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
    ax = Ax.on(desktop.environment()).in(folder);
  }

  @AfterClass(alwaysRun = true)
  public void closeDesktop() throws IOException {
    try (Desktop closing = desktop) {
      launched.forEach(TestApp::close);
    }
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** The sampler, which is named "sampler", for the life of the class. */
  protected TestApp launchSampler() {
    return keep(SampleToolkit.GTK3.launch(desktop, "sampler"));
  }

  /** The application of odd texts, which is named "odd", for the life of the class. */
  protected TestApp launchOdd() {
    Path script = Path.of(System.getProperty("axle.checkout", ".."), "ax-cli/src/test/apps/odd.py");
    return keep(
        TestApp.launch(
            desktop, SampleToolkit.GTK3, SampleToolkit.GTK3.script(script.toAbsolutePath())));
  }

  private TestApp keep(TestApp app) {
    launched.add(app);
    return app;
  }
}
