#include "axle/keyboard.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/xkb.h>
#include <xkbcommon/xkbcommon-x11.h>

#include "input/turn.h"
#include "input/typist.h"

struct axle_keyboard {
  axle_link link;
  axle_typist typist;
  xkb_keysym_t held_for[AXLE_KEY_CODES]; /* by axle_keyboard_down */
};

static bool listen_to_keymap(axle_link *link, axle_error *error) {
  if (!xkb_x11_setup_xkb_extension(link->x, 1, 0, XKB_X11_SETUP_XKB_EXTENSION_NO_FLAGS, NULL, NULL,
                                   &link->xkb_event, NULL))
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "Display %s lacks the XKEYBOARD extension. Use a private desktop: "
                     "Desktop.startPrivate() or `ax desktop -- COMMAND`.",
                     link->display);
  uint16_t events = XCB_XKB_EVENT_TYPE_NEW_KEYBOARD_NOTIFY | XCB_XKB_EVENT_TYPE_MAP_NOTIFY;
  uint16_t all_parts = 0xff;
  xcb_xkb_select_events(link->x, XCB_XKB_ID_USE_CORE_KBD, events, 0, events, all_parts, all_parts,
                        NULL);
  return true;
}

axle_keyboard *axle_keyboard_open(const char *display, const char *authority_file,
                                  axle_interrupt *interrupt, axle_error *error) {
  axle_keyboard *keyboard = calloc(1, sizeof *keyboard);
  if (!keyboard) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for a keyboard.");
    return NULL;
  }
  keyboard->typist.link = &keyboard->link;
  keyboard->typist.timeout = 10 * AXLE_SECOND;
  if (axle_link_open(&keyboard->link, display, authority_file, interrupt, error)) {
    if (listen_to_keymap(&keyboard->link, error))
      return keyboard;
    axle_link_close(&keyboard->link);
  }
  free(keyboard);
  return NULL;
}

void axle_keyboard_set_timeout(axle_keyboard *keyboard, int64_t nanoseconds) {
  keyboard->typist.timeout = nanoseconds;
}

bool axle_keyboard_type(axle_keyboard *keyboard, const axle_keys *keys, int64_t pace,
                        axle_error *error) {
  bool typed = axle_turn_take(&keyboard->link, error) &&
               axle_typist_type(&keyboard->typist, keys->tokens, keys->count, pace, error);
  axle_turn_end(&keyboard->link);
  return typed;
}

static bool check_single(const axle_keys *key, axle_error *error) {
  return key->count == 1 ||
         axle_fail(error, AXLE_ERROR_ARGUMENT, "Give exactly one key to hold or release.");
}

static unsigned code_held_for(const axle_keyboard *keyboard, xkb_keysym_t symbol) {
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (keyboard->held_for[code] == symbol)
      return code;
  return 0;
}

int axle_keyboard_down(axle_keyboard *keyboard, const axle_keys *key, axle_error *error) {
  if (!check_single(key, error))
    return -1;
  axle_key_token hold = {AXLE_HOLD, key->tokens[0].symbol};
  if (code_held_for(keyboard, hold.symbol))
    return 0;
  bool done = axle_turn_take(&keyboard->link, error) &&
              axle_typist_type(&keyboard->typist, &hold, 1, 0, error);
  axle_turn_end(&keyboard->link);
  if (!done)
    return -1;
  /* A key that somebody else holds stays theirs to release. */
  const bool *pressed = memchr(keyboard->typist.pressed, true, sizeof keyboard->typist.pressed);
  if (pressed)
    keyboard->held_for[pressed - keyboard->typist.pressed] = hold.symbol;
  return pressed != NULL;
}

static void release(axle_keyboard *keyboard, unsigned code) {
  axle_turn_take_to_release(&keyboard->link);
  axle_typist_release(&keyboard->typist, (uint8_t)code);
  axle_turn_end(&keyboard->link);
  keyboard->held_for[code] = XKB_KEY_NoSymbol;
}

bool axle_keyboard_up(axle_keyboard *keyboard, const axle_keys *key, axle_error *error) {
  if (!check_single(key, error))
    return false;
  unsigned code = code_held_for(keyboard, key->tokens[0].symbol);
  if (!code)
    return true;
  release(keyboard, code);
  return axle_link_check(&keyboard->link, error);
}

void axle_keyboard_close(axle_keyboard *keyboard) {
  if (!keyboard)
    return;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (keyboard->held_for[code])
      release(keyboard, code);
  free(keyboard->typist.layout);
  axle_link_close(&keyboard->link);
  free(keyboard);
}
