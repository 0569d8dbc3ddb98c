package dev.axle.internal.jni.remote;

import static dev.axle.internal.jni.remote.GnomeLayouts.NO_LAYOUT;
import static dev.axle.internal.jni.remote.GnomeLayouts.place;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.testng.annotations.Test;

@Test
public class GnomeLayoutsTest {
  public void theFourthLayoutBeginsAnotherKeymap() {
    List<String> layouts = List.of("us", "de", "fr", "ru", "gr");
    assertThat(place(layouts, 2)).hasValue(2);
    assertThat(place(layouts, 3)).hasValue(0);
    assertThat(place(layouts, 4)).hasValue(1);
  }

  public void anInputMethodTakesNoPlaceUnlessItBringsALayout() {
    assertThat(place(List.of(NO_LAYOUT, "us", "us", "de"), 3)).hasValue(1);
    assertThat(place(List.of("jp", "us"), 1)).hasValue(1);
  }

  public void anInputMethodWithoutALayoutHasTheOnlyOneOrAnUnknownOne() {
    assertThat(place(List.of("us", NO_LAYOUT), 1)).hasValue(0);
    assertThat(place(List.of("us", "de", NO_LAYOUT), 2)).isEmpty();
  }
}
