package dev.axle.suite.toolkits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.App;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Every attribute of every element of applications that were not written for these tests. */
public class WholeTreeTest extends OnOneDesktop {
  @DataProvider
  Object[][] applications() {
    return new Object[][] {
      {"gtk3-widget-factory", "GTK 3", Set.of(Role.SLIDER, Role.TABLE, Role.POP_UP_BUTTON)},
      {"gtk4-widget-factory", "GTK 4", Set.of(Role.SLIDER, Role.STEPPER, Role.TEXT_AREA)},
      {"featherpad", "Qt", Set.of(Role.TEXT_AREA, Role.MENU_BAR_ITEM, Role.TAB)}
    };
  }

  @Test(dataProvider = "applications")
  void allOfItIsReadAndTheApplicationSurvives(String command, String toolkit, Set<Role> roles) {
    // A tool tip under the pointer would change the tree between two readings.
    desktop.mouse().moveTo(new Point(0, 0));
    App app = launch(command);
    try {
      assertThat(app.toolkit()).startsWith(toolkit);
      List<Snapshot> all = app.element().snapshot(everything(), Integer.MAX_VALUE).flatten();

      assertThat(all).hasSizeGreaterThan(150).extracting(Snapshot::role).containsAll(roles);
      assertThat(all).extracting(Snapshot::title).noneMatch(title -> title.matches("Gtk[A-Z]\\w+"));
      // A search of a tree this large reads a copy of it, where the toolkit has one.
      assertThat(app.element().searchAll(Query.any())).isEqualTo(oneByOne(app.element()));
    } finally {
      app.kill();
    }
  }

  private static List<Element> oneByOne(Element root) {
    List<Element> found = new ArrayList<>(root.children());
    for (int i = 0; i < found.size(); i++) {
      found.addAll(found.get(i).children());
    }
    return found;
  }

  private static List<Attribute<?>> everything() {
    List<Attribute<?>> attributes = new ArrayList<>(Attribute.values());
    for (ParameterizedAttribute<?, ?> attribute : ParameterizedAttribute.values()) {
      attributes.add(attribute.parseAt(attribute.parameterType() == Integer.class ? "0" : "0,1"));
    }
    return attributes;
  }
}
