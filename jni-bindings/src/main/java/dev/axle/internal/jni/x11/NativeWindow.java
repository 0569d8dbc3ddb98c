package dev.axle.internal.jni.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** An {@code axle_window_info}, whose header explains the fields. */
public record NativeWindow(
    int id,
    int topLevel,
    int transientFor,
    int pid,
    Set<StateBit> flags,
    Area client,
    Extents decoration,
    Extents shadow,
    String title) {
  private static final int TITLE_BYTES = 1024;
  static final int BYTES = 17 * Integer.BYTES + TITLE_BYTES;

  /** An {@code axle_rect}. */
  public record Area(int x, int y, int width, int height) {
    int[] toArray() {
      return new int[] {x, y, width, height};
    }
  }

  /** The width of a border on each side. */
  public record Extents(int left, int right, int top, int bottom) {}

  /** An {@code axle_window_flag}. */
  public enum StateBit {
    POP_UP(0),
    SHOWING(1),
    MINIMIZED(2),
    MAXIMIZED(3),
    MODAL(4),
    ACTIVE(5),
    SPLASH(6),
    TIP(7),
    KEPT_ABOVE(8),
    KEPT_BELOW(9),
    FULL_SCREEN(10);

    private final int mask;

    StateBit(int bit) {
      mask = 1 << bit;
    }
  }

  static NativeWindow read(ByteBuffer in) {
    return new NativeWindow(
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        flagsOf(in.getInt()),
        new Area(in.getInt(), in.getInt(), in.getInt(), in.getInt()),
        new Extents(in.getInt(), in.getInt(), in.getInt(), in.getInt()),
        new Extents(in.getInt(), in.getInt(), in.getInt(), in.getInt()),
        readTitle(in));
  }

  private static Set<StateBit> flagsOf(int bits) {
    return Arrays.stream(StateBit.values())
        .filter(flag -> (bits & flag.mask) != 0)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String readTitle(ByteBuffer in) {
    byte[] title = new byte[TITLE_BYTES];
    in.get(title);
    int length = 0;
    while (title[length] != 0) {
      length++;
    }
    return new String(title, 0, length, UTF_8);
  }
}
