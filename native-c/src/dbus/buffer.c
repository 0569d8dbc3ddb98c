/* Appends bytes and size-prefixed records to a buffer that has a limit. */
#include "dbus/buffer.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 4096, KEPT_CAPACITY = 64 * 1024 };

static bool reserve(axle_buffer *buffer, size_t extra) {
  if (buffer->size > buffer->limit || extra > buffer->limit - buffer->size)
    return false;
  if (buffer->size + extra <= buffer->capacity)
    return true;
  size_t capacity = buffer->capacity ? buffer->capacity : FIRST_CAPACITY;
  while (capacity < buffer->size + extra)
    capacity *= 2;
  uint8_t *bytes = realloc(buffer->bytes, capacity);
  if (!bytes)
    return false;
  buffer->bytes = bytes;
  buffer->capacity = capacity;
  return true;
}

void axle_buffer_append(axle_buffer *buffer, const void *bytes, size_t size) {
  if (buffer->overflowed || size == 0)
    return;
  if (!reserve(buffer, size)) {
    buffer->overflowed = true;
    return;
  }
  memcpy(buffer->bytes + buffer->size, bytes, size);
  buffer->size += size;
}

size_t axle_buffer_begin_record(axle_buffer *buffer) {
  size_t start = buffer->size;
  uint32_t placeholder = 0;
  axle_buffer_append(buffer, &placeholder, sizeof placeholder);
  return start;
}

bool axle_buffer_end_record(axle_buffer *buffer, size_t start) {
  if (buffer->overflowed) {
    buffer->overflowed = false;
    buffer->size = start;
    return false;
  }
  uint32_t size = (uint32_t)(buffer->size - start - sizeof size);
  memcpy(buffer->bytes + start, &size, sizeof size);
  return true;
}

void axle_buffer_clear(axle_buffer *buffer) {
  buffer->size = 0;
  buffer->overflowed = false;
  if (buffer->capacity <= KEPT_CAPACITY)
    return;
  free(buffer->bytes);
  buffer->bytes = NULL;
  buffer->capacity = 0;
}

size_t axle_buffer_take(axle_buffer *buffer, uint8_t *out, size_t capacity) {
  size_t size = buffer->size;
  if (size == 0 || size > capacity)
    return 0;
  memcpy(out, buffer->bytes, size);
  axle_buffer_clear(buffer);
  return size;
}
