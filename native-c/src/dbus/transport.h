/* A libdbus connection driven by our own poll, so that no wait is longer than its caller asked. */
#ifndef AXLE_DBUS_TRANSPORT_H
#define AXLE_DBUS_TRANSPORT_H

#include <dbus/dbus.h>
#include <stdbool.h>

#include "axle/error.h"

/* A socket has one watch for reading and one for writing. */
enum { AXLE_TRANSPORT_WATCHES = 2 };

typedef struct {
  DBusConnection *connection;
  DBusWatch *watches[AXLE_TRANSPORT_WATCHES];
  int wake_fd;
} axle_transport;

/* The struct must stay at its address until it is closed. Close it after a failure too. */
bool axle_transport_open(axle_transport *transport, const char *address, axle_error *error);
void axle_transport_close(axle_transport *transport);

/* Reads and writes what the socket allows. Returns false if woken, or idle for `wait_ms`. */
bool axle_transport_poll(axle_transport *transport, int wait_ms);

void axle_transport_wake(axle_transport *transport);

/*
 * Stays off the socket for a moment, unless there is something to do. A peer that has to wake us
 * for each reply takes a sixth longer over a large batch.
 */
void axle_transport_pause(axle_transport *transport);

#endif
