/* Encodes keys for a keyboard whose layout or locks are not known. */
#include "ei/certain_layout.h"

#include "../keys/support.h"
#include "wayland/input/own_keymap.h"

static axle_error error;

static bool can_type(const char *name, axle_doubts doubts, const char16_t *text) {
  static axle_key_batch batch;
  struct xkb_keymap *keymap = axle_keymap_named(name, "", "", &error);
  axle_layout *whole = axle_layout_new(keymap, &error);
  axle_layout *layout = axle_certain_layout(whole, doubts);
  axle_keys *keys = axle_keys_new(text, length_of(text), false, &error);
  axle_key_encoder encoder = {.layout = layout,
                              .next = keys->tokens,
                              .end = keys->tokens + keys->count,
                              .group_is_fixed = true};
  bool encoded = true;
  while (encoded && encoder.next < encoder.end)
    encoded = axle_key_encoder_next(&encoder, &batch, &error);
  axle_keys_free(keys);
  free(layout);
  free(whole);
  xkb_keymap_unref(keymap);
  return encoded;
}

static void without_the_group_only_keys_that_all_share_are_typed(void **state) {
  (void)state;
  assert_true(can_type("us,de", (axle_doubts){.groups = 2}, u"Abc 1\n\\CTRL+a"));
  assert_false(can_type("us,de", (axle_doubts){.groups = 2}, u"z"));
  assert_non_null(strstr(error.message, "which keyboard layout is active"));
  assert_true(can_type("us,de", (axle_doubts){0}, u"z"));
}

static void without_caps_lock_letters_serve_only_shortcuts(void **state) {
  (void)state;
  assert_true(can_type("us", (axle_doubts){.caps_lock = true}, u"12!\n\\CTRL+v"));
  assert_false(can_type("us", (axle_doubts){.caps_lock = true}, u"v"));
  assert_false(can_type("us", (axle_doubts){.caps_lock = true}, u"\\SHIFT+v"));
  assert_non_null(strstr(error.message, "Caps Lock"));
}

static void without_num_lock_the_keypads_digits_are_refused(void **state) {
  (void)state;
  assert_true(can_type("us", (axle_doubts){.num_lock = true}, u"a1\\+\\HOME"));
  assert_false(can_type("us", (axle_doubts){.num_lock = true}, u"\\1"));
  assert_true(can_type("us", (axle_doubts){0}, u"\\1"));
}

static void a_shortcut_takes_its_latin_letter_from_another_group(void **state) {
  (void)state;
  assert_true(can_type("ru,us", (axle_doubts){0}, u"ф\\CTRL+a"));
  assert_false(can_type("ru,us", (axle_doubts){0}, u"a"));
  assert_false(can_type("ru", (axle_doubts){0}, u"\\CTRL+a"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(without_the_group_only_keys_that_all_share_are_typed),
      cmocka_unit_test(without_caps_lock_letters_serve_only_shortcuts),
      cmocka_unit_test(without_num_lock_the_keypads_digits_are_refused),
      cmocka_unit_test(a_shortcut_takes_its_latin_letter_from_another_group),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
