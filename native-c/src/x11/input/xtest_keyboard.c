/* Sends keys through XTEST, and reads and sets the keyboard's layout and state through XKB. */
#include "x11/input/xtest_keyboard.h"

#include <stdlib.h>
#include <xcb/xkb.h>
#include <xkbcommon/xkbcommon-x11.h>

#include "x11/input/x11_device.h"

bool axle_x11_watch_keymap(axle_x11_connection *connection, axle_error *error) {
  if (!connection->xkb_event)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "Display %s lacks the XKEYBOARD extension. Use a private desktop: "
                     "Desktop.startPrivate() or `ax desktop -- COMMAND`.",
                     connection->display);
  uint16_t events = XCB_XKB_EVENT_TYPE_NEW_KEYBOARD_NOTIFY | XCB_XKB_EVENT_TYPE_MAP_NOTIFY;
  uint16_t all_parts = 0xff;
  xcb_xkb_select_events(connection->xcb, XCB_XKB_ID_USE_CORE_KBD, events, 0, events, all_parts,
                        all_parts, NULL);
  return true;
}

static void reload_layout(axle_x11_device *keyboard, axle_error *error) {
  axle_x11_connection *connection = &keyboard->connection;
  connection->keymap_changed = false;
  free(keyboard->layout);
  struct xkb_context *context = axle_layout_context();
  int32_t id = xkb_x11_get_core_keyboard_device_id(connection->xcb);
  struct xkb_keymap *keymap = context && id >= 0
                                  ? xkb_x11_keymap_new_from_device(context, connection->xcb, id,
                                                                   XKB_KEYMAP_COMPILE_NO_FLAGS)
                                  : NULL;
  keyboard->layout = keymap ? axle_layout_new(keymap, error) : NULL;
  if (!keymap && axle_device_check(&connection->device, error))
    axle_fail(error, AXLE_ERROR_SYSTEM,
              "Cannot read the keymap of display %s. Load a layout with setxkbmap.",
              connection->display);
  xkb_keymap_unref(keymap);
  xkb_context_unref(context);
  if (keyboard->layout)
    axle_spare_keycodes_prepare(&keyboard->spares, connection, keyboard->layout);
}

static const axle_layout *load_layout(axle_device *device, unsigned *spare_levels,
                                      axle_error *error) {
  axle_x11_device *keyboard = axle_x11_device_of(device);
  if (!keyboard->layout || keyboard->connection.keymap_changed)
    reload_layout(keyboard, error);
  *spare_levels = keyboard->spares.levels;
  return keyboard->layout;
}

static void send_key(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  axle_x11_fake_input(axle_x11_connection_of(device), down ? XCB_KEY_PRESS : XCB_KEY_RELEASE,
                      (uint8_t)code, delay_ms);
}

static void set_locks(axle_device *device, unsigned locks) {
  xcb_xkb_latch_lock_state(axle_x11_connection_of(device)->xcb, XCB_XKB_ID_USE_CORE_KBD, 0xff,
                           (uint8_t)locks, 0, 0, 0, 0, 0);
}

static void set_group(axle_device *device, unsigned group) {
  xcb_xkb_latch_lock_state(axle_x11_connection_of(device)->xcb, XCB_XKB_ID_USE_CORE_KBD, 0, 0, true,
                           (uint8_t)group, 0, 0, 0);
}

static void read_state(axle_device *device, axle_keyboard_state *state) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  axle_spare_keycodes *spares = &axle_x11_device_of(device)->spares;
  /*
   * Applications see the layout of the keyboard that was used last, and the injecting one may have
   * its own. Releasing a key that does not exist selects it, and reaches no window.
   */
  send_key(device, xcb_get_setup(connection->xcb)->min_keycode, false, 0);
  unsigned locked_request = xcb_xkb_get_state(connection->xcb, XCB_XKB_ID_USE_CORE_KBD).sequence;
  unsigned keys_request = xcb_query_keymap(connection->xcb).sequence;
  axle_spare_keycodes_load(spares, connection);
  xcb_xkb_get_state_reply_t *locked = axle_x11_reply(connection, locked_request);
  xcb_query_keymap_reply_t *keys = axle_x11_reply(connection, keys_request);
  *state = (axle_keyboard_state){.bindings = spares->installed};
  if (locked && keys) {
    state->group = locked->lockedGroup % AXLE_GROUPS;
    state->locks = locked->lockedMods;
    for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
      state->down[code] = keys->keys[code / 8] >> code % 8 & 1;
  }
  free(locked);
  free(keys);
}

static bool bind_keys(axle_device *device, const axle_bindings *bindings, axle_error *error) {
  axle_x11_device *keyboard = axle_x11_device_of(device);
  return axle_spare_keycodes_bind(&keyboard->spares, &keyboard->connection, bindings, error);
}

static void announce_keymap(axle_device *device, axle_app_window window) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  const xcb_setup_t *setup = xcb_get_setup(connection->xcb);
  xcb_mapping_notify_event_t change = {.response_type = XCB_MAPPING_NOTIFY,
                                       .request = XCB_MAPPING_KEYBOARD,
                                       .first_keycode = setup->min_keycode,
                                       .count =
                                           (uint8_t)(setup->max_keycode - setup->min_keycode + 1)};
  axle_x11_send_event(connection, window.id, &change, sizeof change);
}

static bool find_input_method(axle_device *device) {
  axle_x11_device *keyboard = axle_x11_device_of(device);
  return axle_x11_find_input_method(&keyboard->connection, &keyboard->input_method);
}

static axle_key_delivery await_input_method(axle_device *device, axle_app_window window,
                                            size_t key_events, int64_t timeout) {
  axle_x11_device *keyboard = axle_x11_device_of(device);
  return axle_x11_sync_input_method(&keyboard->connection, &keyboard->input_method, window,
                                    key_events, timeout);
}

const axle_keyboard_ops AXLE_XTEST_KEYBOARD = {.keys_per_batch = AXLE_BATCH_TOKENS,
                                               .load_layout = load_layout,
                                               .send_key = send_key,
                                               .set_locks = set_locks,
                                               .set_group = set_group,
                                               .read_state = read_state,
                                               .bind_keys = bind_keys,
                                               .announce_keymap = announce_keymap,
                                               .find_input_method = find_input_method,
                                               .await_input_method = await_input_method};
