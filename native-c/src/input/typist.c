#include "input/typist.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/xkb.h>
#include <xkbcommon/xkbcommon-x11.h>

#include "keys/symbols.h"

#define CLEAN_UP_TIMEOUT (2 * AXLE_SECOND)

static bool load_layout(axle_typist *typist, axle_error *error) {
  axle_link *link = typist->link;
  if (typist->layout && !link->keymap_changed)
    return true;
  link->keymap_changed = false;
  free(typist->layout);
  struct xkb_context *context = axle_layout_context();
  int32_t device = xkb_x11_get_core_keyboard_device_id(link->x);
  struct xkb_keymap *keymap =
      context && device >= 0
          ? xkb_x11_keymap_new_from_device(context, link->x, device, XKB_KEYMAP_COMPILE_NO_FLAGS)
          : NULL;
  typist->layout = keymap ? axle_layout_new(keymap, error) : NULL;
  if (!keymap && axle_link_check(link, error))
    axle_fail(error, AXLE_ERROR_SYSTEM,
              "Cannot read the keymap of display %s. Load a layout with setxkbmap.", link->display);
  xkb_keymap_unref(keymap);
  xkb_context_unref(context);
  if (typist->layout)
    axle_spare_keys_prepare(&typist->spares, link, typist->layout);
  return typist->layout;
}

static bool read_state(axle_typist *typist, axle_error *error) {
  axle_link *link = typist->link;
  axle_coder *coder = &typist->coder;
  /*
   * Applications see the layout of the keyboard that was used last, and the injecting one may have
   * its own. Releasing a key that does not exist selects it, and reaches no window.
   */
  axle_link_fake(link, XCB_KEY_RELEASE, xcb_get_setup(link->x)->min_keycode);
  unsigned state_request = xcb_xkb_get_state(link->x, XCB_XKB_ID_USE_CORE_KBD).sequence;
  unsigned keys_request = xcb_query_keymap(link->x).sequence;
  axle_spare_keys_recall(&typist->spares, link);
  xcb_xkb_get_state_reply_t *state = axle_link_reply(link, state_request);
  xcb_query_keymap_reply_t *keys = axle_link_reply(link, keys_request);
  memset(coder, 0, sizeof *coder);
  if (state && keys) {
    coder->group = state->lockedGroup % AXLE_GROUPS;
    coder->locks = state->lockedMods;
    for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
      coder->down_already[code] = keys->keys[code / 8] >> code % 8 & 1;
  }
  free(state);
  free(keys);
  axle_link_sync(link);
  return axle_link_check(link, error);
}

static bool prepare(axle_typist *typist, axle_error *error) {
  axle_coder *coder = &typist->coder;
  /* The layout is read again only if there were keys to give back: those of a killed process. */
  if (!read_state(typist, error) || !load_layout(typist, error) ||
      !axle_spare_keys_give_back(&typist->spares, typist->link, coder->down_already, error) ||
      !load_layout(typist, error))
    return false;
  coder->layout = typist->layout;
  coder->spare_levels = typist->spares.levels;
  coder->bindings = typist->spares.installed;
  return true;
}

/* Finds a missing key before the first one goes down. */
static bool rehearse(axle_typist *typist, axle_error *error) {
  axle_coder coder = typist->coder;
  while (coder.next < coder.end)
    if (!axle_coder_next(&coder, &typist->run, error))
      return false;
  return true;
}

static void set_group(axle_link *link, unsigned group) {
  xcb_xkb_latch_lock_state(link->x, XCB_XKB_ID_USE_CORE_KBD, 0, 0, true, (uint8_t)group, 0, 0, 0);
}

static void set_locks(axle_link *link, unsigned locks) {
  xcb_xkb_latch_lock_state(link->x, XCB_XKB_ID_USE_CORE_KBD, 0xff, (uint8_t)locks, 0, 0, 0, 0, 0);
}

/*
 * While the focus moves, AWT holds back only keys with a later time stamp than the one that moved
 * it. Those of the same millisecond would land in the old field.
 */
static uint32_t time_to_hold(const axle_typist *typist, xkb_keysym_t symbol) {
  enum { NEXT_TIME_STAMP = 3 };
  bool may_move_focus = symbol == XKB_KEY_Tab || symbol == XKB_KEY_ISO_Left_Tab ||
                        symbol == XKB_KEY_Return || symbol == XKB_KEY_KP_Enter;
  return typist->receiver.is_awt && may_move_focus ? NEXT_TIME_STAMP : 0;
}

static void inject(axle_typist *typist, const axle_key_event *event) {
  if (event->kind == AXLE_KEY_GROUP) {
    set_group(typist->link, (unsigned)event->code);
  } else if (event->kind == AXLE_KEY_LOCKS) {
    set_locks(typist->link, (unsigned)event->code);
  } else {
    bool down = typist->pressed[event->code] = event->kind == AXLE_KEY_DOWN;
    axle_link_fake_after(typist->link, down ? XCB_KEY_PRESS : XCB_KEY_RELEASE, (uint8_t)event->code,
                         down ? 0 : time_to_hold(typist, (xkb_keysym_t)event->symbol));
    typist->keys_in_flight = true;
  }
}

/* Waits for the window that had the focus and, if the keys moved the focus, for the new one. */
static bool catch_up(axle_typist *typist, int64_t timeout) {
  axle_receiver before = typist->receiver;
  if (!axle_barrier(typist->link, before, timeout))
    return false;
  typist->receiver = axle_receiver_of_keys(typist->link);
  if (typist->receiver.id != before.id && !axle_barrier(typist->link, typist->receiver, timeout))
    return false;
  typist->keys_in_flight = false;
  return true;
}

static bool await_application(axle_typist *typist, axle_error *error) {
  bool caught_up = catch_up(typist, typist->timeout);
  if (!axle_link_check(typist->link, error))
    return false;
  typist->keys_in_flight = false; /* a second wait would not help */
  return caught_up ||
         axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                   "The focused application has not taken the keys after %g s; it may still get "
                   "some. See whether it hangs, or raise the time-out.",
                   (double)typist->timeout / AXLE_SECOND);
}

static bool install_bindings(axle_typist *typist, axle_error *error) {
  const axle_bindings *wanted = &typist->coder.bindings;
  if (!memcmp(wanted, &typist->spares.installed, sizeof *wanted))
    return true;
  /* Changes that pile up would keep the window manager from showing windows for seconds. */
  axle_barrier_manager(typist->link);
  if (!axle_link_check(typist->link, error) ||
      !axle_spare_keys_install(&typist->spares, typist->link, wanted, error))
    return false;
  axle_receiver_announce_keymap(typist->link, typist->receiver);
  return true;
}

/* Shift stays down from one capital to the next, which spares the application two events. */
static bool is_needless_release(const axle_run *run, size_t index) {
  const axle_key_event *event = &run->events[index];
  return index + 1 < run->event_count && event->kind == AXLE_KEY_UP &&
         axle_symbol_is_modifier((xkb_keysym_t)event->symbol) && event[1].kind == AXLE_KEY_DOWN &&
         event[1].code == event->code;
}

/* `due` is when the next key may go down. Whole keys are sent at once, so that none repeats. */
static bool play(axle_typist *typist, int64_t pace, int64_t *due, axle_error *error) {
  enum { TOKENS_PER_WRITE = 32 };
  const axle_run *run = &typist->run;
  set_group(typist->link, run->group);
  set_locks(typist->link, run->locks);
  for (size_t token = 0, event = 0; token < run->token_count; token++) {
    if ((pace || token % TOKENS_PER_WRITE == 0) &&
        !axle_link_sleep_until(typist->link, *due, error))
      return false;
    while (event < run->token_ends[token])
      if (!pace && is_needless_release(run, event))
        event += 2;
      else
        inject(typist, &run->events[event++]);
    /* Absolute times do not drift, but after a delay the keys must not come in a rush. */
    if (pace)
      *due = (axle_now() > *due + pace ? axle_now() : *due) + pace;
  }
  return true;
}

/*
 * Qt tells the window manager of each key. Openbox takes longer over each, the more are queued, and
 * would show no window for a minute after 100,000.
 */
static void let_manager_keep_up(axle_typist *typist) {
  enum { MOST_KEYS_AHEAD = 1000 };
  typist->keys_since_manager += typist->run.token_count;
  if (typist->keys_since_manager >= MOST_KEYS_AHEAD) {
    typist->keys_since_manager = 0;
    axle_barrier_manager(typist->link);
  }
}

static bool play_all(axle_typist *typist, int64_t pace, axle_error *error) {
  int64_t due = 0;
  typist->receiver = axle_receiver_of_keys(typist->link);
  while (typist->coder.next < typist->coder.end) {
    typist->coder.splits_into_surrogates = typist->receiver.is_awt;
    if (!axle_coder_next(&typist->coder, &typist->run, error) || !install_bindings(typist, error) ||
        !play(typist, pace, &due, error) || !await_application(typist, error))
      return false;
    let_manager_keep_up(typist);
  }
  return axle_link_check(typist->link, error);
}

static void release_pressed(axle_typist *typist) {
  for (int code = 0; code < AXLE_KEY_CODES; code++)
    if (typist->pressed[code])
      inject(typist, &(axle_key_event){.kind = AXLE_KEY_UP, .code = code});
}

static void give_back_spares(axle_typist *typist) {
  static const axle_bindings NONE;
  if (!memcmp(&typist->spares.installed, &NONE, sizeof NONE))
    return;
  /* A key that is still queued would type another character once its binding is gone. */
  if (typist->keys_in_flight)
    catch_up(typist, CLEAN_UP_TIMEOUT);
  bool down[AXLE_KEY_CODES];
  for (int code = 0; code < AXLE_KEY_CODES; code++)
    down[code] = typist->pressed[code] || typist->coder.down_already[code];
  /* If this fails, the note on the root window stays, and the next call tries again. */
  axle_error ignored;
  axle_spare_keys_give_back(&typist->spares, typist->link, down, &ignored);
  axle_receiver_announce_keymap(typist->link, typist->receiver);
}

bool axle_typist_type(axle_typist *typist, const axle_key_token *tokens, size_t count, int64_t pace,
                      axle_error *error) {
  memset(typist->pressed, 0, sizeof typist->pressed);
  if (!prepare(typist, error))
    return false;
  typist->coder.next = tokens;
  typist->coder.end = tokens + count;
  if (!rehearse(typist, error))
    return false;
  unsigned group = typist->coder.group;
  unsigned locks = typist->coder.locks;
  bool typed = play_all(typist, pace, error);
  typist->link->cleaning_up = true;
  if (!typed)
    release_pressed(typist);
  set_group(typist->link, group);
  set_locks(typist->link, locks);
  give_back_spares(typist);
  return typed;
}

void axle_typist_release(axle_typist *typist, uint8_t code) {
  axle_link *link = typist->link;
  axle_error ignored;
  link->cleaning_up = true;
  memset(typist->pressed, 0, sizeof typist->pressed);
  bool state_known = read_state(typist, &ignored);
  inject(typist, &(axle_key_event){.kind = AXLE_KEY_UP, .code = code});
  /* Out of turn, the locks and the borrowed keys are another caller's. */
  if (!state_known || !link->has_turn)
    return;
  typist->coder.down_already[code] = false;
  typist->receiver = axle_receiver_of_keys(link);
  set_group(link, typist->coder.group);
  set_locks(link, typist->coder.locks);
  catch_up(typist, CLEAN_UP_TIMEOUT);
  typist->keys_in_flight = false;
  give_back_spares(typist);
}
