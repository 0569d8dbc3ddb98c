package dev.axle.internal.linux.toolkit;

import com.google.common.primitives.Ints;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.Widget;

/** Text whose toolkit counts UTF-16 units where AT-SPI specifies code points and bytes. */
class Utf16Text extends Text {
  Utf16Text(Widget owner) {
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
