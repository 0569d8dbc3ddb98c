/* What a keyboard or a mouse needs in a Wayland session, besides the compositor. */
#ifndef AXLE_WAYLAND_SESSION_H
#define AXLE_WAYLAND_SESSION_H

#include <stdint.h>

/* No input protocol answers these. WaylandHost.java lists them in the same order. */
typedef enum axle_question {
  AXLE_ASK_EI_SOCKET, /* a socket for libei, which the device then owns */
  AXLE_ASK_GROUP,     /* the active layout's place in the compositor's keymap */
  AXLE_ASK_CAPS_LOCK, /* 1 if it is on, otherwise 0 */
  AXLE_ASK_NUM_LOCK,
  AXLE_ASK_FOCUSED_PROCESS,
  AXLE_ASK_PROCESS_AT, /* at the point (a, b) */
  AXLE_ASK_PING /* 1 if process `a` answers within `b` nanoseconds; not known if it has no way to */
} axle_question;

enum { AXLE_NOT_KNOWN = -1 };

/* Runs on the thread that calls the device. To fail the call, it raises the device's interrupt. */
typedef int64_t (*axle_host_function)(int64_t host, int question, int64_t a, int64_t b);

/* The strings are copied. */
typedef struct axle_wayland_session {
  const char *socket; /* its path */
  const char *layout; /* of a keyboard that brings its own keymap; empty for the seat's */
  const char *variant;
  const char *options;
  const char *display; /* Xwayland's, or empty */
  const char *authority_file;
  axle_host_function ask;
  int64_t host;
} axle_wayland_session;

#endif
