package dev.axle.suite.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.TextRange;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Toolkits report logical pixels; Axle's are those of the screen. */
public class ScaleTest {
  private static final DesktopOptions DOUBLED =
      DesktopOptions.defaults().withSize(2200, 1500).withScale(2);

  @DataProvider
  Object[][] toolkits() {
    return SampleToolkit.withSampler().stream()
        .map(toolkit -> new Object[] {toolkit})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "toolkits")
  void atScaleTwoFramesAreDevicePixelsAndClicksHitAlsoInAMovedWindow(SampleToolkit toolkit) {
    try (Sampler sampler = new Sampler(toolkit, DOUBLED)) {
      Doubled doubled = new Doubled();
      doubled.attach(sampler, false);
      doubled.findsAndHitsTheLogo();
      doubled.findsTheText();
      if (SuiteDesktops.session() != SessionType.GNOME) {
        Locator window = doubled.window();
        window.set(Attribute.POSITION, window.get(Attribute.POSITION).plus(-60, 40));
        doubled.findsAndHitsTheLogo();
      }
      doubled.hitsAMenuAndAScrolledButton();
    }
  }

  private static final class Doubled extends Contract {
    void findsAndHitsTheLogo() {
      Locator logo = find(Role.IMAGE, "Logo");
      eventually(
          () -> {
            // Enlarging may blur its outermost pixels.
            assertThat(Pixels.logo(desktop).width()).isBetween(78, 80);
            Pixels.assertNear(logo.get(Attribute.FRAME), Pixels.logo(desktop), 2);
            assertThat(desktop.elementAt(Pixels.logo(desktop).center())).contains(logo.element());
          });
      logo.click();
      log.await("Logo clicked");
    }

    void findsTheText() {
      if (Gap.outcome(sampler.toolkit, "bounds_for_range") != Outcome.UNSUPPORTED) {
        Pixels.assertNear(
            notes().get(ParameterizedAttribute.BOUNDS_FOR_RANGE, new TextRange(6, 4)),
            Pixels.boldWord(desktop),
            14);
      }
      if (Gap.outcome(sampler.toolkit, "range_for_position") != Outcome.UNSUPPORTED) {
        Rect word = Pixels.boldWord(desktop);
        Point inFirstLetter = new Point(word.x() + 2, word.center().y());
        assertThat(notes().get(ParameterizedAttribute.RANGE_FOR_POSITION, inFirstLetter))
            .isEqualTo(new TextRange(6, 1));
      }
    }

    void hitsAMenuAndAScrolledButton() {
      find(Role.MENU_BAR_ITEM, "File").click();
      find(Role.MENU_ITEM, "Save As…").click();
      log.await("Save As… chosen");
      button("Item 25").click();
      log.await("Item 25 pressed");
    }
  }
}
