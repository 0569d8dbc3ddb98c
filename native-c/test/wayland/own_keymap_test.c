/* Compiles the keymaps that a virtual keyboard uploads, and presses their spare keys. */
#include "wayland/input/own_keymap.h"

#include <unistd.h>

#include "../keys/support.h"

static axle_error error;

static void check_spare_keys(const char *name, unsigned group) {
  axle_own_keymap own = {0};
  assert_true(axle_own_keymap_init(&own, axle_keymap_named(name, "", "", &error), &error));
  assert_int_equal(own.spare_levels, AXLE_SPARE_LEVELS);
  axle_bindings bindings = {0};
  unsigned spares = 0;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    for (unsigned level = 0; own.layout->unused[code] && level < AXLE_SPARE_LEVELS; level++)
      bindings.symbols[code][level] = 0x101f600 + spares++;
  assert_true(spares >= 48);
  uint32_t size;
  int file = axle_own_keymap_write(&own, &bindings, &size);
  struct xkb_keymap *uploaded = axle_keymap_read(file, size);
  assert_non_null(uploaded);
  struct xkb_state *keyboard = xkb_state_new(uploaded);
  const axle_shifter *shifters = own.layout->shifters[group];
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    for (unsigned level = 0; own.layout->unused[code] && level < AXLE_SPARE_LEVELS; level++) {
      unsigned mask = (level & 1 ? shifters[AXLE_SHIFT].mask : 0u) |
                      (level & 2 ? shifters[AXLE_LEVEL3].mask : 0u);
      xkb_state_update_mask(keyboard, mask, 0, 0, 0, 0, group);
      assert_int_equal(xkb_state_key_get_one_sym(keyboard, code), bindings.symbols[code][level]);
    }
  for (size_t i = 0; i < own.layout->stroke_count; i++)
    assert_false(own.layout->unused[own.layout->strokes[i].code]);
  xkb_state_unref(keyboard);
  xkb_keymap_unref(uploaded);
  close(file);
  axle_own_keymap_free(&own);
}

static void each_level_of_each_spare_key_gives_its_binding(void **state) {
  (void)state;
  check_spare_keys("us", 0);
  check_spare_keys("de", 0);
  check_spare_keys("jp", 0);
  check_spare_keys("us(dvorak),ru", 1);
}

static void an_unknown_layout_is_named(void **state) {
  (void)state;
  assert_null(axle_keymap_named("nowhere", "", "", &error));
  assert_non_null(strstr(error.message, "\"nowhere\""));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_level_of_each_spare_key_gives_its_binding),
      cmocka_unit_test(an_unknown_layout_is_named),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
