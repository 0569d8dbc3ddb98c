/* What the tests of the key grammar and the key encoder share. */
#ifndef AXLE_TEST_KEYS_SUPPORT_H
#define AXLE_TEST_KEYS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#include <cmocka.h>

#include "axle/keys.h"

static inline size_t length_of(const char16_t *text) {
  size_t length = 0;
  while (text[length])
    length++;
  return length;
}

#endif
