#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "wayland/capture/frame.h"

enum { XRGB8888 = 1 };

static uint32_t fourcc(const char *code) {
  return (uint32_t)(code[0] | code[1] << 8 | code[2] << 16 | code[3] << 24);
}

static void reads_each_format(void **state) {
  (void)state;
  const struct {
    const char *code;
    uint8_t bytes[8];
    uint32_t colour;
  } cases[] = {
      {"XB24", {0x11, 0x22, 0x33, 0xff}, 0x112233},
      {"RA24", {0xff, 0x33, 0x22, 0x11}, 0x112233},
      {"BX24", {0xff, 0x11, 0x22, 0x33}, 0x112233},
      {"RG24", {0x33, 0x22, 0x11}, 0x112233},
      {"BG24", {0x11, 0x22, 0x33}, 0x112233},
      {"RG16", {0x00, 0xfc}, 0xff8200},
      {"XR30", {0x00, 0x00, 0xf8, 0xff}, 0xff8000},
      {"AB30", {0x00, 0x00, 0xf8, 0xff}, 0x0080ff},
      {"XB48", {0x11, 0x11, 0x22, 0x22, 0xff, 0xff}, 0x1122ff},
  };
  axle_wl_box one = {0, 0, 1, 1};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    uint32_t pixel = 0;
    axle_frame_draw(&(axle_frame){cases[i].bytes, fourcc(cases[i].code), 1, 1, 8, 0, false}, one,
                    one, &pixel);
    assert_int_equal(pixel, cases[i].colour);
  }
  assert_int_equal(axle_frame_pixel_size(fourcc("NV12")), 0);
}

/* Three by two pixels, with padding after each row. */
static const uint32_t ROWS[] = {1, 2, 3, 9, 4, 5, 6, 9};

static void expect(int transform, bool is_upside_down, axle_wl_box place, axle_wl_box area,
                   const uint32_t *expected) {
  uint32_t pixels[6] = {0};
  axle_frame_draw(
      &(axle_frame){(const uint8_t *)ROWS, XRGB8888, 3, 2, 16, transform, is_upside_down}, place,
      area, pixels);
  assert_memory_equal(pixels, expected, sizeof pixels);
}

static void turns_a_frame_upright(void **state) {
  (void)state;
  axle_wl_box wide = {0, 0, 3, 2}, tall = {0, 0, 2, 3};
  expect(0, true, wide, wide, (uint32_t[]){4, 5, 6, 1, 2, 3});
  expect(1, false, tall, tall, (uint32_t[]){4, 1, 5, 2, 6, 3});
  expect(1, true, tall, tall, (uint32_t[]){1, 4, 2, 5, 3, 6});
  expect(2, false, wide, wide, (uint32_t[]){6, 5, 4, 3, 2, 1});
  expect(4, false, wide, wide, (uint32_t[]){3, 2, 1, 6, 5, 4});
}

static void draws_only_its_part_of_the_area(void **state) {
  (void)state;
  expect(0, false, (axle_wl_box){10, 10, 3, 2}, (axle_wl_box){9, 11, 3, 2},
         (uint32_t[]){0, 4, 5, 0, 0, 0});
}

static void stretches_an_output_of_a_smaller_scale(void **state) {
  (void)state;
  expect(0, false, (axle_wl_box){0, 0, 12, 8}, (axle_wl_box){3, 3, 3, 2},
         (uint32_t[]){1, 2, 2, 4, 5, 5});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(reads_each_format),
      cmocka_unit_test(turns_a_frame_upright),
      cmocka_unit_test(draws_only_its_part_of_the_area),
      cmocka_unit_test(stretches_an_output_of_a_smaller_scale),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
