/* What Xwayland knows of its compositor's keyboard. */
#ifndef AXLE_XWAYLAND_H
#define AXLE_XWAYLAND_H

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The modifiers that are on, as X11's mask. Returns -1 on failure, also for another X server. */
int axle_xwayland_modifiers(const char *display, const char *authority_file, axle_error *error);

#ifdef __cplusplus
}
#endif

#endif
