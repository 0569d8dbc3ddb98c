package dev.axle.model.internal.backend;

import static dev.axle.model.ParameterizedAttribute.ATTRIBUTED_STRING_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.BOUNDS_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.LINE_FOR_INDEX;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_INDEX;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_LINE;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_POSITION;
import static dev.axle.model.ParameterizedAttribute.STRING_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.STYLE_RANGE_FOR_INDEX;
import static dev.axle.model.internal.backend.TextAttributeReader.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class TextAttributeReaderTest {
  private static final Map<String, String> BOLD = Map.of("bold", "true");
  private static final String FAMILY = "👨\u200d👩\u200d👧";

  /** Each UTF-16 unit is 10 pixels wide and a run of its own. Capital letters are bold. */
  private record FakeText(String string, boolean reportsStyles) implements TextSource {
    FakeText(String string) {
      this(string, true);
    }

    @Override
    public Rect bounds(TextRange range) {
      return new Rect(10 * range.start(), 0, 10 * range.length(), 10);
    }

    @Override
    public @Nullable Integer indexAt(Point point) {
      return point.x() < 0 ? null : point.x() / 10;
    }

    @Override
    public TextRun styleAt(int index) {
      char unit = string.charAt(index);
      return new TextRun(
          new TextRange(index, 1),
          String.valueOf(unit),
          Character.isUpperCase(unit) ? BOLD : Map.of());
    }
  }

  @Test
  public void aLineEndsAtALineFeedAndIncludesIt() {
    TextSource text = new FakeText("a\r\n\nb\rc");
    assertThat(read(text, RANGE_FOR_LINE, 0)).isEqualTo(new TextRange(0, 3));
    assertThat(read(text, RANGE_FOR_LINE, 1)).isEqualTo(new TextRange(3, 1));
    assertThat(read(text, RANGE_FOR_LINE, 2)).isEqualTo(new TextRange(4, 3));
    assertThat(read(text, RANGE_FOR_LINE, 3)).isNull();
    assertThat(List.of(0, 1, 2, 3, 4, 6, 7))
        .map(index -> read(text, LINE_FOR_INDEX, index))
        .containsExactly(0, 0, 0, 1, 2, 2, 2);
  }

  @Test
  public void theEmptyTextHasOneLineAndNoCharacter() {
    TextSource text = new FakeText("");
    assertThat(read(text, RANGE_FOR_LINE, 0)).isEqualTo(new TextRange(0, 0));
    assertThat(read(text, RANGE_FOR_LINE, 1)).isNull();
    assertThat(read(text, LINE_FOR_INDEX, 0)).isEqualTo(0);
    assertThat(read(text, RANGE_FOR_INDEX, 0)).isNull();
    assertThat(read(text, STYLE_RANGE_FOR_INDEX, 0)).isNull();
    assertThat(read(text, STRING_FOR_RANGE, new TextRange(0, 0))).isEqualTo("");
    assertThat(read(text, ATTRIBUTED_STRING_FOR_RANGE, new TextRange(0, 0))).isEqualTo(List.of());
  }

  @Test
  public void theEndOfTheTextIsOnALineButIsNoCharacter() {
    TextSource text = new FakeText("ab\n");
    assertThat(read(text, LINE_FOR_INDEX, 3)).isEqualTo(1);
    assertThat(read(text, RANGE_FOR_LINE, 1)).isEqualTo(new TextRange(3, 0));
    assertThat(read(text, BOUNDS_FOR_RANGE, new TextRange(3, 0))).isEqualTo(new Rect(30, 0, 0, 10));
    assertThat(read(text, RANGE_FOR_INDEX, 3)).isNull();
    assertThat(read(text, STYLE_RANGE_FOR_INDEX, 3)).isNull();
  }

  @Test
  public void aParameterOutsideTheTextHasNoValue() {
    TextSource text = new FakeText("ab");
    for (var attribute :
        List.of(RANGE_FOR_LINE, LINE_FOR_INDEX, RANGE_FOR_INDEX, STYLE_RANGE_FOR_INDEX)) {
      assertThat(read(text, attribute, -1)).as(attribute.name()).isNull();
      assertThat(read(text, attribute, 3)).as(attribute.name()).isNull();
    }
    for (var attribute : List.of(STRING_FOR_RANGE, ATTRIBUTED_STRING_FOR_RANGE, BOUNDS_FOR_RANGE)) {
      assertThat(read(text, attribute, new TextRange(1, 2))).as(attribute.name()).isNull();
    }
    assertThat(read(text, RANGE_FOR_POSITION, new Point(-5, 5))).isNull();
    assertThat(read(text, RANGE_FOR_POSITION, new Point(95, 5))).isNull();
  }

  @DataProvider
  public Object[][] characters() {
    return new Object[][] {
      {"CRLF", List.of("a", "\r\n", "\r\n", "b")},
      {"joined emoji", List.of("a", FAMILY, FAMILY, "👍🏽", "b")},
      {"flags", List.of("🇩🇪", "🇫🇷", "\n", "🇯🇵", "🇧🇷")},
      {"combining marks", List.of("e\u0301", "o\u0323\u0302", "\n", "\u0301", "x")},
      {"lone surrogate", List.of("a", "\ud83d", "b")},
    };
  }

  @Test(dataProvider = "characters")
  public void everyIndexAndPointInACharacterGivesAllOfIt(String kind, List<String> characters) {
    TextSource text = new FakeText(String.join("", characters));
    int start = 0;
    for (String character : characters) {
      TextRange whole = new TextRange(start, character.length());
      for (int index = whole.start(); index < whole.end(); index++) {
        assertThat(read(text, RANGE_FOR_INDEX, index)).as(kind).isEqualTo(whole);
        assertThat(read(text, RANGE_FOR_POSITION, new Point(10 * index + 5, 5)))
            .as(kind)
            .isEqualTo(whole);
      }
      start = whole.end();
    }
  }

  @Test
  public void neighbouringRunsOfOneStyleAreJoined() {
    TextSource text = new FakeText("a\nbCDEfg");
    assertThat(read(text, STYLE_RANGE_FOR_INDEX, 1)).isEqualTo(new TextRange(0, 3));
    assertThat(read(text, STYLE_RANGE_FOR_INDEX, 4)).isEqualTo(new TextRange(3, 3));
    assertThat(read(text, STYLE_RANGE_FOR_INDEX, 7)).isEqualTo(new TextRange(6, 2));
    assertThat(read(text, ATTRIBUTED_STRING_FOR_RANGE, new TextRange(1, 6)))
        .isEqualTo(
            List.of(
                new TextRun(new TextRange(1, 2), "\nb", Map.of()),
                new TextRun(new TextRange(3, 3), "CDE", BOLD),
                new TextRun(new TextRange(6, 1), "f", Map.of())));
  }

  @Test
  public void aSourceWithoutStylesStillHasItsText() {
    TextSource text = new FakeText("aB", false);
    assertThat(read(text, STYLE_RANGE_FOR_INDEX, 0)).isNull();
    assertThat(read(text, ATTRIBUTED_STRING_FOR_RANGE, new TextRange(0, 2))).isNull();
    assertThat(read(text, STRING_FOR_RANGE, new TextRange(1, 1))).isEqualTo("B");
  }
}
