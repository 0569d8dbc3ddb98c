/* Loads a library that exists, one that does not, and one that lacks a symbol. */
#include "base/shared_library.h"

#include "../keys/support.h"

static axle_error error;
static double (*root)(double);

static bool load(const char *file, const char *symbol) {
  axle_import import = {symbol, &root};
  return axle_shared_library_load(
      &(axle_shared_library){file, "its-package", "A test", &import, 1, false}, &error);
}

static void an_import_can_be_called(void **state) {
  (void)state;
  assert_true(load("libm.so.6", "sqrt"));
  assert_float_equal(root(9), 3, 0);
}

static void a_missing_library_names_its_package(void **state) {
  (void)state;
  assert_false(load("libaxle-absent.so.1", "sqrt"));
  assert_int_equal(error.kind, AXLE_ERROR_UNSUPPORTED);
  assert_non_null(strstr(error.message, "apt-get install its-package"));
}

static void a_missing_symbol_is_named(void **state) {
  (void)state;
  assert_false(load("libm.so.6", "axle_absent"));
  assert_non_null(strstr(error.message, "needs axle_absent"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_import_can_be_called),
      cmocka_unit_test(a_missing_library_names_its_package),
      cmocka_unit_test(a_missing_symbol_is_named),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
