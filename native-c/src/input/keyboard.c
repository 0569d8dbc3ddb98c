/* The keyboard's calls: typing a string, and holding and releasing single keys. */
#include "axle/keyboard.h"

#include <stdlib.h>
#include <string.h>

#include "input/driver_selection.h"
#include "input/key_sender.h"

struct axle_keyboard {
  axle_key_sender sender;
  xkb_keysym_t held_for[AXLE_KEY_CODES]; /* by axle_keyboard_down */
};

static axle_keyboard *keyboard_on(axle_device *device, axle_error *error) {
  if (!device)
    return NULL;
  axle_keyboard *keyboard = calloc(1, sizeof *keyboard);
  if (!keyboard) {
    device->connection->close(device);
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for a keyboard.");
    return NULL;
  }
  keyboard->sender.timeout = 10 * AXLE_SECOND;
  keyboard->sender.device = device;
  return keyboard;
}

axle_keyboard *axle_keyboard_open(const char *display, const char *authority_file,
                                  axle_interrupt *interrupt, axle_error *error) {
  return keyboard_on(axle_open_keyboard_device(display, authority_file, interrupt, error), error);
}

axle_keyboard *axle_keyboard_open_wayland(const axle_wayland_session *session,
                                          axle_interrupt *interrupt, axle_error *error) {
  return keyboard_on(axle_open_wayland_device(session, true, interrupt, error), error);
}

void axle_keyboard_set_timeout(axle_keyboard *keyboard, int64_t nanoseconds) {
  keyboard->sender.timeout = nanoseconds;
}

bool axle_keyboard_type(axle_keyboard *keyboard, const axle_keys *keys, int64_t pace,
                        axle_error *error) {
  bool typed = axle_device_begin_call(keyboard->sender.device, error) &&
               axle_key_sender_type(&keyboard->sender, keys->tokens, keys->count, pace, error);
  axle_device_end_call(keyboard->sender.device);
  return typed;
}

int axle_keyboard_find_lacking(axle_keyboard *keyboard, const axle_keys *keys, int32_t *characters,
                               axle_error *error) {
  size_t found = 0;
  if (keyboard->sender.device->keyboard->bind_keys)
    return 0;
  bool done = axle_device_begin_call(keyboard->sender.device, error) &&
              axle_key_sender_find_lacking(&keyboard->sender, keys->tokens, keys->count, characters,
                                           &found, error);
  axle_device_end_call(keyboard->sender.device);
  return done ? (int)found : -1;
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

static void note_held(axle_keyboard *keyboard, unsigned code, xkb_keysym_t symbol) {
  axle_device *device = keyboard->sender.device;
  keyboard->held_for[code] = symbol;
  if (device->modifiers)
    device->modifiers->claim(device, code, symbol != XKB_KEY_NoSymbol);
}

int axle_keyboard_down(axle_keyboard *keyboard, const axle_keys *key, axle_error *error) {
  if (!check_single(key, error))
    return -1;
  axle_key_token hold = {AXLE_HOLD, key->tokens[0].symbol};
  if (code_held_for(keyboard, hold.symbol))
    return 0;
  bool done = axle_device_begin_call(keyboard->sender.device, error) &&
              axle_key_sender_type(&keyboard->sender, &hold, 1, 0, error);
  /* A key that somebody else holds stays theirs to release. */
  const bool *pressed = memchr(keyboard->sender.pressed, true, sizeof keyboard->sender.pressed);
  if (done && pressed)
    note_held(keyboard, (unsigned)(pressed - keyboard->sender.pressed), hold.symbol);
  axle_device_end_call(keyboard->sender.device);
  return done ? pressed != NULL : -1;
}

static void release(axle_keyboard *keyboard, unsigned code) {
  axle_device_begin_release(keyboard->sender.device);
  axle_key_sender_release(&keyboard->sender, (uint8_t)code);
  note_held(keyboard, code, XKB_KEY_NoSymbol);
  axle_device_end_call(keyboard->sender.device);
}

bool axle_keyboard_up(axle_keyboard *keyboard, const axle_keys *key, axle_error *error) {
  if (!check_single(key, error))
    return false;
  unsigned code = code_held_for(keyboard, key->tokens[0].symbol);
  if (!code)
    return true;
  release(keyboard, code);
  return axle_device_check(keyboard->sender.device, error);
}

void axle_keyboard_close(axle_keyboard *keyboard) {
  if (!keyboard)
    return;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (keyboard->held_for[code])
      release(keyboard, code);
  axle_device *device = keyboard->sender.device;
  device->connection->close(device);
  free(keyboard);
}
