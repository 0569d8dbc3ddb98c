/* What opening a tap and reading it share. */
#ifndef AXLE_TAP_INTERNAL_H
#define AXLE_TAP_INTERNAL_H

#include <xcb/record.h>

#include "axle/tap.h"
#include "tap/decoder.h"
#include "tap/matcher.h"
#include "windows/internal.h"

struct axle_tap {
  axle_windows *control;
  xcb_connection_t *data; /* a connection that receives a recording can do nothing else */
  xcb_record_context_t context;
  unsigned sequence;
  int cancelled;      /* an eventfd, readable for good once cancelled */
  axle_error failure; /* of a question to the server while reading */

  uint32_t pid;
  uint32_t last_own_client;
  axle_matcher matcher;
  uint32_t own_buttons; /* those that went down in our process, as bits */

  xcb_record_enable_context_reply_t *reply; /* being read, up to `offset` */
  int offset;
  bool is_holding; /* the latest input waits to see what follows it */
  axle_tap_event held;

  struct xkb_context *xkb;
  struct xkb_state *keys; /* NULL once the keymap has changed */
  struct xkb_compose_state *dead_keys;
};

/* Replaces the reply being read with the next. False if none has come. */
bool axle_tap_take_reply(axle_tap *tap);

/* Whether the tap's process made that resource. */
bool axle_tap_owns(void *tap, uint32_t resource);

#endif
