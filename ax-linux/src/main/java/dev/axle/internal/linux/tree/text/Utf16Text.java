package dev.axle.internal.linux.tree.text;

import com.google.common.primitives.Ints;
import dev.axle.internal.linux.tree.element.Widget;

/** Text whose toolkit counts UTF-16 units where AT-SPI specifies code points and bytes. */
public class Utf16Text extends StandardText {
  public Utf16Text(Widget owner) {
    super(owner);
  }

  @Override
  protected int toOffset(int index) {
    return index;
  }

  @Override
  protected int toIndex(int offset) {
    return Ints.constrainToRange(offset, 0, string().length());
  }

  @Override
  protected int insertionLength(String text) {
    return text.length();
  }
}
