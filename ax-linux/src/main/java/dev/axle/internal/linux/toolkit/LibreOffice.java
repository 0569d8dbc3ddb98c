package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Remote;
import dev.axle.internal.linux.tree.View;

/** LibreOffice: its own objects inside the windows of its GTK 3 plug-in. */
final class LibreOffice extends Gtk3 {
  LibreOffice(View view, Remote raw) {
    super(view, raw);
  }
}
