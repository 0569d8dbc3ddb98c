/* The keyboard has its own keymap, group and locks, and works out its modifiers itself. */
#include "wayland/input/wlr_keyboard.h"

#include <stdlib.h>
#include <unistd.h>

#include "seat/delivery.h"

enum { MANAGER_CREATE };
enum { KEYMAP, KEY, MODIFIERS };
enum { SEAT_GET_KEYBOARD = 1, SEAT_KEYBOARD_RELEASE = 0, SEAT_KEYBOARD_KEYMAP = 0 };
enum { XKB_FORMAT = 1 };

static const axle_wl_message MANAGER_REQUESTS[] = {
    {"create_virtual_keyboard", "on", AXLE_WL_UNTYPED}};
const axle_wl_interface AXLE_WLR_KEYBOARD_MANAGER = {"zwp_virtual_keyboard_manager_v1", 1,
                                                     AXLE_WL_MESSAGES(MANAGER_REQUESTS), 0, NULL};

static const axle_wl_message REQUESTS[] = {{"keymap", "uhu", AXLE_WL_UNTYPED},
                                           {"key", "uuu", AXLE_WL_UNTYPED},
                                           {"modifiers", "uuuu", AXLE_WL_UNTYPED}};
static const axle_wl_interface KEYBOARD = {"zwp_virtual_keyboard_v1", 1, AXLE_WL_MESSAGES(REQUESTS),
                                           0, NULL};

static int on_seat_keyboard(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                            const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  struct xkb_keymap **keymap = data;
  if (opcode == SEAT_KEYBOARD_KEYMAP) {
    if (!*keymap && arguments[0].u == XKB_FORMAT)
      *keymap = axle_keymap_read(arguments[1].h, arguments[2].u);
    close(arguments[1].h);
  }
  return 0;
}

/* The seat shows the keymap of whoever typed last, and a typing tool's has only what it typed. */
static bool is_whole(struct xkb_keymap *keymap) {
  axle_error ignored;
  axle_layout *layout = axle_layout_new(keymap, &ignored);
  bool whole = layout && layout->shifters[0][AXLE_SHIFT].code &&
               axle_layout_find(layout, XKB_KEY_Control_L, 0, 0, true);
  free(layout);
  return whole;
}

static struct xkb_keymap *read_seat_keymap(axle_seat *seat) {
  axle_wlr *wlr = seat->driver;
  struct xkb_keymap *keymap = NULL;
  axle_wl_proxy *keyboard = axle_wl.create(wlr->seat, SEAT_GET_KEYBOARD, axle_wl.keyboard,
                                           axle_wl.version(wlr->seat), NULL);
  if (!keyboard)
    return NULL;
  axle_wl_listen(keyboard, on_seat_keyboard, &keymap);
  axle_seat_sync(&seat->device);
  axle_wl.send(keyboard, SEAT_KEYBOARD_RELEASE);
  axle_wl_free(keyboard);
  if (keymap && is_whole(keymap))
    return keymap;
  xkb_keymap_unref(keymap);
  return NULL;
}

static struct xkb_keymap *choose_keymap(axle_seat *seat, axle_error *error) {
  axle_wlr *wlr = seat->driver;
  if (wlr->layout[0])
    return axle_keymap_named(wlr->layout, wlr->variant, wlr->options, error);
  struct xkb_keymap *keymap = wlr->seat_has_keyboard ? read_seat_keymap(seat) : NULL;
  return keymap ? keymap : axle_keymap_named("us", "", wlr->options, error);
}

static void send_modifiers(axle_wlr *wlr) {
  axle_wl.send(wlr->keyboard, MODIFIERS,
               xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_DEPRESSED),
               xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_LATCHED),
               xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_LOCKED),
               xkb_state_serialize_layout(wlr->state, XKB_STATE_LAYOUT_EFFECTIVE));
}

/*
 * A change of modifiers makes this the seat's keyboard, whose keymap then goes to all clients. One
 * that is stopped and has no focus must not hold up the keys for that.
 */
static void take_seat(axle_seat *seat) {
  axle_wlr *wlr = seat->driver;
  axle_wl.send(wlr->keyboard, MODIFIERS,
               xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_DEPRESSED), 0,
               xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_LOCKED) ^ AXLE_NUM_LOCK,
               xkb_state_serialize_layout(wlr->state, XKB_STATE_LAYOUT_EFFECTIVE));
  send_modifiers(wlr);
  axle_seat_sync(&seat->device);
  axle_seat_sync(&seat->device);
  seat->backlog = axle_backlog_read(seat->wayland.socket);
}

static bool upload(axle_seat *seat, const axle_bindings *bindings, axle_error *error) {
  axle_wlr *wlr = seat->driver;
  uint32_t size;
  int file = axle_own_keymap_write(&wlr->keymap, bindings, &size);
  if (file < 0)
    return axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot write the keymap to a file in memory: %m.");
  axle_wl.send(wlr->keyboard, KEYMAP, XKB_FORMAT, file, size);
  close(file);
  wlr->uploaded = *bindings;
  take_seat(seat);
  return axle_seat_check(&seat->device, error);
}

bool axle_wlr_create_keyboard(axle_seat *seat, axle_error *error) {
  axle_wlr *wlr = seat->driver;
  struct xkb_keymap *keymap = choose_keymap(seat, error);
  if (!keymap || !axle_own_keymap_init(&wlr->keymap, keymap, error))
    return false;
  axle_wl_proxy *manager = axle_wl_bind(&seat->wayland, &AXLE_WLR_KEYBOARD_MANAGER, 1);
  if (manager && (wlr->state = xkb_state_new(keymap)))
    wlr->keyboard = axle_wl.create(manager, MANAGER_CREATE, &KEYBOARD, 1, wlr->seat, NULL);
  axle_wl_free(manager);
  seat->device.is_new = !wlr->seat_has_keyboard;
  return wlr->keyboard ? upload(seat, &wlr->uploaded, error)
                       : axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot create a virtual keyboard.");
}

static const axle_layout *load_layout(axle_device *device, unsigned *spare_levels,
                                      axle_error *error) {
  (void)error;
  *spare_levels = axle_wlr_of(device)->keymap.spare_levels;
  return axle_wlr_of(device)->keymap.layout;
}

static void send_key(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  axle_wlr *wlr = axle_wlr_of(device);
  axle_seat_begin_event(axle_seat_of(device), delay_ms);
  axle_wl.send(wlr->keyboard, KEY, (uint32_t)axle_now_ms(), code - 8, (uint32_t)down);
  if (xkb_state_update_key(wlr->state, code, down ? XKB_KEY_DOWN : XKB_KEY_UP))
    send_modifiers(wlr);
}

static void set_state(axle_wlr *wlr, unsigned group, unsigned locks) {
  if (xkb_state_update_mask(wlr->state,
                            xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_DEPRESSED), 0,
                            locks, 0, 0, group))
    send_modifiers(wlr);
}

static void set_locks(axle_device *device, unsigned locks) {
  axle_wlr *wlr = axle_wlr_of(device);
  set_state(wlr, xkb_state_serialize_layout(wlr->state, XKB_STATE_LAYOUT_LOCKED), locks);
}

static void set_group(axle_device *device, unsigned group) {
  axle_wlr *wlr = axle_wlr_of(device);
  set_state(wlr, group, xkb_state_serialize_mods(wlr->state, XKB_STATE_MODS_LOCKED));
}

static void read_state(axle_device *device, axle_keyboard_state *state) {
  (void)state;
  take_seat(axle_seat_of(device));
}

static bool are_uploaded(const axle_wlr *wlr, const axle_bindings *bindings) {
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    for (unsigned level = 0; level < AXLE_SPARE_LEVELS; level++) {
      xkb_keysym_t symbol = bindings->symbols[code][level];
      if (symbol && symbol != wlr->uploaded.symbols[code][level])
        return false;
    }
  return true;
}

/* Bindings may stay, since no other keyboard has them. Each upload costs every client time. */
static bool bind_keys(axle_device *device, const axle_bindings *bindings, axle_error *error) {
  return are_uploaded(axle_wlr_of(device), bindings) ||
         (axle_delivery_await_room(axle_seat_of(device), error) &&
          upload(axle_seat_of(device), bindings, error));
}

void axle_wlr_hold_shift(axle_device *device, bool down) {
  axle_wlr *wlr = axle_wlr_of(device);
  axle_error ignored;
  if (!wlr->keymap.keymap && axle_wlr_create_keyboard(axle_seat_of(device), &ignored))
    axle_delivery_introduce(axle_seat_of(device));
  if (wlr->keyboard && wlr->keymap.layout->shifters[0][AXLE_SHIFT].code)
    send_key(device, wlr->keymap.layout->shifters[0][AXLE_SHIFT].code, down, 0);
}

const axle_keyboard_ops AXLE_WLR_KEYBOARD = {.keys_per_batch = AXLE_SEAT_KEYS_PER_BATCH,
                                             .load_layout = load_layout,
                                             .send_key = send_key,
                                             .set_locks = set_locks,
                                             .set_group = set_group,
                                             .read_state = read_state,
                                             .bind_keys = bind_keys,
                                             .find_input_method = axle_delivery_find_input_method,
                                             .await_input_method =
                                                 axle_delivery_await_input_method};
