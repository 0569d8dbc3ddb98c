/* The table of key names, and conversions between characters and keysyms. */
#include "keys/keysyms.h"

#include <string.h>

enum { UNICODE_SYMBOLS = 0x01000000, LONGEST_NAME = 10 };

static const axle_key_name NAMES[] = {
    {"COMMAND", XKB_KEY_Control_L},
    {"CMD", XKB_KEY_Control_L},
    {"C", XKB_KEY_Control_L},
    {"CONTROL", XKB_KEY_Control_L},
    {"CTRL", XKB_KEY_Control_L},
    {"^", XKB_KEY_Control_L},
    {"OPTION", XKB_KEY_Alt_L},
    {"OPT", XKB_KEY_Alt_L},
    {"ALT", XKB_KEY_Alt_L},
    {"O", XKB_KEY_Alt_L},
    {"SHIFT", XKB_KEY_Shift_L},
    {"LSHIFT", XKB_KEY_Shift_L},
    {"RCONTROL", XKB_KEY_Control_R},
    {"RCTRL", XKB_KEY_Control_R},
    {"ROPTION", XKB_KEY_Alt_R},
    {"ROPT", XKB_KEY_Alt_R},
    {"RALT", XKB_KEY_Alt_R},
    {"RSHIFT", XKB_KEY_Shift_R},
    {"SUPER", XKB_KEY_Super_L},
    {"ALTGR", XKB_KEY_ISO_Level3_Shift},
    {"CAPSLOCK", XKB_KEY_Caps_Lock},
    {"CAPS", XKB_KEY_Caps_Lock},
    {"ESCAPE", XKB_KEY_Escape},
    {"ESC", XKB_KEY_Escape},
    {"TAB", XKB_KEY_Tab},
    {"SPACE", XKB_KEY_space},
    {"RETURN", XKB_KEY_Return},
    {"BACKSPACE", XKB_KEY_BackSpace},
    {"DELETE", XKB_KEY_Delete},
    {"INSERT", XKB_KEY_Insert},
    {"MENU", XKB_KEY_Menu},
    {"HELP", XKB_KEY_Help},
    {"LEFT", XKB_KEY_Left},
    {"<-", XKB_KEY_Left},
    {"RIGHT", XKB_KEY_Right},
    {"->", XKB_KEY_Right},
    {"UP", XKB_KEY_Up},
    {"DOWN", XKB_KEY_Down},
    {"HOME", XKB_KEY_Home},
    {"END", XKB_KEY_End},
    {"PAGEUP", XKB_KEY_Page_Up},
    {"PAGEDOWN", XKB_KEY_Page_Down},
    {"F1", XKB_KEY_F1},
    {"F2", XKB_KEY_F2},
    {"F3", XKB_KEY_F3},
    {"F4", XKB_KEY_F4},
    {"F5", XKB_KEY_F5},
    {"F6", XKB_KEY_F6},
    {"F7", XKB_KEY_F7},
    {"F8", XKB_KEY_F8},
    {"F9", XKB_KEY_F9},
    {"F10", XKB_KEY_F10},
    {"F11", XKB_KEY_F11},
    {"F12", XKB_KEY_F12},
    {"F13", XKB_KEY_F13},
    {"F14", XKB_KEY_F14},
    {"F15", XKB_KEY_F15},
    {"F16", XKB_KEY_F16},
    {"F17", XKB_KEY_F17},
    {"F18", XKB_KEY_F18},
    {"F19", XKB_KEY_F19},
    {"F20", XKB_KEY_F20},
    {"VOLUMEUP", XKB_KEY_XF86AudioRaiseVolume},
    {"VOLUP", XKB_KEY_XF86AudioRaiseVolume},
    {"VOLUMEDOWN", XKB_KEY_XF86AudioLowerVolume},
    {"VOLDOWN", XKB_KEY_XF86AudioLowerVolume},
    {"MUTE", XKB_KEY_XF86AudioMute},
    {"0", XKB_KEY_KP_0},
    {"1", XKB_KEY_KP_1},
    {"2", XKB_KEY_KP_2},
    {"3", XKB_KEY_KP_3},
    {"4", XKB_KEY_KP_4},
    {"5", XKB_KEY_KP_5},
    {"6", XKB_KEY_KP_6},
    {"7", XKB_KEY_KP_7},
    {"8", XKB_KEY_KP_8},
    {"9", XKB_KEY_KP_9},
    {"DECIMAL", XKB_KEY_KP_Decimal},
    {".", XKB_KEY_KP_Decimal},
    {"PLUS", XKB_KEY_KP_Add},
    {"+", XKB_KEY_KP_Add},
    {"MULTIPLY", XKB_KEY_KP_Multiply},
    {"*", XKB_KEY_KP_Multiply},
    {"MINUS", XKB_KEY_KP_Subtract},
    {"-", XKB_KEY_KP_Subtract},
    {"DIVIDE", XKB_KEY_KP_Divide},
    {"/", XKB_KEY_KP_Divide},
    {"EQUALS", XKB_KEY_KP_Equal},
    {"=", XKB_KEY_KP_Equal},
    {"ENTER", XKB_KEY_KP_Enter},
    {"CLEAR", XKB_KEY_Clear},
    {"FUNCTION", XKB_KEY_NoSymbol},
    {"FN", XKB_KEY_NoSymbol},
};
enum { NAME_COUNT = sizeof NAMES / sizeof *NAMES };

const axle_key_name *axle_key_named(const uint16_t *word, size_t length) {
  for (size_t n = 0; n < NAME_COUNT; n++) {
    const char *name = NAMES[n].name;
    size_t same = 0;
    while (same < length && name[same] && name[same] == word[same])
      same++;
    if (same == length && !name[same])
      return &NAMES[n];
  }
  return NULL;
}

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

static size_t edits_between(const uint16_t *word, size_t length, const char *name) {
  size_t name_length = strlen(name);
  size_t row[LONGEST_NAME + 1];
  for (size_t j = 0; j <= name_length; j++)
    row[j] = j;
  for (size_t i = 0; i < length; i++) {
    int letter = word[i] >= 'a' && word[i] <= 'z' ? word[i] - 'a' + 'A' : word[i];
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= name_length; j++) {
      size_t replaced = diagonal + (letter != name[j - 1]);
      diagonal = row[j];
      row[j] = smaller(replaced, smaller(row[j], row[j - 1]) + 1);
    }
  }
  return row[name_length];
}

const char *axle_key_name_near(const uint16_t *word, size_t length, size_t max_edits) {
  const char *nearest = NULL;
  size_t fewest = max_edits + 1;
  for (size_t n = 0; n < NAME_COUNT && length <= LONGEST_NAME + max_edits; n++) {
    size_t edits = edits_between(word, length, NAMES[n].name);
    if (edits < fewest) {
      fewest = edits;
      nearest = NAMES[n].name;
    }
  }
  return nearest;
}

static bool starts_with(const uint16_t *word, size_t length, const char *start) {
  size_t same = 0;
  while (same < length && start[same] && start[same] == word[same])
    same++;
  return !start[same];
}

const char *axle_key_name_spelled(const uint16_t *word, size_t length) {
  if (length == 0 || word[0] < 'A' || word[0] > 'Z' || word[length - 1] == '_')
    return NULL;
  uint16_t joined[LONGEST_NAME + 1];
  size_t count = 0;
  size_t at = starts_with(word, length, "KEYPAD_") ? strlen("KEYPAD_") : 0;
  if (starts_with(word, length, "RIGHT_")) {
    joined[count++] = 'R';
    at = strlen("RIGHT_");
  }
  for (; at < length && count <= LONGEST_NAME; at++)
    if (word[at] != '_')
      joined[count++] = word[at];
  return count < length ? axle_key_name_near(joined, count, 0) : NULL;
}

xkb_keysym_t axle_symbol_of(uint32_t character) {
  return character < 0x100 ? character : UNICODE_SYMBOLS | character;
}

uint32_t axle_symbol_character(xkb_keysym_t symbol) {
  if (symbol < 0x100)
    return symbol;
  return (symbol & 0xff000000) == UNICODE_SYMBOLS ? symbol & 0xffffff : 0;
}

xkb_keysym_t axle_symbol_canonical(xkb_keysym_t symbol) {
  bool function_or_keypad = symbol >= 0xfe00 && symbol <= 0xffff;
  /* Toolkits disagree on which characters these are. */
  bool disputed = symbol >= XKB_KEY_leftanglebracket && symbol <= XKB_KEY_rightanglebracket;
  uint32_t character = function_or_keypad || disputed ? 0 : xkb_keysym_to_utf32(symbol);
  return character ? axle_symbol_of(character) : symbol;
}

bool axle_symbol_is_modifier(xkb_keysym_t symbol) {
  return (symbol >= XKB_KEY_Shift_L && symbol <= XKB_KEY_Hyper_R) ||
         symbol == XKB_KEY_ISO_Level3_Shift;
}

xkb_keysym_t axle_symbol_other_side(xkb_keysym_t symbol) {
  static const xkb_keysym_t PAIRS[] = {XKB_KEY_Shift_L,   XKB_KEY_Shift_R, XKB_KEY_Control_L,
                                       XKB_KEY_Control_R, XKB_KEY_Alt_L,   XKB_KEY_Alt_R,
                                       XKB_KEY_Super_L,   XKB_KEY_Super_R};
  for (size_t i = 0; i < sizeof PAIRS / sizeof *PAIRS; i++)
    if (PAIRS[i] == symbol)
      return PAIRS[i ^ 1];
  return XKB_KEY_NoSymbol;
}
