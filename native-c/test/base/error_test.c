/* Tests how an axle_error is filled. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "axle/error.h"

static void a_syntax_error_keeps_its_position(void **state) {
  (void)state;
  axle_error error;
  assert_false(axle_fail_at(&error, 7, "unknown key %s", "CONTRL"));
  assert_int_equal(error.kind, AXLE_ERROR_SYNTAX);
  assert_int_equal(error.position, 7);
  assert_string_equal(error.message, "unknown key CONTRL");
}

static void a_long_message_is_cut_to_fit(void **state) {
  (void)state;
  axle_error error;
  axle_fail(&error, AXLE_ERROR_LIMIT, "%2000s", "");
  assert_int_equal(strlen(error.message), AXLE_ERROR_MESSAGE_SIZE - 1);
  assert_int_equal(error.position, -1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_syntax_error_keeps_its_position),
      cmocka_unit_test(a_long_message_is_cut_to_fit),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
