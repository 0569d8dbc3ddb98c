package dev.axle.internal.linux.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The display server and window manager of a private desktop that is yet to start. Creating this
 * object only chooses names, and changes nothing on the machine.
 */
public interface PrivateDisplay {
  /** The variables that lead a program to this display, as far as they are known before it runs. */
  Map<String, String> variables();

  /** Files that the server may leave outside the desktop's folder. They are removed at the end. */
  List<Path> filesOutside();

  /** Writes what the server needs into the desktop's folder, which exists by then. */
  void writeFiles() throws IOException;

  /**
   * Starts the server and both buses, and returns once an application can show a window. The
   * display starts the buses because their place in the order depends on the server.
   */
  void start(PrivateServers servers);

  /** The failure for a keyboard layout that this system does not have. */
  static IllegalArgumentException unknownLayout(String layout) {
    return new IllegalArgumentException(
        "There is no keyboard layout \""
            + layout
            + "\". Name one such as de, us(dvorak) or us,ru; /usr/share/X11/xkb/rules/base.lst"
            + " lists them all.");
  }
}
