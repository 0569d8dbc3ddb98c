package dev.axle.suite.contract;

import static dev.axle.model.Attribute.VALUE;
import static dev.axle.model.ParameterizedAttribute.ATTRIBUTED_STRING_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.BOUNDS_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW;
import static dev.axle.model.ParameterizedAttribute.LINE_FOR_INDEX;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_INDEX;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_LINE;
import static dev.axle.model.ParameterizedAttribute.RANGE_FOR_POSITION;
import static dev.axle.model.ParameterizedAttribute.STRING_FOR_RANGE;
import static dev.axle.model.ParameterizedAttribute.STYLE_RANGE_FOR_INDEX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.CellIndex;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import java.util.List;
import java.util.stream.IntStream;

/** Ranges count UTF-16 units everywhere. The notes have an emoji at 23 and 24. */
final class ParameterizedContract extends Contract {

  private static final TextRange BOLD = new TextRange(6, 4);
  private static final TextRange EMOJI = new TextRange(23, 2);

  @Covers("string_for_range")
  void readsBeforeAcrossAndAfterAnEmoji() {
    for (TextRange range :
        List.of(new TextRange(0, 5), EMOJI, new TextRange(17, 13), new TextRange(26, 15))) {
      assertThat(notes().get(STRING_FOR_RANGE, range))
          .isEqualTo(NOTES.substring(range.start(), range.end()));
    }
  }

  @Covers("attributed_string_for_range")
  void givesRunsWithWeightAndColour() {
    List<TextRun> runs = notes().get(ATTRIBUTED_STRING_FOR_RANGE, new TextRange(0, 16));
    assertThat(runs).extracting(TextRun::text).containsExactly("Hello ", "bold", " world");
    assertThat(runs.get(1).range()).isEqualTo(BOLD);
    assertThat(runs.get(1).style()).containsEntry("bold", "true").containsEntry("color", "#ff0000");
    assertThat(runs.get(0).style()).doesNotContainKey("bold");
  }

  @Covers("bounds_for_range")
  void isWhereTheWordIsDrawn() {
    clearSelection();
    eventually(
        () -> Pixels.assertNear(notes().get(BOUNDS_FOR_RANGE, BOLD), Pixels.boldWord(desktop), 7));
  }

  @Covers("range_for_line")
  void includesTheLineEnd() {
    assertThat(notes().get(RANGE_FOR_LINE, 0)).isEqualTo(new TextRange(0, 17));
    assertThat(notes().get(RANGE_FOR_LINE, 1)).isEqualTo(new TextRange(17, 14));
    assertThat(notes().get(RANGE_FOR_LINE, 2)).isEqualTo(new TextRange(31, 10));
  }

  @Covers("line_for_index")
  void countsFromZero() {
    assertThat(List.of(0, 16, 17, 30, 31))
        .extracting(index -> notes().get(LINE_FOR_INDEX, index))
        .containsExactly(0, 0, 1, 1, 2);
  }

  @Covers("a wrapped line")
  void isStillOneLine() {
    String words = "many more words ".repeat(5);
    clearSelection();
    eventually(() -> Pixels.boldWord(desktop));
    Rect unwrapped = Pixels.boldWord(desktop);
    notes().type(words);
    assertBecomes(notes(), VALUE, words + NOTES);
    eventually(
        () ->
            assertThat(Pixels.boldWord(desktop).y())
                .as("the top of the word, which has wrapped to a lower row")
                .isGreaterThan(unwrapped.y() + unwrapped.height()));

    int firstLine = words.length() + 17;
    assertThat(notes().get(RANGE_FOR_LINE, 0)).isEqualTo(new TextRange(0, firstLine));
    assertThat(notes().get(RANGE_FOR_LINE, 1)).isEqualTo(new TextRange(firstLine, 14));
    assertThat(List.of(0, words.length() + BOLD.start(), firstLine))
        .extracting(index -> notes().get(LINE_FOR_INDEX, index))
        .containsExactly(0, 0, 1);

    notes().type("\\CMD+SHIFT+HOME\\BACKSPACE");
    assertBecomes(notes(), VALUE, NOTES);
  }

  @Covers("a joined emoji")
  void isOneCharacter() {
    String family = "👨\u200d👩\u200d👧";
    field("Name").fill("a" + family + "b");
    assertThat(IntStream.rangeClosed(1, family.length()).boxed())
        .map(index -> field("Name").get(RANGE_FOR_INDEX, index))
        .containsOnly(new TextRange(1, family.length()));
    assertThat(field("Name").get(RANGE_FOR_INDEX, 9)).isEqualTo(new TextRange(9, 1));
    field("Name").fill("");
  }

  @Covers("a password's text")
  void isBullets() {
    field("Password").fill("s3cret");
    assertThat(field("Password").get(STRING_FOR_RANGE, new TextRange(0, 6))).isEqualTo("••••••");
    field("Password").fill("");
  }

  @Covers("range_for_position")
  void isTheCharacterDrawnThere() {
    clearSelection();
    eventually(
        () -> {
          Rect word = Pixels.boldWord(desktop);
          assertThat(notes().get(RANGE_FOR_POSITION, new Point(word.x() + 1, word.center().y())))
              .isEqualTo(new TextRange(6, 1));
        });
  }

  @Covers("range_for_index")
  void neverSplitsAnEmoji() {
    assertThat(List.of(22, 23, 24, 25))
        .extracting(index -> notes().get(RANGE_FOR_INDEX, index))
        .containsExactly(new TextRange(22, 1), EMOJI, EMOJI, new TextRange(25, 1));
  }

  @Covers("style_range_for_index")
  void isTheRunAroundTheIndex() {
    assertThat(notes().get(STYLE_RANGE_FOR_INDEX, 7)).isEqualTo(BOLD);
  }

  @Covers("cell_for_column_and_row")
  void isTheCellThatItsRowHolds() {
    Element cell = folders().get(CELL_FOR_COLUMN_AND_ROW, new CellIndex(1, 2));
    assertThat(cell.text()).isEqualTo("48");
    assertThat(cell).isEqualTo(folder("Contacts").cellInColumn("Items").element());
    assertThat(folders().element().getOptional(CELL_FOR_COLUMN_AND_ROW.at(new CellIndex(0, 3))))
        .isEmpty();
  }

  /** A selected word is not red. */
  private void clearSelection() {
    notes().type("\\CMD+HOME");
  }
}
