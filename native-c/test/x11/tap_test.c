/* Tests the input tap's key decoder and recipient tracker. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "keys/layout.h"
#include "x11/tap/key_decoder.h"
#include "x11/tap/recipient_tracker.h"

/* Key codes, named after the US layout. */
enum { KEY_EQUAL = 21, KEY_Q = 24, KEY_E = 26, KEY_S = 39, KEY_SHIFT = 50, KEY_SPACE = 65 };
enum { SECOND_GROUP = 1 << 13, NOTHING = 0xffffff };

typedef struct press {
  unsigned key, modifiers;
  uint32_t character;
} press;

static void assert_typed(const char *layout, const press *presses, size_t count) {
  struct xkb_context *context = axle_layout_context();
  xkb_context_include_path_append_default(context);
  struct xkb_rule_names names = {.layout = layout};
  struct xkb_keymap *keymap = xkb_keymap_new_from_names(context, &names, 0);
  struct xkb_state *state = xkb_state_new(keymap);
  struct xkb_compose_state *dead_keys = axle_dead_keys_new(context);
  for (size_t i = 0; i < count; i++) {
    axle_tap_event event = {.modifiers = presses[i].modifiers};
    bool has_key = axle_decode_key(state, dead_keys, presses[i].key, &event);
    assert_int_equal(has_key ? event.character : NOTHING, presses[i].character);
  }
  xkb_compose_state_unref(dead_keys);
  xkb_state_unref(state);
  xkb_keymap_unref(keymap);
  xkb_context_unref(context);
}

static void levels_and_dead_keys_give_their_characters(void **state) {
  (void)state;
  const press presses[] = {
      {KEY_SHIFT, 0, NOTHING},
      {KEY_S, XCB_MOD_MASK_SHIFT, 'S'},
      {KEY_S, XCB_MOD_MASK_LOCK, 'S'},
      {KEY_Q, XCB_MOD_MASK_5, '@'},
      {KEY_EQUAL, 0, NOTHING},
      {KEY_E, 0, 0xe9},
      {KEY_E, 0, 'e'},
      {KEY_EQUAL, XCB_MOD_MASK_SHIFT, NOTHING},
      {KEY_SPACE, 0, '`'},
  };
  assert_typed("de", presses, sizeof presses / sizeof *presses);
}

static void a_shortcut_is_latin_whatever_the_group_and_caps_lock(void **state) {
  (void)state;
  const press presses[] = {
      {KEY_S, SECOND_GROUP, 0x44b},
      {KEY_S, SECOND_GROUP | XCB_MOD_MASK_CONTROL, 's'},
      {KEY_S, XCB_MOD_MASK_LOCK | XCB_MOD_MASK_CONTROL, 's'},
      {KEY_S, XCB_MOD_MASK_SHIFT | XCB_MOD_MASK_CONTROL, 'S'},
  };
  assert_typed("us,ru", presses, sizeof presses / sizeof *presses);
}

enum { OURS = 1, THEIRS = 2 };

static bool owns(void *context, uint32_t resource) {
  (void)context;
  return resource == OURS;
}

static void focus(axle_recipient_tracker *tracker, uint8_t type, uint32_t window, uint8_t mode) {
  xcb_focus_in_event_t event = {type, XCB_NOTIFY_DETAIL_NONLINEAR, .event = window, .mode = mode};
  axle_recipient_on_focus_event(tracker, &event);
}

static axle_recipient recipient_of(axle_recipient_tracker *tracker, uint8_t type) {
  axle_recipient_on_input(tracker, &(xcb_key_press_event_t){.response_type = type});
  return tracker->recipient;
}

static void keys_follow_the_focus_and_the_grabs(void **state) {
  (void)state;
  axle_recipient_tracker tracker = {.owns = owns};
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OTHER);
  focus(&tracker, XCB_FOCUS_IN, OURS, XCB_NOTIFY_MODE_NORMAL);
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OWN);

  /* A screen locker takes the keys and leaves the focus. */
  axle_recipient_on_grab_request(&tracker, THEIRS);
  focus(&tracker, XCB_FOCUS_OUT, OURS, XCB_NOTIFY_MODE_GRAB);
  focus(&tracker, XCB_FOCUS_IN, OURS, XCB_NOTIFY_MODE_WHILE_GRABBED);
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OTHER);
  focus(&tracker, XCB_FOCUS_IN, OURS, XCB_NOTIFY_MODE_UNGRAB);

  /* Our own menu. */
  axle_recipient_on_grab_request(&tracker, OURS);
  focus(&tracker, XCB_FOCUS_OUT, OURS, XCB_NOTIFY_MODE_GRAB);
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OWN);
  assert_int_equal(recipient_of(&tracker, XCB_BUTTON_PRESS), AXLE_RECIPIENT_OWN);
  focus(&tracker, XCB_FOCUS_IN, THEIRS, XCB_NOTIFY_MODE_WHILE_GRABBED);
  focus(&tracker, XCB_FOCUS_IN, THEIRS, XCB_NOTIFY_MODE_UNGRAB);
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OTHER);

  /* Only the window manager's frame gets the event. */
  axle_recipient_on_focus_request(&tracker, OURS);
  focus(&tracker, XCB_FOCUS_IN, THEIRS, XCB_NOTIFY_MODE_NORMAL);
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OWN);
}

static void a_shortcut_of_the_desktop_is_not_ours(void **state) {
  (void)state;
  axle_recipient_tracker tracker = {.owns = owns, .has_keys = true};
  assert_int_equal(recipient_of(&tracker, XCB_KEY_PRESS), AXLE_RECIPIENT_OWN);
  focus(&tracker, XCB_FOCUS_OUT, OURS, XCB_NOTIFY_MODE_GRAB);
  assert_int_equal(tracker.recipient, AXLE_RECIPIENT_OTHER);
}

static void a_click_is_for_the_window_that_it_is_reported_in(void **state) {
  (void)state;
  axle_recipient_tracker tracker = {.owns = owns, .has_keys = true};
  assert_int_equal(recipient_of(&tracker, XCB_BUTTON_PRESS), AXLE_RECIPIENT_UNKNOWN);
  axle_recipient_on_button_event(&tracker, &(xcb_button_press_event_t){.event = THEIRS});
  assert_int_equal(tracker.recipient, AXLE_RECIPIENT_OTHER);
  axle_recipient_on_button_event(&tracker, &(xcb_button_press_event_t){.event = OURS});
  assert_int_equal(tracker.recipient, AXLE_RECIPIENT_OWN);
}

static void a_bad_display_name_is_no_desktop(void **state) {
  (void)state;
  axle_error error = {0};
  assert_null(axle_tap_new("nonsense", NULL, 1, &error));
  assert_int_equal(error.kind, AXLE_ERROR_NO_DESKTOP);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(levels_and_dead_keys_give_their_characters),
      cmocka_unit_test(a_shortcut_is_latin_whatever_the_group_and_caps_lock),
      cmocka_unit_test(keys_follow_the_focus_and_the_grabs),
      cmocka_unit_test(a_shortcut_of_the_desktop_is_not_ours),
      cmocka_unit_test(a_click_is_for_the_window_that_it_is_reported_in),
      cmocka_unit_test(a_bad_display_name_is_no_desktop),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
