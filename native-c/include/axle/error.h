/* Failures. The caller supplies an axle_error, and a failing call fills it. */
#ifndef AXLE_ERROR_H
#define AXLE_ERROR_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NativeError.java lists the kinds in the same order. */
typedef enum axle_error_kind {
  AXLE_OK,
  AXLE_ERROR_ARGUMENT,
  AXLE_ERROR_SYNTAX,
  AXLE_ERROR_LIMIT,
  AXLE_ERROR_UNSUPPORTED,
  AXLE_ERROR_NO_DESKTOP,
  AXLE_ERROR_NOT_RESPONDING,
  AXLE_ERROR_GONE,
  AXLE_ERROR_INTERRUPTED,
  AXLE_ERROR_SYSTEM
} axle_error_kind;

enum { AXLE_ERROR_MESSAGE_SIZE = 512 };

typedef struct axle_error {
  int kind;
  int position; /* of a syntax error, in UTF-16 units from 0; otherwise -1 */
  char message[AXLE_ERROR_MESSAGE_SIZE]; /* UTF-8: the cause and the cure */
} axle_error;

/* Fills `error` and returns false, so that a caller can write `return axle_fail(...)`. */
bool axle_fail(axle_error *error, axle_error_kind kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Fills `error` with a syntax error at `position`, and returns false. */
bool axle_fail_at(axle_error *error, int position, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#ifdef __cplusplus
}
#endif

#endif
