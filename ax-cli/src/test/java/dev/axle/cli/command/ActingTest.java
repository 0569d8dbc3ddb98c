package dev.axle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.cli.support.DesktopTestBase;
import dev.axle.cli.support.Running;
import dev.axle.model.Role;
import dev.axle.suite.apps.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class ActingTest extends DesktopTestBase {
  private TestApp sampler;
  private TestApp odd;

  @BeforeClass
  public void launch() {
    odd = launchOdd();
    sampler = launchSampler();
  }

  @BeforeMethod
  public void clear() {
    odd.command("clear");
    odd.log().clear();
    sampler.log().clear();
  }

  @Test
  public void setTakesTextNumbersAndOtherAttributes() {
    ax.run("set", "sampler", "slider", "7").done();
    ax.run("set", "sampler", "text_area", "selected_text_range", "6,4").done();
    sampler.log().await("Volume = 7", "Notes selected bold");
  }

  @Test
  public void valuesThatLookLikeOptionsOrFilesStayText() throws IOException {
    Files.writeString(folder.resolve("notes"), "expanded");
    for (String value : new String[] {"@notes", "-hello", "${sys:user.name} \\CMD+a"}) {
      ax.run("set", "sampler", "text_field[title=Name]", value).done();
      sampler.log().await("Name = " + value);
    }
  }

  @Test
  public void argumentsAreUtf8InTheCLocale() {
    ax.with("LC_ALL", "C").run("press", "odd", "button[title=\"Päckchen 世界\"]").done();
    odd.log().await("Parcel pressed");
  }

  @Test
  public void aReadOnlyValueIsAnError() {
    assertThat(ax.run("set", "sampler", "text_field[title=Serial]", "x").failed(1))
        .contains("read-only");
  }

  @Test
  public void doPerformsAnActionByName() {
    ax.run("do", "sampler", "stepper", "AXIncrement").done();
    sampler.log().await("Quantity = 3");
  }

  @Test
  public void menuFollowsAPath() {
    ax.run("menu", "sampler", "File", "Recent", "Older", "Archive", "--timeout", PATIENCE).done();
    sampler.log().await("Archive chosen");
  }

  @Test
  public void waitEndsWhenTheElementComesAndWhenItGoes() {
    try (Running waiting =
        ax.start("wait", "sampler", "button[title=Late]", "--timeout", PATIENCE)) {
      sampler.app().find(Role.BUTTON, "Reveal").press();
      waiting.finish().done();
      assertThat(sampler.app().find(Role.BUTTON, "Late").exists()).isTrue();
    }
    assertThat(
            ax.run("wait", "sampler", "button[title=Late]", "--gone", "--timeout", "0").failed(1))
        .contains("still there");
    try (Running waiting =
        ax.start("wait", "sampler", "button[title=Late]", "--gone", "--timeout", PATIENCE)) {
      sampler.app().find(Role.BUTTON, "Late").press();
      waiting.finish().done();
    }
  }

  @Test
  public void clickUsesTheButtonAndTheCount() {
    ax.run("click", "odd", "button[title=Tray]", "--right").done();
    odd.log().await("Tray button 3 count 1");
    ax.run("click", "odd", "button[title=Tray]", "--count", "2").done();
    odd.log().await("Tray button 1 count 2");
  }

  @Test
  public void dragReallyDrops() {
    ax.run("drag", "odd", "button[title^=P]", "button[title=Tray]").done();
    odd.log().await("Tray got parcel");
  }

  @Test
  public void typeActivatesTheApplicationAndReadsKeyNames() {
    sampler.app().activate();
    ax.with("LC_ALL", "C").run("type", "--app", "odd", "--", "-Grüße 世界\\HOME @").done();
    odd.log().await("Text = @-Grüße 世界");
  }

  @Test
  public void typeReadsAFileWhoseNameTheLocaleCannotSpell() throws IOException {
    odd.app().activate();
    Files.writeString(folder.resolve("plain"), "żółw\r\n\\HOME", UTF_16);
    ax.with("LC_ALL", "C")
        .shell("cp plain é.txt && ax type --literal --file é.txt && rm é.txt")
        .done();
    odd.log().await("Text = żółw\\n\\HOME");
  }

  @Test
  public void aSignalStopsTypingWithNoKeyDown() {
    odd.app().activate();
    try (Running typing = ax.start("type", "--pace", "0.05", "\\SHIFT+" + "a".repeat(5000))) {
      odd.log().await("Text = AA");
      typing.signal("TERM");
      assertThat(typing.awaitEnd())
          .satisfies(end -> assertThat(end.code() + end.err()).isEqualTo("143"));
    }
    odd.log().await("up Shift_L");
  }
}
