package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.keyboard.Key;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.time.Duration;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Characters that the US layout lacks, where Axle cannot change the keymap. */
@Test(groups = "wayland")
public class KeylessCharacterTest {
  private static final String TEXT = "é, 世界 and 😀";

  /** What the Qt form reads after its "copy kept": text, HTML, and the size and sum of 10 MB. */
  private static final String KEPT = "kept <b>kept</b> 10485760 2b11d791";

  @DataProvider
  Object[] sessions() {
    return new Object[] {SessionType.KWIN, SessionType.GNOME};
  }

  @Test(dataProvider = "sessions")
  public void gtkAndQtGetThemInOrder(SessionType session) {
    try (Desktop desktop = start(session)) {
      for (SampleToolkit toolkit : List.of(SampleToolkit.GTK4, SampleToolkit.QT6)) {
        try (TestApp form = toolkit.launch(desktop, "greeting")) {
          name(form).type(TEXT);
          assertLast(form, "Name", TEXT);
          name(form).type("\\HOME ß\\END\\BACKSPACE ü!\\SHIFT+LEFT ñ\\TAB pä😀ß");
          assertLast(form, "Name", "ßé, 世界 and üñ");
          assertLast(form, "Password", "pä😀ß");
          name(form).fill("Zoë");
          assertLast(form, "Name", "Zoë");
          form.content().find(Role.TEXT_AREA, "Message").typeLiteral("😀a\n\\TABé");
          assertLast(form, "Message", "😀a\\n\\TABé");
        }
      }
    }
  }

  @Test(dataProvider = "sessions")
  public void typingIntoQtLeavesTheClipboardAsItWas(SessionType session) {
    try (Desktop desktop = start(session);
        TestApp form = SampleToolkit.QT6.launch(desktop, "greeting")) {
      name(form).type(TEXT);
      assertLast(form, "Name", TEXT);
      assertThat(clipboard(form)).isEqualTo("empty");

      // The key string's own copy and paste see the clipboard as the user left it.
      name(form).type("\\CMD+a ö\\CMD+a\\CMD+c\\END é\\CMD+v");
      assertLast(form, "Name", "öéö");

      form.command("copy kept");
      name(form).type("\\CMD+a " + TEXT);
      assertLast(form, "Name", TEXT);
      assertThat(clipboard(form)).isEqualTo(KEPT);
    }
  }

  @Test(dataProvider = "sessions")
  public void aBrowserGetsThemByPasteButNoSecret(SessionType session) {
    try (Desktop desktop = start(session);
        TestApp page = SampleToolkit.CHROMIUM.launch(desktop, "greeting");
        TestApp owner = SampleToolkit.QT6.launch(desktop, "greeting")) {
      name(owner).type("x");
      owner.command("copy kept");

      name(page).type(TEXT);
      page.log().await("Name = " + TEXT);
      assertThat(clipboard(owner)).isEqualTo(KEPT);

      page.log().clear();
      desktop.conceal("töken");
      Locator password = page.content().find(Role.SECURE_TEXT_FIELD, "Password");
      for (Runnable secret :
          List.<Runnable>of(() -> password.type("pässword"), () -> name(page).type("a töken"))) {
        assertThatThrownBy(secret::run)
            .isInstanceOf(UnsupportedException.class)
            .hasMessageContainingAll("clipboard", "Nothing was typed");
      }
      page.command("ping");
      assertThat(page.log().lines()).noneMatch(line -> line.contains(" = "));
      assertThatThrownBy(() -> name(page).type("\\TAB pä"))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContainingAll("clipboard", "The keys before it were typed");

      Locator refusesPaste = page.content().find(Role.TEXT_FIELD, "Confirmation");
      desktop.keyboard().setTimeout(Duration.ofSeconds(4));
      assertThatThrownBy(() -> refusesPaste.type("é"))
          .isInstanceOf(WaitTimeoutException.class)
          .hasMessageContaining("did not show it");
      assertThat(clipboard(owner)).isEqualTo(KEPT);
    }
  }

  @DataProvider
  Object[] otherToolkits() {
    return new Object[] {
      SampleToolkit.GTK3, SampleToolkit.QUICK, SampleToolkit.SWING, SampleToolkit.FIREFOX
    };
  }

  @Test(dataProvider = "otherToolkits")
  public void otherToolkitsGetThemToo(SampleToolkit toolkit) {
    try (Desktop desktop = start(SessionType.KWIN);
        TestApp sampler = toolkit.launch(desktop, "sampler")) {
      name(sampler).type("\\CMD+a " + TEXT);
      desktop.keyboard().type("éé", Duration.ofMillis(10));
      sampler.log().await("Name = " + TEXT + "éé");
    }
  }

  @Test
  public void latinTextArrivesOnALayoutWithoutIt() {
    try (Desktop desktop =
            Desktop.startPrivate(
                DesktopOptions.defaults().withSession(SessionType.KWIN).withLayout("ru"));
        TestApp form = SampleToolkit.QT6.launch(desktop, "greeting")) {
      name(form).type("да TAB\\HOME ok");
      assertLast(form, "Name", "okда TAB");
    }
  }

  @Test(groups = "wayland-short")
  public void onlyAFieldTakesThemAndNeverInAChord() {
    try (Desktop desktop = start(SessionType.KWIN);
        TestApp form = SampleToolkit.QT6.launch(desktop, "greeting")) {
      name(form).type(TEXT);
      List<Runnable> refused =
          List.of(
              () -> name(form).type("a\\CMD+é"),
              () ->
                  desktop
                      .keyboard()
                      .holding(List.of(Key.SHIFT), () -> desktop.keyboard().type("aé")),
              () -> form.content().find(Role.BUTTON, "Send").type("aé"));
      for (Runnable typing : refused) {
        assertThatThrownBy(typing::run)
            .isInstanceOf(UnsupportedException.class)
            .hasMessageContaining("Nothing was typed");
      }
      assertLast(form, "Name", TEXT);
    }
  }

  private static Desktop start(SessionType session) {
    Desktop desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session));
    desktop.setTimeout(AppLog.PATIENCE);
    desktop.keyboard().setTimeout(AppLog.PATIENCE);
    return desktop;
  }

  private static Locator name(TestApp form) {
    return form.content().find(Role.TEXT_FIELD, "Name");
  }

  /** Only the focused application may read the clipboard. */
  private static String clipboard(TestApp qtForm) {
    name(qtForm).type("\\SHIFT");
    qtForm.command("read");
    return qtForm.log().awaitStart("clipboard = ");
  }

  private static void assertLast(TestApp form, String field, String text) {
    form.command("ping");
    assertThat(form.log().lines())
        .filteredOn(line -> line.startsWith(field + " = "))
        .last()
        .isEqualTo(field + " = " + text);
  }
}
