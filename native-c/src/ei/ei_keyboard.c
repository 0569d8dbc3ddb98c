/* The keymap, the active layout and the locks are the compositor's, shared with real keyboards. */
#include "ei/ei_keyboard.h"

#include <linux/input-event-codes.h>
#include <stdlib.h>
#include <string.h>

#include "ei/certain_layout.h"
#include "seat/delivery.h"

enum { CAPS_LOCK = 1 << 1 };

void axle_ei_forget_keymap(axle_ei *ei) {
  xkb_state_unref(ei->state);
  xkb_keymap_unref(ei->keymap);
  free(ei->whole_layout);
  free(ei->layout);
  ei->state = NULL;
  ei->keymap = NULL;
  ei->whole_layout = ei->layout = NULL;
}

static bool follow_keymap(axle_ei *ei) {
  struct ei_device *keyboard = axle_ei_find(ei, AXLE_EI_KEYS, NULL);
  if (!keyboard || !ei->keyboard_changed)
    return ei->whole_layout;
  ei->keyboard_changed = false;
  axle_ei_forget_keymap(ei);
  memset(ei->down, 0, sizeof ei->down);
  struct ei_keymap *file = axle_libei.device_keyboard_get_keymap(keyboard);
  axle_error ignored;
  if (file)
    ei->keymap = axle_keymap_read(axle_libei.keymap_get_fd(file), axle_libei.keymap_get_size(file));
  if (ei->keymap && (ei->state = xkb_state_new(ei->keymap)))
    ei->whole_layout = axle_layout_new(ei->keymap, &ignored);
  return ei->whole_layout;
}

static int64_t lock_state(axle_seat *seat, axle_question question, unsigned mask) {
  axle_ei *ei = seat->driver;
  return ei->has_modifiers ? (ei->reported_locks & mask) != 0 : axle_seat_ask(seat, question, 0, 0);
}

static void read_state(axle_device *device, axle_keyboard_state *state) {
  axle_seat *seat = axle_seat_of(device);
  axle_ei *ei = seat->driver;
  if (!follow_keymap(ei))
    return;
  unsigned groups = xkb_keymap_num_layouts(ei->keymap);
  int64_t group = ei->has_modifiers ? ei->reported_group
                  : groups > 1      ? axle_seat_ask(seat, AXLE_ASK_GROUP, 0, 0)
                                    : 0;
  int64_t caps_lock = lock_state(seat, AXLE_ASK_CAPS_LOCK, CAPS_LOCK);
  int64_t num_lock = lock_state(seat, AXLE_ASK_NUM_LOCK, AXLE_NUM_LOCK);
  bool knows_group = group >= 0 && group < groups && group < AXLE_GROUPS;
  state->group = knows_group ? (unsigned)group : 0;
  state->locks = (caps_lock == 1 ? CAPS_LOCK : 0) | (num_lock == 1 ? AXLE_NUM_LOCK : 0);
  xkb_state_update_mask(ei->state, xkb_state_serialize_mods(ei->state, XKB_STATE_MODS_DEPRESSED), 0,
                        state->locks, 0, 0, state->group);
  free(ei->layout);
  ei->layout = axle_certain_layout(ei->whole_layout, (axle_doubts){knows_group ? 0 : groups,
                                                                   caps_lock == AXLE_NOT_KNOWN,
                                                                   num_lock == AXLE_NOT_KNOWN});
}

/* Some options put Caps Lock on the second level of a key, or on both Shift keys. */
static bool find_lock_key(axle_ei *ei, xkb_keysym_t symbol, unsigned *code, unsigned *shift) {
  xkb_layout_index_t group = xkb_state_serialize_layout(ei->state, XKB_STATE_LAYOUT_EFFECTIVE);
  for (xkb_level_index_t level = 0; level < 2; level++)
    for (*code = AXLE_KEY_CODES - 1; *code > 8; --*code) {
      const xkb_keysym_t *symbols;
      *shift = level ? ei->whole_layout->shifters[group % AXLE_GROUPS][AXLE_SHIFT].code : 0;
      if (xkb_keymap_key_get_syms_by_level(ei->keymap, *code, group, level, &symbols) == 1 &&
          symbols[0] == symbol && *code != *shift)
        return true;
    }
  return false;
}

static unsigned locks_of(axle_ei *ei) {
  return xkb_state_serialize_mods(ei->state, XKB_STATE_MODS_LOCKED);
}

static const axle_layout *load_layout(axle_device *device, unsigned *spare_levels,
                                      axle_error *error) {
  axle_ei *ei = axle_ei_of(device);
  unsigned code, shift;
  *spare_levels = 0;
  if (!ei->layout) {
    axle_fail(error, AXLE_ERROR_UNSUPPORTED,
              "The compositor gave Axle's keyboard no keymap that libxkbcommon can read, so it is "
              "not known what a key would type. Nothing was typed.");
  } else if (locks_of(ei) & CAPS_LOCK && !find_lock_key(ei, XKB_KEY_Caps_Lock, &code, &shift)) {
    axle_fail(error, AXLE_ERROR_UNSUPPORTED,
              "Caps Lock is on, and the keyboard layout has no key for it. Turn it off. Nothing "
              "was typed.");
    return NULL;
  }
  return ei->layout;
}

static void send_key(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  axle_ei *ei = axle_ei_of(device);
  if (ei->down[code] == down)
    return;
  ei->down[code] = down;
  /* Never before a release: a key that stays down through a wait may repeat. */
  if (down)
    axle_ei_make_room(device);
  axle_seat_begin_event(axle_seat_of(device), delay_ms);
  if (ei->state)
    xkb_state_update_key(ei->state, code, down ? XKB_KEY_DOWN : XKB_KEY_UP);
  struct ei_device *keyboard = axle_ei_find(ei, AXLE_EI_KEYS, NULL);
  /* A new keyboard may have another keymap. */
  if (!keyboard || (down && ei->has_lost_device))
    return;
  axle_libei.device_keyboard_key(keyboard, code - 8, down);
  axle_ei_frame(ei, keyboard);
}

static void toggle(axle_device *device, xkb_keysym_t symbol) {
  unsigned code, shift;
  if (!find_lock_key(axle_ei_of(device), symbol, &code, &shift))
    return;
  /* A caller may be holding the lock key. */
  send_key(device, code, false, 0);
  if (shift)
    send_key(device, shift, true, 0);
  send_key(device, code, true, 0);
  send_key(device, code, false, 0);
  if (shift)
    send_key(device, shift, false, 0);
}

static void set_locks(axle_device *device, unsigned locks) {
  axle_ei *ei = axle_ei_of(device);
  if (!ei->whole_layout)
    return;
  if ((locks_of(ei) ^ locks) & CAPS_LOCK)
    toggle(device, XKB_KEY_Caps_Lock);
  if ((locks_of(ei) ^ locks) & AXLE_NUM_LOCK)
    toggle(device, XKB_KEY_Num_Lock);
}

void axle_ei_hold_shift(axle_device *device, bool down) {
  send_key(device, KEY_LEFTSHIFT + 8, down, 0);
}

const axle_keyboard_ops AXLE_EI_KEYBOARD = {.keys_per_batch = AXLE_SEAT_KEYS_PER_BATCH,
                                            .load_layout = load_layout,
                                            .send_key = send_key,
                                            .set_locks = set_locks,
                                            .read_state = read_state,
                                            .find_input_method = axle_delivery_find_input_method,
                                            .await_input_method = axle_delivery_await_input_method};
