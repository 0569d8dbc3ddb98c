/* Takes the recording's replies from the server, and makes the server flush them. */
#include "x11/tap/record_stream.h"

#include <stdlib.h>
#include <xcb/xcbext.h>

bool axle_tap_take_reply(axle_tap *tap) {
  free(tap->reply);
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  xcb_poll_for_reply(tap->data, tap->sequence, &reply, &failure);
  free(failure);
  /* The only events that come unasked announce a new keymap. */
  for (xcb_generic_event_t *event; (event = xcb_poll_for_queued_event(tap->data));) {
    xkb_state_unref(tap->keys);
    tap->keys = NULL;
    free(event);
  }
  tap->reply = reply;
  tap->offset = 0;
  return reply;
}

bool axle_tap_catch_up(axle_tap *tap, axle_error *error) {
  /* The first reply makes the server let go of what it holds; by the second it has written it. */
  return axle_windows_sync(tap->control, error) && axle_windows_sync(tap->control, error);
}
