package dev.axle.swing.internal.describe;

import static java.util.Objects.requireNonNull;

import dev.axle.model.TextRange;
import dev.axle.model.internal.backend.TextAttributeReader;
import java.awt.Point;
import java.awt.Rectangle;
import java.text.BreakIterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleExtendedText;
import javax.accessibility.AccessibleText;
import javax.accessibility.AccessibleTextSequence;
import javax.swing.text.AttributeSet;
import javax.swing.text.SimpleAttributeSet;
import org.jspecify.annotations.Nullable;

/** Read-only text from lines with frames. The characters of a line share its width evenly. */
public final class PaintedText implements AccessibleText, AccessibleExtendedText {
  private final Supplier<List<PaintedLine>> lines;
  private final Supplier<Point> origin;

  /** Points and rectangles in its answers are measured from {@code origin}. */
  public PaintedText(Supplier<List<PaintedLine>> lines, Supplier<Point> origin) {
    this.lines = lines;
    this.origin = origin;
  }

  public String text() {
    return lines.get().stream().map(PaintedLine::text).collect(Collectors.joining("\n"));
  }

  @Override
  public int getIndexAtPoint(Point relative) {
    Point point = origin.get();
    point.translate(relative.x, relative.y);
    int start = 0;
    for (PaintedLine line : lines.get()) {
      Rectangle frame = line.frame();
      if (frame.contains(point)) {
        return start + (int) ((long) (point.x - frame.x) * line.text().length() / frame.width);
      }
      start += line.text().length() + 1;
    }
    return -1;
  }

  @Override
  public @Nullable Rectangle getCharacterBounds(int index) {
    int column = index;
    for (PaintedLine line : index < 0 ? List.<PaintedLine>of() : lines.get()) {
      int length = line.text().length();
      if (column <= length) {
        Rectangle frame = line.frame();
        int left = edge(frame, column, length);
        int right = edge(frame, Math.min(column + 1, length), length);
        Point from = origin.get();
        return new Rectangle(left - from.x, frame.y - from.y, right - left, frame.height);
      }
      column -= length + 1;
    }
    return null;
  }

  @Override
  public @Nullable Rectangle getTextBounds(int start, int end) {
    Rectangle all = getCharacterBounds(start);
    for (int i = start + 1; all != null && i < end; i++) {
      Rectangle next = getCharacterBounds(i);
      if (next == null) {
        break;
      }
      all.add(next);
    }
    return all;
  }

  @Override
  public int getCharCount() {
    return text().length();
  }

  @Override
  public String getTextRange(int start, int end) {
    String text = text();
    int last = Math.max(0, Math.min(end, text.length()));
    return text.substring(Math.max(0, Math.min(start, last)), last);
  }

  @Override
  public @Nullable AccessibleTextSequence getTextSequenceAt(int part, int index) {
    String text = text();
    if (index < 0 || index >= text.length()) {
      return null;
    }
    TextRange range =
        switch (part) {
          case LINE -> TextAttributeReader.lineAt(text, index);
          case ATTRIBUTE_RUN -> new TextRange(0, text.length());
          case WORD -> segmentAt(BreakIterator.getWordInstance(), text, index);
          case SENTENCE -> segmentAt(BreakIterator.getSentenceInstance(), text, index);
          default -> requireNonNull(TextAttributeReader.characterAt(text, index));
        };
    return new AccessibleTextSequence(
        range.start(), range.end(), text.substring(range.start(), range.end()));
  }

  @Override
  public @Nullable AccessibleTextSequence getTextSequenceAfter(int part, int index) {
    AccessibleTextSequence here = getTextSequenceAt(part, index);
    return here == null ? null : getTextSequenceAt(part, here.endIndex);
  }

  @Override
  public @Nullable AccessibleTextSequence getTextSequenceBefore(int part, int index) {
    AccessibleTextSequence here = getTextSequenceAt(part, index);
    return here == null ? null : getTextSequenceAt(part, here.startIndex - 1);
  }

  @Override
  public @Nullable String getAtIndex(int part, int index) {
    return textOf(getTextSequenceAt(part, index));
  }

  @Override
  public @Nullable String getAfterIndex(int part, int index) {
    return textOf(getTextSequenceAfter(part, index));
  }

  @Override
  public @Nullable String getBeforeIndex(int part, int index) {
    return textOf(getTextSequenceBefore(part, index));
  }

  @Override
  public AttributeSet getCharacterAttribute(int index) {
    return SimpleAttributeSet.EMPTY;
  }

  @Override
  public int getCaretPosition() {
    return 0;
  }

  @Override
  public int getSelectionStart() {
    return 0;
  }

  @Override
  public int getSelectionEnd() {
    return 0;
  }

  @Override
  public @Nullable String getSelectedText() {
    return null;
  }

  private static TextRange segmentAt(BreakIterator breaks, String text, int index) {
    breaks.setText(text);
    int end = breaks.following(index);
    int start = breaks.previous();
    return new TextRange(start, end - start);
  }

  private static int edge(Rectangle frame, int column, int length) {
    return frame.x + (length == 0 ? 0 : (int) ((long) frame.width * column / length));
  }

  private static @Nullable String textOf(@Nullable AccessibleTextSequence sequence) {
    return sequence == null ? null : sequence.text;
  }
}
