/* A byte buffer that grows up to a limit. */
#ifndef AXLE_DBUS_BUFFER_H
#define AXLE_DBUS_BUFFER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
  uint8_t *bytes;
  size_t size;
  size_t capacity;
  size_t limit;
  /* Set by the first append that did not fit, so that writers check once, at the end. */
  bool overflowed;
} axle_buffer;

void axle_buffer_append(axle_buffer *buffer, const void *bytes, size_t size);

/* Starts a record that is prefixed with its size, and returns its offset. */
size_t axle_buffer_begin_record(axle_buffer *buffer);

/* Finishes the record, or removes it and returns false if it did not fit. */
bool axle_buffer_end_record(axle_buffer *buffer, size_t start);

/* Empties the buffer, and gives back the memory of a large one. */
void axle_buffer_clear(axle_buffer *buffer);

/* Moves the contents to `out` and returns their size, or 0 if they do not fit. */
size_t axle_buffer_take(axle_buffer *buffer, uint8_t *out, size_t capacity);

#endif
