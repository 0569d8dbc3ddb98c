/* A connection to a compositor, on which no wait is without a limit. One thread at a time uses it.
 */
#ifndef AXLE_WAYLAND_CONNECTION_H
#define AXLE_WAYLAND_CONNECTION_H

#include "base/clock.h"
#include "wayland/library.h"

/* How long a compositor may take to answer. */
#define AXLE_WL_TIMEOUT (20 * AXLE_SECOND)

enum { AXLE_WL_MOST_GLOBALS = 256 };

typedef struct axle_wl_global {
  uint32_t name;
  uint32_t version;
  char interface[64];
} axle_wl_global;

/* It must not move in memory while it is connected. */
typedef struct axle_wl_connection {
  axle_wl_proxy *display;
  axle_wl_proxy *registry;
  int fd;
  bool has_hung_up;
  char socket[108];
  size_t global_count;
  axle_wl_global globals[AXLE_WL_MOST_GLOBALS];
} axle_wl_connection;

/* Loads the library, connects to the socket at that path, and lists the globals. */
bool axle_wl_connect(axle_wl_connection *connection, const char *socket, axle_error *error);

/* Free all proxies first. It does nothing to a connection that is zeroed or failed to connect. */
void axle_wl_disconnect(axle_wl_connection *connection);

/* The first global with that interface, or NULL. */
const axle_wl_global *axle_wl_find(const axle_wl_connection *connection, const char *interface);

/* Binds a global at `version`, or at its own if that is lower. */
axle_wl_proxy *axle_wl_bind_global(axle_wl_connection *connection, const axle_wl_global *global,
                                   const axle_wl_interface *interface, uint32_t version);

/* Binds the first global with that interface. Returns NULL if the compositor offers none. */
axle_wl_proxy *axle_wl_bind(axle_wl_connection *connection, const axle_wl_interface *interface,
                            uint32_t version);

/* Fails if the compositor has gone or has rejected a request. It does not wait. */
bool axle_wl_check(axle_wl_connection *connection, axle_error *error);

/*
 * Sends what is queued, and waits until it has handled some events, `other_fd` is readable or the
 * deadline has passed. `other_fd` may be -1. Returns false at the deadline or if the check fails.
 */
bool axle_wl_wait(axle_wl_connection *connection, int64_t deadline, int other_fd);

/* Handles events until one of them sets `*done`. Fails at the deadline. */
bool axle_wl_await(axle_wl_connection *connection, const bool *done, int64_t deadline,
                   axle_error *error);

/* Asks the compositor to set `*done` when it has handled all so far. Free the result. */
axle_wl_proxy *axle_wl_request_sync(axle_wl_connection *connection, bool *done);

/* Returns when the compositor has handled all requests so far, and we have its events. */
bool axle_wl_round_trip(axle_wl_connection *connection, int64_t deadline, axle_error *error);

#endif
