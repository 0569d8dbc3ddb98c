package dev.axle.internal.linux.toolkit.base;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Objects;

/** A toolkit's version. A part that is missing, or is no number, counts as 0. */
public record ToolkitVersion(int major, int minor) {
  /** Reads a version such as {@code 4.18.6}. */
  public static ToolkitVersion parse(String text) {
    List<String> parts = Splitter.on('.').splitToList(text);
    return new ToolkitVersion(number(parts, 0), number(parts, 1));
  }

  public boolean isAtLeast(int otherMajor, int otherMinor) {
    return major != otherMajor ? major > otherMajor : minor >= otherMinor;
  }

  private static int number(List<String> parts, int index) {
    return Objects.requireNonNullElse(Ints.tryParse(Iterables.get(parts, index, "")), 0);
  }
}
