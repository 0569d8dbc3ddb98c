/* Converts points on layouts of one and of several outputs. */
#include "seat/screen_space.h"

#include <math.h>

#include "../keys/support.h"

static void every_pixel_comes_back_at_any_scale(void **state) {
  (void)state;
  static const double SCALES[] = {1, 1.25, 160.0 / 120, 1.5, 1.75, 2, 3};
  for (size_t i = 0; i < sizeof SCALES / sizeof *SCALES; i++) {
    axle_screen_space screen = {0};
    axle_screen_add(&screen, (axle_wl_box){0, 0, 2560, 1440}, SCALES[i]);
    for (int x = 0; x < axle_screen_size(&screen).x; x++) {
      /* libei carries a float, and Wayland 256ths. */
      double seen = round((float)axle_screen_to_logical(&screen, x, 0).x * 256) / 256 * SCALES[i];
      assert_int_equal((int)(seen + 1e-9), x);
      assert_int_equal(lround(seen), x);
    }
  }
}

static void the_screen_starts_at_the_layouts_corner_and_has_the_largest_scale(void **state) {
  (void)state;
  axle_screen_space screen = {0};
  axle_screen_add(&screen, (axle_wl_box){0, 0, 1000, 800}, 1);
  axle_screen_add(&screen, (axle_wl_box){-500, -100, 500, 400}, 2);
  assert_int_equal(axle_screen_size(&screen).x, 3000);
  assert_int_equal(axle_screen_size(&screen).y, 1800);
  assert_float_equal(axle_screen_to_logical(&screen, 1000, 200).x, 0, 0.002);
  assert_float_equal(axle_screen_to_logical(&screen, 1000, 200).y, 0, 0.002);
  assert_true(axle_screen_shows(&screen, (axle_point){999, 799}));
  assert_false(axle_screen_shows(&screen, (axle_point){999, 800}));
  assert_false(axle_screen_shows(&screen, (axle_point){1000, 199}));
}

static void a_rounded_logical_size_gives_the_true_scale(void **state) {
  (void)state;
  axle_wl_outputs outputs = {
      .slots = {
          {.logical = {0, 0, 533, 853}, .mode_width = 1280, .mode_height = 800, .transform = 1}}};
  axle_wl_outputs_measure(&outputs);
  assert_float_equal(outputs.scale, 1.5, 0);
  assert_int_equal(outputs.width, 800);
  assert_int_equal(outputs.height, 1280);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_pixel_comes_back_at_any_scale),
      cmocka_unit_test(the_screen_starts_at_the_layouts_corner_and_has_the_largest_scale),
      cmocka_unit_test(a_rounded_logical_size_gives_the_true_scale),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
