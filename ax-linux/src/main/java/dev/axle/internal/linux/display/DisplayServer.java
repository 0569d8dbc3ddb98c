package dev.axle.internal.linux.display;

import dev.axle.internal.linux.window.DisplayConnection;
import java.util.Optional;

/**
 * The display server of one desktop, such as an X server. Creating this object connects to nothing.
 * The keyboard and the mouse are not here, since they must also work without this module.
 */
public interface DisplayServer {
  /** The display's name as the user knows it, such as {@code :0}. */
  String name();

  /** Whether Axle can drive this kind of server. If not, the methods below throw the reason. */
  boolean isSupported();

  /** Opens a connection for windows and pixels, which the caller closes. */
  DisplayConnection connect();

  /** Whether no window can take the focus until Axle opens its keyboard. */
  default boolean needsKeyboard() {
    return false;
  }

  /** Empty if the server lets no program see the input of another. */
  Optional<InputTap> inputTap();
}
