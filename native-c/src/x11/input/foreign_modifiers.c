/*
 * Reads the modifiers through XKB. The server does not say who pressed a key, so a keyboard owns a
 * selection for each key that it holds. The server drops that when the process ends.
 */
#include "x11/input/foreign_modifiers.h"

#include <stdio.h>
#include <stdlib.h>
#include <xcb/xkb.h>

#include "keys/keysyms.h"
#include "x11/input/x11_device.h"

static xcb_atom_t selection_for(axle_x11_connection *connection, unsigned code) {
  char name[32];
  int length = snprintf(name, sizeof name, "_AXLE_HELD_KEY_%u", code);
  xcb_intern_atom_reply_t *reply = axle_x11_reply(
      connection, xcb_intern_atom(connection->xcb, false, (uint16_t)length, name).sequence);
  xcb_atom_t atom = reply ? reply->atom : XCB_NONE;
  free(reply);
  return atom;
}

static void claim(axle_device *device, unsigned code, bool held) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_set_selection_owner(connection->xcb, held ? connection->window : XCB_NONE,
                          selection_for(connection, code), XCB_CURRENT_TIME);
}

static bool is_claimed(axle_x11_connection *connection, unsigned code) {
  xcb_get_selection_owner_reply_t *reply = axle_x11_reply(
      connection,
      xcb_get_selection_owner(connection->xcb, selection_for(connection, code)).sequence);
  bool claimed = reply && reply->owner;
  free(reply);
  return claimed;
}

static xkb_keysym_t symbol_of_key(axle_x11_connection *connection, unsigned code) {
  xcb_get_keyboard_mapping_reply_t *key = axle_x11_reply(
      connection, xcb_get_keyboard_mapping(connection->xcb, (uint8_t)code, 1).sequence);
  xkb_keysym_t symbol = key && key->length ? *xcb_get_keyboard_mapping_keysyms(key) : 0;
  free(key);
  return symbol;
}

static bool changes_other_keys(xkb_keysym_t symbol) {
  return axle_symbol_is_modifier(symbol) || symbol == XKB_KEY_Mode_switch ||
         (symbol >= XKB_KEY_ISO_Lock && symbol <= XKB_KEY_ISO_Level5_Lock);
}

static xkb_keysym_t foreign_key(axle_x11_connection *connection, const bool *pressed) {
  xcb_query_keymap_reply_t *keys =
      axle_x11_reply(connection, xcb_query_keymap(connection->xcb).sequence);
  xkb_keysym_t found = XKB_KEY_NoSymbol;
  for (unsigned code = 0; keys && !found && code < AXLE_KEY_CODES; code++) {
    if (!(keys->keys[code / 8] >> code % 8 & 1) || (pressed && pressed[code]))
      continue;
    xkb_keysym_t symbol = symbol_of_key(connection, code);
    if (changes_other_keys(symbol) && !is_claimed(connection, code))
      found = symbol;
  }
  free(keys);
  return found;
}

/* Caps Lock and Num Lock mean nothing to a click. */
static xkb_keysym_t locked_key(uint8_t locks) {
  return locks & XCB_MOD_MASK_SHIFT     ? XKB_KEY_Shift_L
         : locks & XCB_MOD_MASK_CONTROL ? XKB_KEY_Control_L
         : locks & XCB_MOD_MASK_1       ? XKB_KEY_Alt_L
         : locks & XCB_MOD_MASK_4       ? XKB_KEY_Super_L
                                        : XKB_KEY_NoSymbol;
}

static axle_foreign_modifiers find_foreign(axle_device *device, const bool *pressed) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  axle_foreign_modifiers found = {0};
  xcb_xkb_get_state_reply_t *state =
      connection->xkb_event
          ? axle_x11_reply(connection,
                           xcb_xkb_get_state(connection->xcb, XCB_XKB_ID_USE_CORE_KBD).sequence)
          : NULL;
  if (!state)
    return found;
  if (state->baseMods || state->baseGroup)
    found.held = foreign_key(connection, pressed);
  found.locked = locked_key(state->lockedMods);
  /* A group latch is added to the one in force. */
  if (state->latchedMods || state->latchedGroup)
    xcb_xkb_latch_lock_state(connection->xcb, XCB_XKB_ID_USE_CORE_KBD, 0, 0, false, 0,
                             state->latchedMods, state->latchedGroup != 0,
                             (uint16_t)-state->latchedGroup);
  free(state);
  return found;
}

const axle_modifier_ops AXLE_X11_MODIFIERS = {.claim = claim, .find_foreign = find_foreign};
