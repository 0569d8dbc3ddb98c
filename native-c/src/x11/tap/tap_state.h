/* The state of an input tap, which the files of this folder share. */
#ifndef AXLE_X11_TAP_TAP_STATE_H
#define AXLE_X11_TAP_TAP_STATE_H

#include <xcb/record.h>

#include "axle/tap.h"
#include "x11/connection/batch_connection.h"
#include "x11/tap/key_decoder.h"
#include "x11/tap/recipient_tracker.h"

struct axle_tap {
  axle_windows *control;
  xcb_connection_t *data; /* a connection that receives a recording can do nothing else */
  xcb_record_context_t context;
  unsigned sequence;
  int cancelled;      /* an eventfd, readable for good once cancelled */
  axle_error failure; /* set if a request fails while reading */

  uint32_t pid;
  uint32_t last_own_client;
  axle_recipient_tracker tracker;
  uint32_t own_buttons; /* those that went down in our process, as bits */

  xcb_record_enable_context_reply_t *reply; /* being read, up to `offset` */
  int offset;
  bool has_pending; /* the latest input is held back until its recipient is known */
  axle_tap_event pending;

  struct xkb_context *xkb;
  struct xkb_state *keys; /* NULL once the keymap has changed */
  struct xkb_compose_state *dead_keys;
};

#endif
