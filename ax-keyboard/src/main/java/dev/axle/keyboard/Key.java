package dev.axle.keyboard;

/** The keys that have a name rather than a character. */
public enum Key {
  /** The platform's modifier for shortcuts: Control on Linux. */
  COMMAND,
  /** The left Control key. */
  CONTROL,
  /** The left Alt or Option key. */
  ALT,
  /** The left Shift key. */
  SHIFT,
  /** The right Control key. */
  RIGHT_CONTROL,
  /** The right Alt key, or the left one where the right is AltGr. */
  RIGHT_ALT,
  /** The right Shift key. */
  RIGHT_SHIFT,
  /** The key with the system's logo. */
  SUPER,
  /** The key that selects a layout's third level. */
  ALT_GR,
  /** Caps Lock. It is in effect while it is held, and locks nothing. */
  CAPS_LOCK,
  /** Escape. */
  ESCAPE,
  /** Tab. */
  TAB,
  /** The space bar. */
  SPACE,
  /** Return, on the main block. */
  RETURN,
  /** Deletes backwards. */
  BACKSPACE,
  /** Deletes forwards. */
  DELETE,
  /** Insert. */
  INSERT,
  /** Opens a context menu. */
  MENU,
  /** Help. */
  HELP,
  /** The left arrow. */
  LEFT,
  /** The right arrow. */
  RIGHT,
  /** The up arrow. */
  UP,
  /** The down arrow. */
  DOWN,
  /** Home. */
  HOME,
  /** End. */
  END,
  /** Page Up. */
  PAGE_UP,
  /** Page Down. */
  PAGE_DOWN,
  /** Function key 1. */
  F1,
  /** Function key 2. */
  F2,
  /** Function key 3. */
  F3,
  /** Function key 4. */
  F4,
  /** Function key 5. */
  F5,
  /** Function key 6. */
  F6,
  /** Function key 7. */
  F7,
  /** Function key 8. */
  F8,
  /** Function key 9. */
  F9,
  /** Function key 10. */
  F10,
  /** Function key 11. */
  F11,
  /** Function key 12. */
  F12,
  /** Function key 13. */
  F13,
  /** Function key 14. */
  F14,
  /** Function key 15. */
  F15,
  /** Function key 16. */
  F16,
  /** Function key 17. */
  F17,
  /** Function key 18. */
  F18,
  /** Function key 19. */
  F19,
  /** Function key 20. */
  F20,
  /** Raises the volume. */
  VOLUME_UP,
  /** Lowers the volume. */
  VOLUME_DOWN,
  /** Mutes the sound. */
  MUTE,
  /** The keypad's 0. */
  KEYPAD_0,
  /** The keypad's 1. */
  KEYPAD_1,
  /** The keypad's 2. */
  KEYPAD_2,
  /** The keypad's 3. */
  KEYPAD_3,
  /** The keypad's 4. */
  KEYPAD_4,
  /** The keypad's 5. */
  KEYPAD_5,
  /** The keypad's 6. */
  KEYPAD_6,
  /** The keypad's 7. */
  KEYPAD_7,
  /** The keypad's 8. */
  KEYPAD_8,
  /** The keypad's 9. */
  KEYPAD_9,
  /** The keypad's decimal point. */
  KEYPAD_DECIMAL,
  /** The keypad's plus sign. */
  KEYPAD_PLUS,
  /** The keypad's asterisk. */
  KEYPAD_MULTIPLY,
  /** The keypad's minus sign. */
  KEYPAD_MINUS,
  /** The keypad's slash. */
  KEYPAD_DIVIDE,
  /** The keypad's equals sign. */
  KEYPAD_EQUALS,
  /** The keypad's Enter. */
  KEYPAD_ENTER,
  /** The keypad's Clear. */
  KEYPAD_CLEAR;

  /** This key as a key string, such as {@code \PAGEUP}. Put a space between it and more text. */
  public String keyString() {
    return "\\" + name().replace("KEYPAD_", "").replace("RIGHT_", "R").replace("_", "");
  }
}
