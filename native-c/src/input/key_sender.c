/* Sends the key encoder's batches one by one, and lets the application catch up after each. */
#include "input/key_sender.h"

#include <string.h>

#include "input/modifier_guard.h"
#include "keys/keysyms.h"

#define CLEAN_UP_TIMEOUT (2 * AXLE_SECOND)

/* Also resets the encoder, so that it starts from that state. */
static bool read_state(axle_key_sender *sender, axle_error *error) {
  axle_device *device = sender->device;
  axle_key_encoder *encoder = &sender->encoder;
  if (device->keyboard->read_state)
    device->keyboard->read_state(device, &sender->state);
  sender->has_input_method =
      device->keyboard->find_input_method && device->keyboard->find_input_method(device);
  memset(encoder, 0, sizeof *encoder);
  encoder->group = sender->state.group;
  encoder->locks = sender->state.locks;
  memcpy(encoder->down_already, sender->state.down, sizeof encoder->down_already);
  device->connection->sync(device);
  return axle_device_check(device, error);
}

static bool load_layout(axle_key_sender *sender, axle_error *error) {
  axle_device *device = sender->device;
  axle_key_encoder *encoder = &sender->encoder;
  encoder->layout = device->keyboard->load_layout(device, &encoder->spare_levels, error);
  if (!device->keyboard->bind_keys)
    encoder->spare_levels = 0;
  return encoder->layout;
}

static bool has_bindings(const axle_key_sender *sender, const axle_bindings *bindings) {
  return !memcmp(&sender->state.bindings, bindings, sizeof *bindings);
}

static bool bind_keys(axle_key_sender *sender, const axle_bindings *wanted, axle_error *error) {
  if (has_bindings(sender, wanted))
    return true;
  if (!sender->device->keyboard->bind_keys(sender->device, wanted, error))
    return false;
  sender->state.bindings = *wanted;
  return true;
}

/* Removes the bindings of all spare keys but those that are down. */
static bool unbind_idle_keys(axle_key_sender *sender, axle_error *error) {
  axle_bindings kept = sender->state.bindings;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (!sender->pressed[code] && !sender->encoder.down_already[code])
      memset(kept.symbols[code], 0, sizeof kept.symbols[code]);
  return bind_keys(sender, &kept, error);
}

static void announce_keymap(axle_key_sender *sender) {
  axle_device *device = sender->device;
  if (sender->window.quirks.misses_keymap_changes && device->keyboard->announce_keymap)
    device->keyboard->announce_keymap(device, sender->window);
}

static bool prepare(axle_key_sender *sender, axle_error *error) {
  const axle_keyboard_ops *keyboard = sender->device->keyboard;
  /* A killed process may have left keys bound, and unbinding them changes the layout. */
  if (!read_state(sender, error) || !load_layout(sender, error) ||
      !unbind_idle_keys(sender, error) || !load_layout(sender, error))
    return false;
  sender->encoder.bindings = sender->state.bindings;
  sender->encoder.group_is_fixed = !keyboard->set_group;
  sender->encoder.batch_limit = keyboard->keys_per_batch;
  return true;
}

/* Finds a missing key before the first one goes down. */
static bool dry_run(axle_key_sender *sender, axle_error *error) {
  axle_key_encoder encoder = sender->encoder;
  while (encoder.next < encoder.end)
    if (!axle_key_encoder_next(&encoder, &sender->batch, error))
      return false;
  return true;
}

static void set_group_and_locks(axle_device *device, unsigned group, unsigned locks) {
  if (device->keyboard->set_group)
    device->keyboard->set_group(device, group);
  device->keyboard->set_locks(device, locks);
}

static uint32_t hold_ms(const axle_key_sender *sender, xkb_keysym_t symbol) {
  bool may_move_focus = symbol == XKB_KEY_Tab || symbol == XKB_KEY_ISO_Left_Tab ||
                        symbol == XKB_KEY_Return || symbol == XKB_KEY_KP_Enter;
  return may_move_focus ? sender->window.quirks.focus_key_hold_ms : 0;
}

static void send_event(axle_key_sender *sender, const axle_key_event *event) {
  axle_device *device = sender->device;
  unsigned code = (unsigned)event->code;
  if (event->kind == AXLE_KEY_GROUP) {
    device->keyboard->set_group(device, code);
  } else if (event->kind == AXLE_KEY_LOCKS) {
    device->keyboard->set_locks(device, code);
  } else {
    bool down = event->kind == AXLE_KEY_DOWN;
    sender->pressed[code] = sender->state.down[code] = down;
    device->keyboard->send_key(device, code, down,
                               down ? 0 : hold_ms(sender, (xkb_keysym_t)event->symbol));
    sender->events_in_flight++;
    sender->has_typed = true;
  }
}

static axle_key_delivery await_window(axle_key_sender *sender, int64_t timeout) {
  axle_device *device = sender->device;
  if (!axle_device_await_window(device, sender->window, timeout))
    return AXLE_KEYS_IN_APPLICATION;
  if (!sender->has_input_method || !sender->window.id)
    return AXLE_KEYS_TAKEN;
  return device->keyboard->await_input_method(device, sender->window, sender->events_in_flight,
                                              timeout);
}

/* Waits for the window that had the focus and, if the keys moved the focus, for the new one. */
static axle_key_delivery catch_up(axle_key_sender *sender, int64_t timeout) {
  uint32_t before = sender->window.id;
  axle_key_delivery delivery = await_window(sender, timeout);
  if (delivery != AXLE_KEYS_TAKEN)
    return delivery;
  sender->window = axle_device_focused_window(sender->device);
  if (sender->window.id != before)
    delivery = await_window(sender, timeout);
  if (delivery == AXLE_KEYS_TAKEN)
    sender->events_in_flight = 0;
  return delivery;
}

static bool await_application(axle_key_sender *sender, axle_error *error) {
  axle_key_delivery delivery = catch_up(sender, sender->timeout);
  if (!axle_device_check(sender->device, error))
    return false;
  sender->events_in_flight = 0; /* a second wait would not help */
  if (delivery == AXLE_KEYS_IN_INPUT_METHOD)
    return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                     "The input method is still busy or stopped after %g s; the application may "
                     "still get some keys. Restart it with `ibus restart`, or raise the time-out.",
                     (double)sender->timeout / AXLE_SECOND);
  return delivery == AXLE_KEYS_TAKEN ||
         axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                   "The focused application has not taken the keys after %g s; it may still get "
                   "some. See whether it hangs, or raise the time-out.",
                   (double)sender->timeout / AXLE_SECOND);
}

static bool bind_for_batch(axle_key_sender *sender, axle_error *error) {
  const axle_bindings *wanted = &sender->encoder.bindings;
  if (has_bindings(sender, wanted))
    return true;
  /* Changes that pile up would keep the window manager from showing windows for seconds. */
  axle_device_await_manager(sender->device);
  if (!axle_device_check(sender->device, error) || !bind_keys(sender, wanted, error))
    return false;
  announce_keymap(sender);
  return true;
}

/* Shift stays down from one capital to the next, which spares the application two events. */
static bool is_needless_release(const axle_key_batch *batch, size_t index) {
  const axle_key_event *event = &batch->events[index];
  return index + 1 < batch->event_count && event->kind == AXLE_KEY_UP &&
         axle_symbol_is_modifier((xkb_keysym_t)event->symbol) && event[1].kind == AXLE_KEY_DOWN &&
         event[1].code == event->code;
}

static bool needs_single_keys(const axle_key_sender *sender) {
  return sender->has_input_method && !sender->window.quirks.queues_keys_for_input_method &&
         !sender->window.is_silent;
}

/* Someone may press a modifier at any time, so it looks again after each wait. */
static bool await_turn(axle_key_sender *sender, size_t token, int64_t pace, int64_t due,
                       axle_error *error) {
  enum { TOKENS_PER_WRITE = 32 };
  bool single = token > 0 && needs_single_keys(sender);
  if (single && !await_application(sender, error))
    return false;
  if ((pace || token % TOKENS_PER_WRITE == 0) &&
      !axle_device_sleep_until(sender->device, due, error))
    return false;
  bool has_waited = pace || single || token == 0;
  return !has_waited || !sender->has_typed ||
         axle_guard_keys(sender->device, sender->pressed, true, error);
}

/* `due` is when the next key may go down. Whole keys are sent at once, so that none repeats. */
static bool send_batch(axle_key_sender *sender, int64_t pace, int64_t *due, axle_error *error) {
  const axle_key_batch *batch = &sender->batch;
  set_group_and_locks(sender->device, batch->group, batch->locks);
  for (size_t token = 0, event = 0; token < batch->token_count; token++) {
    if (!await_turn(sender, token, pace, *due, error))
      return false;
    while (event < batch->token_ends[token])
      if (!pace && is_needless_release(batch, event))
        event += 2;
      else
        send_event(sender, &batch->events[event++]);
    /* Absolute times do not drift, but after a delay the keys must not come in a rush. */
    if (pace)
      *due = (axle_now() > *due + pace ? axle_now() : *due) + pace;
  }
  return true;
}

static void let_manager_keep_up(axle_key_sender *sender) {
  sender->keys_since_manager += sender->batch.token_count;
  if (sender->keys_since_manager >= AXLE_COMMON_QUIRKS.keys_ahead_of_manager) {
    sender->keys_since_manager = 0;
    axle_device_await_manager(sender->device);
  }
}

/* A Wayland client gets no keys until it has heard of the seat's keyboard and asked for them. */
static bool introduce(axle_key_sender *sender, axle_error *error) {
  axle_device *device = sender->device;
  if (device->is_new && !axle_device_await_window(device, sender->window, sender->timeout))
    return axle_device_check(device, error) &&
           axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                     "The focused application is not ready for keys after %g s. See whether it "
                     "hangs, or raise the time-out. Nothing was typed.",
                     (double)sender->timeout / AXLE_SECOND);
  device->is_new = false;
  return true;
}

static bool check_wide_characters(axle_key_sender *sender, axle_error *error) {
  const axle_window_ops *windows = sender->device->windows;
  const axle_key_token *token = sender->encoder.next;
  if (!windows || !windows->may_need_hex_entry)
    return true;
  while (token < sender->encoder.end && axle_symbol_character(token->symbol) <= 0xffff)
    token++;
  return token == sender->encoder.end ||
         !windows->may_need_hex_entry(sender->device, sender->window) ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "The text has a character past U+FFFF, such as an emoji, which Chromium on "
                   "Wayland gets wrong as a key. Chromium or an Electron program runs, and this "
                   "keyboard cannot "
                   "tell whether it has the focus. Use desktop.keyboard() or a locator. Nothing "
                   "was typed.");
}

static bool send_all(axle_key_sender *sender, int64_t pace, axle_error *error) {
  axle_key_encoder *encoder = &sender->encoder;
  int64_t due = 0;
  sender->window = axle_device_focused_window(sender->device);
  if (!check_wide_characters(sender, error) || !introduce(sender, error))
    return false;
  while (encoder->next < encoder->end) {
    encoder->splits_into_surrogates = sender->window.quirks.needs_surrogate_pairs;
    encoder->spells_in_hex = sender->window.quirks.needs_hex_entry;
    if (!axle_key_encoder_next(encoder, &sender->batch, error) || !bind_for_batch(sender, error) ||
        !send_batch(sender, pace, &due, error) || !await_application(sender, error))
      return false;
    let_manager_keep_up(sender);
  }
  return axle_device_check(sender->device, error);
}

static void release_pressed(axle_key_sender *sender) {
  for (int code = 0; code < AXLE_KEY_CODES; code++)
    if (sender->pressed[code])
      send_event(sender, &(axle_key_event){.kind = AXLE_KEY_UP, .code = code});
}

static void restore_keymap(axle_key_sender *sender) {
  static const axle_bindings NONE;
  if (has_bindings(sender, &NONE))
    return;
  /* A key that is still queued would type another character once its binding is gone. */
  if (sender->events_in_flight)
    catch_up(sender, CLEAN_UP_TIMEOUT);
  /* If this fails, the bindings stay in the keyboard's state, and the next call tries again. */
  axle_error ignored;
  unbind_idle_keys(sender, &ignored);
  announce_keymap(sender);
}

bool axle_key_sender_type(axle_key_sender *sender, const axle_key_token *tokens, size_t count,
                          int64_t pace, axle_error *error) {
  memset(sender->pressed, 0, sizeof sender->pressed);
  sender->has_typed = false;
  if (!axle_guard_keys(sender->device, NULL, false, error) || !prepare(sender, error))
    return false;
  sender->encoder.next = tokens;
  sender->encoder.end = tokens + count;
  if (!dry_run(sender, error))
    return false;
  bool typed = send_all(sender, pace, error);
  sender->device->cleaning_up = true;
  if (!typed)
    release_pressed(sender);
  set_group_and_locks(sender->device, sender->state.group, sender->state.locks);
  restore_keymap(sender);
  return typed;
}

bool axle_key_sender_find_lacking(axle_key_sender *sender, const axle_key_token *tokens,
                                  size_t count, int32_t *characters, size_t *found,
                                  axle_error *error) {
  *found = 0;
  if (!prepare(sender, error))
    return false;
  for (size_t i = 0; i < count; i++) {
    uint32_t character = axle_symbol_character(tokens[i].symbol);
    if (character && tokens[i].action == AXLE_TAP &&
        !axle_key_encoder_has_key(&sender->encoder, tokens[i].symbol))
      characters[(*found)++] = (int32_t)character;
  }
  return true;
}

void axle_key_sender_release(axle_key_sender *sender, uint8_t code) {
  axle_device *device = sender->device;
  axle_error ignored;
  device->cleaning_up = true;
  memset(sender->pressed, 0, sizeof sender->pressed);
  bool state_known = read_state(sender, &ignored);
  send_event(sender, &(axle_key_event){.kind = AXLE_KEY_UP, .code = code});
  /* Without the input lock, the locked modifiers and the bound keys are another caller's. */
  if (!state_known || !device->has_lock)
    return;
  sender->encoder.down_already[code] = false;
  sender->window = axle_device_focused_window(device);
  set_group_and_locks(device, sender->state.group, sender->state.locks);
  catch_up(sender, CLEAN_UP_TIMEOUT);
  sender->events_in_flight = 0;
  restore_keymap(sender);
}
