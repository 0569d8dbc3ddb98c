/* Fills in an axle_error. */
#include "axle/error.h"

#include <stdarg.h>
#include <stdio.h>

static void fill(axle_error *error, axle_error_kind kind, int position, const char *format,
                 va_list arguments) {
  error->kind = (int)kind;
  error->position = position;
  vsnprintf(error->message, sizeof error->message, format, arguments);
}

bool axle_fail(axle_error *error, axle_error_kind kind, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fill(error, kind, -1, format, arguments);
  va_end(arguments);
  return false;
}

bool axle_fail_at(axle_error *error, int position, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fill(error, AXLE_ERROR_SYNTAX, position, format, arguments);
  va_end(arguments);
  return false;
}
