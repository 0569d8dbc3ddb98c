/* Reads Caps Lock and Num Lock where libei does not report them. Each call connects anew. */
#ifndef AXLE_LOCKS_H
#define AXLE_LOCKS_H

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/* These are also the locks' bits in X11's mask. LocksApi.java has the same. */
enum { AXLE_CAPS_LOCK_ON = 1 << 1, AXLE_NUM_LOCK_ON = 1 << 4 };

/* The locks that are on. Returns -1 on failure, and with no error if KWin does not let us ask. */
int axle_kwin_locks(const char *socket, axle_error *error);

/* The locks that Xwayland holds to be on. Returns -1 on failure, also for another X server. */
int axle_xwayland_locks(const char *display, const char *authority_file, axle_error *error);

#ifdef __cplusplus
}
#endif

#endif
