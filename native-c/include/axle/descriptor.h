/* Reads and writes a pipe or socket that came over D-Bus, which Java cannot open by its number. */
#ifndef AXLE_DESCRIPTOR_H
#define AXLE_DESCRIPTOR_H

#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Each returns how many bytes it moved: 0 if none within `wait_ms`, or -1 if the other end has
 * closed or `error` is filled. The descriptor is left non-blocking. A writer must handle SIGPIPE,
 * as the JVM does. */
int axle_descriptor_read(int descriptor, uint8_t *out, int capacity, int wait_ms,
                         axle_error *error);
int axle_descriptor_write(int descriptor, const uint8_t *bytes, int size, int wait_ms,
                          axle_error *error);

void axle_descriptor_close(int descriptor);

#ifdef __cplusplus
}
#endif

#endif
