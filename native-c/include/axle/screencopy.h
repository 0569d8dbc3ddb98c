/* Reads the screen of a Wayland compositor that offers wlroots' screencopy protocol. */
#ifndef AXLE_SCREENCOPY_H
#define AXLE_SCREENCOPY_H

#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Fills `pixels` with an area of the screen, row by row, as 0xRRGGBB and without the pointer. The
 * pixels that no output shows are left as they are. `timeout` is in nanoseconds. Returns 1, or 0 if
 * the compositor does not offer the protocol, or -1 on failure.
 */
int axle_screencopy_take(const char *socket, int x, int y, int width, int height, uint32_t *pixels,
                         int64_t timeout, axle_error *error);

#ifdef __cplusplus
}
#endif

#endif
