/* Tests the parts of the window code that need no X server. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "x11/windows/window_properties.h"

static void assert_title(const char *text, bool latin1, size_t size, const char *expected) {
  char *title = test_malloc(size);
  axle_copy_title(title, size, (const uint8_t *)text, strlen(text), latin1);
  assert_string_equal(title, expected);
  test_free(title);
}

static void a_title_that_fits_is_copied_whole(void **state) {
  (void)state;
  assert_title("Grüße", false, 8, "Grüße");
  assert_title("", false, 1, "");
}

static void a_long_title_is_cut_between_characters(void **state) {
  (void)state;
  assert_title("a世界", false, 7, "a世");
  assert_title("a世界", false, 5, "a世");
  assert_title("a世界", false, 4, "a");
}

static void a_latin1_title_becomes_utf8(void **state) {
  (void)state;
  assert_title("Gr\xFC\xDF", true, 16, "Grüß");
  assert_title("Gr\xFC\xDF", true, 6, "Grü");
}

static void a_bad_display_name_is_no_desktop(void **state) {
  (void)state;
  axle_error error = {0};
  assert_null(axle_windows_new("nonsense", NULL, &error));
  assert_int_equal(error.kind, AXLE_ERROR_NO_DESKTOP);
  error.kind = AXLE_OK;
  assert_null(axle_window_watch_new("nonsense", NULL, &error));
  assert_int_equal(error.kind, AXLE_ERROR_NO_DESKTOP);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_title_that_fits_is_copied_whole),
      cmocka_unit_test(a_long_title_is_cut_between_characters),
      cmocka_unit_test(a_latin1_title_becomes_utf8),
      cmocka_unit_test(a_bad_display_name_is_no_desktop),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
