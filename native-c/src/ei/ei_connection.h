/* A libei connection, and the devices that the compositor has given it. */
#ifndef AXLE_EI_EI_CONNECTION_H
#define AXLE_EI_EI_CONNECTION_H

#include "ei/library.h"
#include "seat/seat.h"

enum { AXLE_EI_MOST_DEVICES = 32 };

typedef struct axle_ei_slot {
  struct ei_device *device; /* NULL if the slot is free */
  bool is_resumed;
} axle_ei_slot;

typedef struct axle_ei {
  struct ei *context;
  int socket; /* libei owns it */
  bool is_disconnected;
  bool has_lost_device; /* in this call */
  uint32_t sequence;
  size_t unconfirmed; /* frames since the last sync */
  axle_ei_slot slots[AXLE_EI_MOST_DEVICES];

  bool keyboard_changed; /* a new one may have another keymap */
  bool has_modifiers;    /* the compositor reports the next two; older ones do not */
  unsigned reported_group, reported_locks;

  struct xkb_keymap *keymap;
  struct xkb_state *state; /* follows the compositor's through a call */
  bool down[AXLE_KEY_CODES];
  axle_layout *whole_layout;
  axle_layout *layout; /* the part that is safe to use in this call */

  struct ei_touch *fingers[2];
} axle_ei;

static inline axle_ei *axle_ei_of(axle_device *device) {
  return axle_seat_of(device)->driver;
}

/* Takes over the socket. */
bool axle_ei_connect(axle_seat *seat, int socket, axle_error *error);
void axle_ei_disconnect(axle_ei *ei);

/* The connection's `check`, `wait` and `sync`. */
bool axle_ei_check(axle_device *device, axle_error *error);
bool axle_ei_wait(axle_device *device, int64_t deadline);
void axle_ei_sync(axle_device *device);

/* A device that takes input now and, unless `at` is NULL, reaches that logical point; or NULL. */
struct ei_device *axle_ei_find(axle_ei *ei, int capability, const axle_exact_point *at);

/* Ends a group of events that belong together. */
void axle_ei_frame(axle_ei *ei, struct ei_device *device);

/* Waits for the compositor if much is on its way, because libei does not wait for a full socket. */
void axle_ei_make_room(axle_device *device);

#endif
