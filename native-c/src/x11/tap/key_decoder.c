/* Decodes a key code and its modifiers to a keysym, through shortcuts and dead keys. */
#include "x11/tap/key_decoder.h"

#include <xcb/xproto.h>

enum {
  SHORTCUT_MODIFIERS = XCB_MOD_MASK_CONTROL | XCB_MOD_MASK_1 | XCB_MOD_MASK_4,
  ALL_MODIFIERS = 0xff,
  GROUP_SHIFT = 13,
  GROUP_MASK = 3,
};

struct xkb_compose_state *axle_dead_keys_new(struct xkb_context *context) {
  /* Nearly every UTF-8 locale shares this table, and it needs no locale to be installed. */
  struct xkb_compose_table *table =
      xkb_compose_table_new_from_locale(context, "en_US.UTF-8", XKB_COMPOSE_COMPILE_NO_FLAGS);
  struct xkb_compose_state *state =
      table ? xkb_compose_state_new(table, XKB_COMPOSE_STATE_NO_FLAGS) : NULL;
  xkb_compose_table_unref(table);
  return state;
}

static bool is_modifier(xkb_keysym_t symbol) {
  return (symbol >= XKB_KEY_Shift_L && symbol <= XKB_KEY_Hyper_R) ||
         (symbol >= XKB_KEY_ISO_Lock && symbol <= XKB_KEY_ISO_Level5_Lock) ||
         symbol == XKB_KEY_Mode_switch || symbol == XKB_KEY_Num_Lock;
}

static xkb_keysym_t symbol_of(struct xkb_state *state, unsigned key, unsigned modifiers,
                              unsigned group) {
  xkb_state_update_mask(state, modifiers, 0, 0, 0, 0, group);
  return xkb_state_key_get_one_sym(state, key);
}

/* Toolkits take Control and a Cyrillic letter for the Latin letter on the same key. */
static xkb_keysym_t shortcut_symbol(struct xkb_state *state, unsigned key, unsigned modifiers,
                                    unsigned group) {
  modifiers &= ~(unsigned)(SHORTCUT_MODIFIERS | XCB_MOD_MASK_LOCK);
  xkb_keysym_t own = symbol_of(state, key, modifiers, group);
  for (unsigned other = 0; other <= GROUP_MASK && xkb_keysym_to_utf32(own) > 0xff; other++) {
    xkb_keysym_t latin = symbol_of(state, key, modifiers, other);
    if (latin > XKB_KEY_space && latin <= XKB_KEY_asciitilde) {
      return latin;
    }
  }
  return own;
}

/* Some sequences, such as a dead key and the space bar, name no keysym. */
static xkb_keysym_t composed_symbol(struct xkb_compose_state *dead_keys) {
  xkb_keysym_t symbol = xkb_compose_state_get_one_sym(dead_keys);
  char text[2];
  bool is_ascii = xkb_compose_state_get_utf8(dead_keys, text, sizeof text) == 1;
  return symbol == XKB_KEY_NoSymbol && is_ascii ? (xkb_keysym_t)text[0] : symbol;
}

bool axle_decode_key(struct xkb_state *state, struct xkb_compose_state *dead_keys, unsigned key,
                     axle_tap_event *event) {
  unsigned modifiers = event->modifiers & ALL_MODIFIERS;
  unsigned group = event->modifiers >> GROUP_SHIFT & GROUP_MASK;
  bool is_shortcut = modifiers & SHORTCUT_MODIFIERS;
  xkb_keysym_t symbol = is_shortcut ? shortcut_symbol(state, key, modifiers, group)
                                    : symbol_of(state, key, modifiers, group);
  if (is_modifier(symbol)) {
    return false;
  }
  if (dead_keys && !is_shortcut) {
    xkb_compose_state_feed(dead_keys, symbol);
    enum xkb_compose_status status = xkb_compose_state_get_status(dead_keys);
    if (status == XKB_COMPOSE_COMPOSING) {
      return false;
    }
    if (status == XKB_COMPOSE_COMPOSED) {
      symbol = composed_symbol(dead_keys);
    }
  }
  event->code = symbol;
  event->character = xkb_keysym_to_utf32(symbol);
  return true;
}
