package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Remote;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;

/** GTK 4, which speaks AT-SPI itself. */
final class Gtk4 extends Widget {
  Gtk4(View view, Remote raw) {
    super(view, raw);
  }
}
