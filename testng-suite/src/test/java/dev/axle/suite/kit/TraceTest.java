package dev.axle.suite.kit;

import static dev.axle.desktop.Expect.expect;
import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Throwables;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Trace;
import dev.axle.model.Attribute;
import dev.axle.model.NoMatchException;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.suite.apps.SuiteDesktops;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class TraceTest {
  private static final Pattern PICTURE =
      Pattern.compile(
          "data:image/png;base64,([^\"]+)\">(?:<div class=\"outline\" style=\"left:([\\d.]+)%;top:([\\d.]+)%;width:([\\d.]+)%;height:([\\d.]+)%)?");
  private static final String PASSWORD = "Qz7\"jX\\w9Kv";
  private static final String KEYS = PASSWORD.replace("\\", "\\\\");

  private Path folder;
  private Desktop owner;
  private Desktop desktop;
  private LoginForm form;

  @BeforeClass
  public void start() throws IOException {
    folder = Scratch.emptyFolder("traces");
    owner = SuiteDesktops.start();
  }

  /** Each test attaches anew, since a desktop remembers its secrets. */
  @BeforeMethod
  public void attach() {
    desktop = Desktop.attach(owner.environment());
  }

  @AfterMethod(alwaysRun = true)
  public void detach() {
    try (Desktop attached = desktop) {
      form.app().kill();
    }
  }

  @AfterClass(alwaysRun = true)
  public void close() {
    owner.close();
  }

  @Test
  public void aFailureLeavesStepsPicturesTheTreeNotificationsAndOutputAsText() throws IOException {
    Path file = folder.resolve("failure.html");
    List<String> printed = new ArrayList<>();
    try (Registration printing = desktop.printSteps(printed::add)) {
      assertThatExceptionOfType(AssertionError.class)
          .isThrownBy(
              () ->
                  desktop.traceFailure(
                      file,
                      () -> {
                        form = LoginForm.launch(desktop);
                        desktop.step(
                            "Log in",
                            () -> {
                              form.field("User").fill("<script>alert(1)</script>");
                              form.button("Log in").click();
                            });
                        expect(form.status()).toHaveText(Pattern.compile("Unknown"));
                        form.awaitOutput("in the directory");
                        expect(form.status()).withTimeout(ZERO).toHaveText("Welcome");
                      }));
    }

    assertThat(printed.stream().map(line -> line.replaceAll("[\\d.]+ m?s\\)$", "T)")))
        .containsExactly(
            "launch /usr/bin/python3 (T)",
            "Log in",
            "  fill text_field[title=\"User\"]: \"<script>alert(1)</script>\" (T)",
            "  click button[title=\"Log in\"] (T)",
            "expect static_text[identifier=\"status\"] to have text=/Unknown/ (T)",
            "expect static_text[identifier=\"status\"] to have text=\"Welcome\" (failed after T)");
    String page = Files.readString(file);
    assertThat(page)
        .contains(
            "click button[title=&quot;Log in&quot;]",
            "secure_text_field &quot;Password&quot;",
            "title_changed")
        .contains(
            "No account &lt;b&gt;&lt;script&gt;alert(1)&lt;/script&gt;&lt;/b&gt; in the directory")
        .containsOnlyOnce("<script>")
        .doesNotContain("http://", "https://");
    assertThat(outlined(page)).hasSize(4);
    Rect status = form.status().get(Attribute.FRAME);
    assertThat(outlined(page).get(3).getHeight()).isEqualTo(status.height());
  }

  @Test
  public void whatPassesLeavesNoTrace() {
    desktop.traceFailure(folder.resolve("passed.html"), () -> form = LoginForm.launch(desktop));

    assertThat(folder.resolve("passed.html")).doesNotExist();
  }

  @Test
  public void anApplicationThatHasEndedStillLeavesItsOutput() {
    try (Trace trace = desktop.startTrace()) {
      form = LoginForm.launch(desktop);
      form.field("User").fill("Last words");
      form.awaitOutput("User = Last words");
      form.app().kill();
      Throwable failure = catchThrowable(() -> expect(form.status()).toExist());

      assertThat(trace.save(folder.resolve("ended.html"), "Ended", failure))
          .content()
          .contains("has gone", "It has ended", "User = Last words");
    }
  }

  @DataProvider
  public Object[][] waysToEnterAPassword() {
    return new Object[][] {
      way("fill", form -> form.field("Password").fill(PASSWORD)),
      way("set", form -> form.field("Password").set(PASSWORD)),
      way("type", form -> form.field("Password").type(KEYS + "\n")),
      way(
          "key-by-key",
          form ->
              PASSWORD
                  .chars()
                  .forEach(c -> form.field("Password").typeLiteral(Character.toString(c)))),
      way("tab-in-a-field", form -> form.field("Team").typeLiteral("Blue\t" + PASSWORD)),
      way(
          "named-tab-in-the-application",
          form -> form.app().type("Ada\\TAB Blue\\TAB " + KEYS + "\\RETURN")),
      way(
          "window",
          form -> {
            form.field("Password").setFocus();
            form.app().find(Role.WINDOW).type(KEYS);
          }),
      way(
          "keyboard",
          form -> {
            form.app().desktop().conceal(PASSWORD);
            form.field("Password").setFocus();
            form.app().desktop().keyboard().type(KEYS);
          })
    };
  }

  @Test(dataProvider = "waysToEnterAPassword")
  public void aPasswordReachesNoTraceLogOrMessage(String name, Consumer<LoginForm> enter)
      throws IOException {
    List<String> told = new ArrayList<>();
    try (Trace trace = desktop.startTrace();
        Registration printing = desktop.printSteps(told::add)) {
      form = LoginForm.launch(desktop);
      enter.accept(form);
      form.awaitOutput("Password = " + PASSWORD);
      form.button("Tell").press();
      expect(form.status()).toHaveText("You typed " + PASSWORD);
      List<Throwable> failures =
          List.of(
              catchThrowable(
                  () ->
                      expect(form.field("Password"))
                          .withTimeout(ZERO)
                          .toHaveValue(PASSWORD + "-Vv8")),
              catchThrowable(
                  () ->
                      form.app().find(Role.STATIC_TEXT, "You typed it").withTimeout(ZERO).press()),
              catchThrowable(
                  () -> form.app().find(Role.STATIC_TEXT, "You typed it").withTimeout(ZERO).text()),
              catchThrowable(() -> expect(form.status()).withTimeout(ZERO).toHaveText("Welcome")));
      assertThat(failures.get(1))
          .isInstanceOf(NoMatchException.class)
          .hasMessageContaining("You typed ***");
      failures.forEach(failure -> told.add(Throwables.getStackTraceAsString(failure)));

      String page =
          Files.readString(
              trace.save(
                  folder.resolve(name + ".html"), name, new AssertionError("Not " + PASSWORD)));
      told.add(PICTURE.matcher(page).replaceAll("").replaceAll("sha256-[^']+", ""));
      assertThat(page).contains("Password = ***");
      assertThat(String.join("\n", told))
          .doesNotContain("Qz", "jX", "w9", "Kv", "Vv8", "Password = Q");
      BufferedImage status = outlined(page).get(outlined(page).size() - 1);
      assertThat(
              Arrays.stream(
                      status.getRGB(
                          0, 0, status.getWidth(), status.getHeight(), null, 0, status.getWidth()))
                  .distinct())
          .as("the colours of the label that shows the password")
          .containsExactly(0xff000000);
    }
  }

  @Test
  public void textThatLandsInPlainFieldsIsShownEvenBesideAPassword() {
    List<String> printed = new ArrayList<>();
    form = LoginForm.launch(desktop);
    try (Registration printing = desktop.printSteps(printed::add)) {
      form.app().type("Ada\tBlue\t" + KEYS);
      form.field("User").type("\\CMD+a Grace\tRed");
    }

    assertThat(printed).hasSize(2);
    assertThat(printed.get(0)).contains(": \"Ada\", \"Blue\", *** (");
    assertThat(printed.get(1)).contains("Grace\\tRed");
  }

  private static Object[] way(String name, Consumer<LoginForm> enter) {
    return new Object[] {name, enter};
  }

  /** What each outline of the page encloses. */
  private static List<BufferedImage> outlined(String page) throws IOException {
    List<BufferedImage> parts = new ArrayList<>();
    for (Matcher found = PICTURE.matcher(page); found.find(); ) {
      if (found.group(2) != null) {
        BufferedImage image =
            ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(found.group(1))));
        Rect frame =
            new Rect(
                share(found.group(2), image.getWidth()),
                share(found.group(3), image.getHeight()),
                share(found.group(4), image.getWidth()),
                share(found.group(5), image.getHeight()));
        parts.add(image.getSubimage(frame.x(), frame.y(), frame.width(), frame.height()));
      }
    }
    return parts;
  }

  private static int share(String percent, int whole) {
    return (int) Math.round(Double.parseDouble(percent) * whole / 100);
  }
}
