package dev.axle.model;

import static dev.axle.model.Attribute.VALUE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SnapshotTest {
  private static String versionOne() throws IOException {
    return Resources.toString(Resources.getResource("formats/snapshot-1.json"), UTF_8);
  }

  @Test
  public void aFileOfVersionOneAlwaysLoads() throws IOException {
    Snapshot window = Snapshot.fromJson(versionOne());
    assertThat(window)
        .hasToString(
            """
            standard_window "Grüße" frame=10,20,300,200
              slider title_ui_element="Volume" value=2.5 max_value=10 actions=[increment]
              text_area value="a\\nb" selected_text_range=0,1 xml-roles="log"
              table row_count=1048576 (over 10,000 children: only those on screen are listed)""");
    assertThat(window.get(Attribute.FRAME)).contains(new Rect(10, 20, 300, 200));
    assertThat(Snapshot.fromJson("\ufeff" + versionOne().replace("\n", "\r\n"))).isEqualTo(window);
  }

  @Test
  public void everyKindOfValueSurvivesJson() {
    FakeApp app = new FakeApp();
    FakeNode label = app.root.add(Role.STATIC_TEXT, "\u001b[2J\u009b\"");
    Attribute<?> runs = ParameterizedAttribute.ATTRIBUTED_STRING_FOR_RANGE.at(new TextRange(0, 1));
    app.root
        .add(Role.custom("dial"), "")
        .with(VALUE, -0.125)
        .with(Attribute.MAX_VALUE, Double.POSITIVE_INFINITY)
        .with(Attribute.FRAME, new Rect(-1, 2, 3, 4))
        .with(Attribute.ACTIONS, List.of(Action.PRESS, Action.custom("Spin it")))
        .with(Attribute.ROWS, List.of(label))
        .with(Attribute.RELATIONS, Map.of("labelled_by", List.of(label)))
        .with(runs, List.of(new TextRun(new TextRange(0, 1), "x", Map.of("bold", "true"))));
    Snapshot copy =
        app.root
            .element()
            .snapshot(Stream.concat(Attribute.values().stream(), Stream.of(runs)).toList(), 5);
    assertThat(copy.children().get(1).values()).hasSize(10);
    assertThat(copy.toJson()).doesNotContain("\u001b", "\u009b");
    assertThat(Snapshot.fromJson(copy.toJson())).isEqualTo(copy);
  }

  @Test
  public void aSnapshotStopsAtItsDepthAndNotesAChildThatNamesAnotherParent() {
    FakeApp app = new FakeApp();
    FakeNode group = app.root.add(Role.GROUP, "");
    group.add(Role.BUTTON, "").with(Attribute.PARENT, app.root).add(Role.IMAGE, "");
    assertThat(app.root.element().snapshot(List.of(Attribute.PARENT), 2).flatten())
        .extracting(Snapshot::notes)
        .containsExactly(Set.of(), Set.of(), Set.of(Snapshot.Note.OTHER_PARENT));
  }

  @DataProvider
  Object[][] damage() {
    return new Object[][] {
      {"\"version\": 1", "\"version\": 2", "Upgrade Axle"},
      {"axle-snapshot", "other", "\"format\": \"axle-snapshot\""},
      {"[10, 20, 300, 200]", "[10]", "line 6: the value of frame is no Rect"},
      {"\"role\": \"slider\",", "", "no \"role\""},
      {"  }\n}", "", "end-of-input"},
    };
  }

  @Test(dataProvider = "damage")
  public void aDamagedFileGetsItsLineAndCause(String good, String bad, String cause)
      throws IOException {
    String json = versionOne().replace(good, bad);
    assertThatThrownBy(() -> Snapshot.fromJson(json))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining(cause);
  }
}
