#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "keys/layout.h"
#include "tap/decoder.h"
#include "tap/matcher.h"

/* Key codes, named after the US layout. */
enum { KEY_EQUAL = 21, KEY_Q = 24, KEY_E = 26, KEY_S = 39, KEY_SHIFT = 50, KEY_SPACE = 65 };
enum { SECOND_GROUP = 1 << 13, XINPUT = 131, NOTHING = 0xffffff };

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
  struct xkb_compose_state *dead_keys = axle_decoder_dead_keys(context);
  for (size_t i = 0; i < count; i++) {
    axle_tap_event event = {.modifiers = presses[i].modifiers};
    bool told = axle_decode_key(state, dead_keys, presses[i].key, &event);
    assert_int_equal(told ? event.character : NOTHING, presses[i].character);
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

static void a_delivered_event_finds_only_its_own_device_event(void **state) {
  (void)state;
  static axle_matcher matcher;
  xcb_key_press_event_t device = {XCB_BUTTON_PRESS, 1, .time = 77, .root_x = 12};
  xcb_key_press_event_t later = {XCB_BUTTON_PRESS, 1, .time = 78};
  const struct {
    uint8_t type, extension;
    uint16_t sequence;
    uint32_t length;
    uint16_t event_type, device;
    uint32_t time, detail, rest[3];
  } xinput = {XCB_GE_GENERIC, XINPUT, .event_type = XCB_BUTTON_PRESS, .time = 77, .detail = 1};
  axle_matcher_add(&matcher, &device);
  assert_int_equal(axle_matcher_find(&matcher, &device, XINPUT)->root_x, 12);
  assert_int_equal(axle_matcher_find(&matcher, &xinput, XINPUT)->root_x, 12);
  assert_null(axle_matcher_find(&matcher, &xinput, XINPUT + 1));
  assert_null(axle_matcher_find(&matcher, &later, XINPUT));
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
      cmocka_unit_test(a_delivered_event_finds_only_its_own_device_event),
      cmocka_unit_test(a_bad_display_name_is_no_desktop),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
