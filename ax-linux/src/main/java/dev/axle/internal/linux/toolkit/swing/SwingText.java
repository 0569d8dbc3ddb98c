package dev.axle.internal.linux.toolkit.swing;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.text.Utf16Text;
import java.util.List;
import java.util.stream.IntStream;

/** Swing counts UTF-16 units, and its bridge gives nothing for a range that holds an emoji. */
final class SwingText extends Utf16Text {
  private static final int PIECE = 64;

  SwingText(Widget owner) {
    super(owner);
  }

  @Override
  protected String fetch() {
    String whole = between(0, count());
    if (whole.length() == count()) {
      return whole;
    }
    List<Integer> starts =
        IntStream.iterate(0, start -> start < count(), start -> start + PIECE).boxed().toList();
    return String.join(
        "", widget.view.each(starts, start -> piece(start, Math.min(count(), start + PIECE))));
  }

  @Override
  public boolean reportsStyles() {
    // The bridge reports no style, which is not the same as plain text.
    return false;
  }

  private String piece(int start, int end) {
    String text = between(start, end);
    return text.length() == end - start
        ? text
        : String.join(
            "", widget.view.each(IntStream.range(start, end).boxed().toList(), this::unitAt));
  }

  private String unitAt(int offset) {
    int unit =
        raw.ask(
            AtSpiInterface.TEXT.method("GetCharacterAtOffset", DbusReader::nextInt, "i", offset),
            0);
    return unit > 0 && unit <= Character.MAX_VALUE ? String.valueOf((char) unit) : "\ufffd";
  }
}
