/* Reads and writes a descriptor, never for longer than the caller asked. */
#include "axle/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

static bool await_ready(int descriptor, short event, int wait_ms) {
  fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK);
  struct pollfd entry = {.fd = descriptor, .events = event};
  return poll(&entry, 1, wait_ms) > 0;
}

static int outcome(ssize_t moved, const char *verb, axle_error *error) {
  if (moved > 0)
    return (int)moved;
  if (moved == 0 || errno == EPIPE || errno == ECONNRESET)
    return -1;
  if (errno == EAGAIN || errno == EINTR)
    return 0;
  axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot %s another program's pipe: %s", verb,
            strerror(errno));
  return -1;
}

int axle_descriptor_read(int descriptor, uint8_t *out, int capacity, int wait_ms,
                         axle_error *error) {
  if (!await_ready(descriptor, POLLIN, wait_ms))
    return 0;
  return outcome(read(descriptor, out, (size_t)capacity), "read", error);
}

int axle_descriptor_write(int descriptor, const uint8_t *bytes, int size, int wait_ms,
                          axle_error *error) {
  if (!await_ready(descriptor, POLLOUT, wait_ms))
    return 0;
  return outcome(write(descriptor, bytes, (size_t)size), "write to", error);
}

void axle_descriptor_close(int descriptor) {
  close(descriptor);
}
