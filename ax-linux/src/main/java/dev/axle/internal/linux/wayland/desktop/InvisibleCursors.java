package dev.axle.internal.linux.wayland.desktop;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A cursor theme with nothing to see. Without a monitor sway and KWin draw the pointer into their
 * picture, where a screenshot cannot leave it out.
 */
final class InvisibleCursors {
  // The names of CSS, and the older ones that toolkits and X11 programs still ask for.
  private static final String NAMES =
      "default context-menu help pointer progress wait cell crosshair text vertical-text alias copy"
          + " move no-drop not-allowed grab grabbing all-scroll all-resize col-resize row-resize"
          + " n-resize e-resize s-resize w-resize ne-resize nw-resize se-resize sw-resize ew-resize"
          + " ns-resize nesw-resize nwse-resize zoom-in zoom-out dnd-move dnd-copy dnd-link dnd-none"
          + " left_ptr arrow xterm ibeam hand1 hand2 watch left_ptr_watch fleur cross"
          + " question_arrow sb_h_double_arrow sb_v_double_arrow top_side bottom_side left_side"
          + " right_side top_left_corner top_right_corner bottom_left_corner bottom_right_corner";

  // A client's buffer must be a multiple of its scale in size.
  private static final int SIZE = 24;
  private static final int IMAGE = 0xfffd0002;

  private InvisibleCursors() {}

  /** Writes it under the two names that programs use when they are told no other. */
  static void install(Path home) throws IOException {
    Path theme = home.resolve(".icons/default");
    Path cursors = Files.createDirectories(theme.resolve("cursors"));
    byte[] cursor = transparentCursor();
    for (String name : Splitter.on(' ').split(NAMES)) {
      Files.write(cursors.resolve(name), cursor);
    }
    Files.createSymbolicLink(theme.resolveSibling("Adwaita"), theme.getFileName());
  }

  /** An Xcursor file with one image. */
  private static byte[] transparentCursor() {
    ByteBuffer file = ByteBuffer.allocate(64 + (4 * SIZE * SIZE)).order(ByteOrder.LITTLE_ENDIAN);
    // The header: its length, the version, and the number of images.
    file.put("Xcur".getBytes(StandardCharsets.US_ASCII)).putInt(16).putInt(0x10000).putInt(1);
    // The table of contents: the type, the nominal size, and the position.
    file.putInt(IMAGE).putInt(SIZE).putInt(28);
    // The image's header, up to its width and height. The hot spot, the delay and the pixels are 0.
    file.putInt(36).putInt(IMAGE).putInt(SIZE).putInt(1).putInt(SIZE).putInt(SIZE);
    return file.array();
  }
}
