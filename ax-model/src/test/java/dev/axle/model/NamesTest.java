package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.testng.annotations.Test;

public class NamesTest {
  @Test
  public void allSpellingsOfANameAreTheSame() {
    for (String name : List.of("main_window", "mainWindow", "Main Window", "AXMainWindow")) {
      assertThat(Attribute.named(name)).isSameAs(Attribute.MAIN_WINDOW);
    }
    for (String name : List.of("enabled?", "IsEnabled", "is_enabled", "AXIsEnabled")) {
      assertThat(Attribute.named(name)).isSameAs(Attribute.ENABLED);
    }
    assertThat(Action.named("AXShowMenu")).isSameAs(Action.SHOW_MENU);
    assertThat(NotificationKind.named("windowCreated")).isSameAs(NotificationKind.WINDOW_CREATED);
  }

  @Test
  public void anUnknownNameGetsTheNearestOnes() {
    assertThatThrownBy(() -> Role.named("chekbox"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageStartingWith("Unknown role \"chekbox\". The nearest are check_box");
  }

  @Test
  public void aRoleThatAxleHasNeverSeenKeepsItsName() {
    Role role = Role.custom("Color Chooser");
    assertThat(role.name()).isEqualTo("color_chooser");
    assertThat(role.parent()).contains(Role.ELEMENT);
    assertThat(Role.ALERT.isA(Role.WINDOW)).isTrue();
    assertThat(Role.WINDOW.isA(Role.ALERT)).isFalse();
  }
}
