package dev.axle.suite.swing;

import static dev.axle.desktop.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.swing.SwingElements;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.tools.ToolProvider;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Runs examples/chart. */
public class ChartExampleTest {
  private Path classes;

  @BeforeClass
  void compile() throws IOException {
    classes = Files.createTempDirectory("axle-chart");
    String source = System.getProperty("axle.checkout") + "/examples/chart/SalesChart.java";
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    classes.toString(),
                    source))
        .isZero();
  }

  @AfterClass(alwaysRun = true)
  void clean() throws IOException {
    com.google.common.io.MoreFiles.deleteRecursively(classes);
  }

  @Test
  void withoutADisplayOrNativeCodeItFailsTheDoctorUntilItIsDescribed() {
    List<String> command =
        List.of(
            DesktopJvm.java(),
            "-Djava.awt.headless=true",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath(),
            Headless.class.getName());
    assertThat(DesktopJvm.output(Map.of(), command))
        .containsExactly("bare: [button, canvas]", "described: accessible", "native code: false");
  }

  @Test
  void anotherProcessDrivesItAndPyatspiSeesIt() {
    try (Desktop desktop = Desktop.startPrivate()) {
      desktop.setTimeout(AppLog.PATIENCE);
      desktop.setMessagingTimeout(AppLog.PATIENCE);
      App app =
          desktop.launch(
              Launch.of(
                      DesktopJvm.java(),
                      // The bridge is native code, of which newer JVMs warn.
                      "--enable-native-access=ALL-UNNAMED",
                      "-XX:TieredStopAtLevel=1",
                      "-cp",
                      classPath(),
                      "SalesChart")
                  .withTimeout(Duration.ofMinutes(2)));
      expect(app).toBeAccessible();

      BridgeClient seen = BridgeClient.of(app);
      assertThat(seen.text("Reset", "description")).isEqualTo("Goes back to the forecast");
      assertThat(seen.list("Sales by quarter", "children")).containsExactly("Q1", "Q2", "Q3", "Q4");
      assertThat(seen.list("Q2", "actions"))
          .containsExactly("click", "increment", "decrement", "Clear");
      assertThat(seen.text("Q2", "value")).isEqualTo("65.0");

      Locator second = app.find(Role.SLIDER, "Q2");
      second.perform(Action.INCREMENT);
      expect(second).toHaveValue(70);
      second.perform(Action.custom("Clear"));
      expect(second).toHaveValue(0);
      second.press();
      expect(second).toBe(Attribute.SELECTED);
      expect(app.find(Role.SLIDER, "Q4")).toExist().click();
      expect(app.find(Role.SLIDER, "Q4")).toBe(Attribute.SELECTED);
      app.find(Role.BUTTON, "Reset").press();
      expect(second).toHaveValue(65);
      app.quit(AppLog.PATIENCE);

      assertThat(app.output().lines().filter(line -> !line.startsWith("Picked up")))
          .containsExactly(
              "Q2 = 70", "Q2 = 0", "Q2 selected", "Q4 selected", "Reset to [40, 65, 30, 80]");
    }
  }

  private String classPath() {
    return classes + File.pathSeparator + System.getProperty("java.class.path");
  }

  /** A user's unit test, in a JVM that has nothing else loaded. */
  public static final class Headless {
    private Headless() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
      var maker =
          Class.forName("SalesChart").asSubclass(JPanel.class).getConstructor(boolean.class);
      JPanel bare = maker.newInstance(false);
      assertThatThrownBy(() -> expect(bare).withTimeout(Duration.ZERO).toBeAccessible())
          .isInstanceOf(AssertionError.class);
      Stream<String> faulty =
          SwingElements.of(bare).audit().stream().map(finding -> finding.element().role().name());
      System.out.println("bare: " + faulty.distinct().sorted().toList());
      expect(maker.newInstance(true)).toBeAccessible();
      System.out.println("described: accessible");
      System.out.println(
          "native code: " + Files.readString(Path.of("/proc/self/maps")).contains("libjni"));
    }
  }
}
