package dev.axle.suite.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SuiteDesktops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Whole jobs, through the Java API, on applications that were not written for these tests. */
public class RealApplicationsTest {
  private static final String TWO_LINES = "Grüße aus Köln\nDéjà vu, señor";

  private Desktop desktop;
  private Path folder;

  @BeforeClass
  void startDesktop() throws IOException {
    folder = Files.createTempDirectory("axle-jobs");
    desktop = SuiteDesktops.start();
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.setMessagingTimeout(AppLog.PATIENCE);
  }

  @AfterMethod(alwaysRun = true)
  void endApplications() {
    desktop.apps().forEach(App::kill);
  }

  @AfterClass(alwaysRun = true)
  void closeDesktop() throws IOException {
    desktop.close();
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @Test
  void galculatorMultipliesByActions() {
    multiplySevenBySix(Locator::press);
  }

  @Test
  void galculatorMultipliesByRealClicks() {
    multiplySevenBySix(Locator::click);
  }

  private void multiplySevenBySix(Consumer<Locator> push) {
    App calculator = desktop.launch("galculator");
    assertThat(calculator.find(Role.BUTTON, "7").get(Attribute.ROLE)).isEqualTo(Role.TOGGLE_BUTTON);

    for (String key : List.of("7", "*", "6", "=")) {
      push.accept(calculator.find(Role.BUTTON, key));
    }

    assertThat(calculator.find("text_area[value=\"42\"]").text().strip()).isEqualTo("42");
  }

  @Test
  void mousepadSavesTypedTextThroughItsFileDialog() {
    Path file = folder.resolve("letter.txt");
    App editor = desktop.launch("mousepad");
    Locator text = editor.find(Role.TEXT_AREA);
    text.type(TWO_LINES);

    Locator dialog =
        editor.awaitNotification(NotificationKind.WINDOW_CREATED, () -> text.type("\\CMD+s"));
    assertThat(dialog.get(Attribute.ROLE)).isEqualTo(Role.FILE_CHOOSER);
    dialog.find(Role.TEXT_FIELD).fill(file.toString());
    dialog.find(Role.BUTTON, "Save").press();

    editor.find("standard_window[title*=\"letter.txt\"]:not([title^=\"*\"])").waitFor();
    assertThat(file).hasBinaryContent(TWO_LINES.getBytes(UTF_8));
  }

  @Test
  void featherPadOnQtIsSearchedPressedClickedAndTypedInto() throws IOException {
    Path file = Files.createFile(folder.resolve("note.txt"));
    App editor = desktop.launch("featherpad", "--standalone", file.toString());
    assertThat(editor.toolkit()).startsWith("Qt");
    Locator text = editor.find(Role.TEXT_AREA);

    text.click();
    text.type(TWO_LINES);
    editor.find("text_area[value$=\"señor\"]").waitFor();
    editor.find("standard_window[title^=\"*\"]").waitFor();
    editor.find(Role.TOOLBAR).find(Role.BUTTON, "Save").click();
    editor.find("standard_window:not([title^=\"*\"])").waitFor();
    assertThat(file).usingCharset(UTF_8).hasContent(TWO_LINES);

    editor.find(Role.TOOLBAR).find(Role.BUTTON, "New").press();
    editor.find(Role.TAB, "Untitled").waitFor();
  }
}
