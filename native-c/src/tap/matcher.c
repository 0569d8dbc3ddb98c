#include "tap/matcher.h"

static axle_receiver owner_of(axle_matcher *matcher, uint32_t resource) {
  return matcher->owns(matcher->context, resource) ? AXLE_RECEIVER_OWN : AXLE_RECEIVER_OTHER;
}

void axle_matcher_input(axle_matcher *matcher, const xcb_key_press_event_t *input) {
  matcher->latest = *input;
  matcher->focus_was_asked = false;
  matcher->grabber = AXLE_RECEIVER_UNKNOWN;
  if (input->response_type == XCB_KEY_PRESS) {
    matcher->receiver = matcher->has_keys ? AXLE_RECEIVER_OWN : AXLE_RECEIVER_OTHER;
  } else {
    matcher->receiver = matcher->has_grab ? AXLE_RECEIVER_OWN : AXLE_RECEIVER_UNKNOWN;
  }
}

void axle_matcher_grab_asked(axle_matcher *matcher, uint32_t client) {
  matcher->grabber = owner_of(matcher, client);
}

void axle_matcher_focus(axle_matcher *matcher, const xcb_focus_in_event_t *event) {
  bool is_in = event->response_type == XCB_FOCUS_IN;
  if (event->mode == XCB_NOTIFY_MODE_GRAB) {
    matcher->has_keys = matcher->has_grab = matcher->grabber == AXLE_RECEIVER_OWN;
    /* Nobody asked, so the key itself set off a grab: it is a shortcut of the desktop's. */
    if (matcher->grabber == AXLE_RECEIVER_UNKNOWN &&
        matcher->latest.response_type == XCB_KEY_PRESS) {
      matcher->receiver = AXLE_RECEIVER_OTHER;
    }
    return;
  }
  if (event->mode == XCB_NOTIFY_MODE_UNGRAB) {
    matcher->has_keys = matcher->has_focus;
    matcher->has_grab = false;
    return;
  }
  if (event->detail == XCB_NOTIFY_DETAIL_POINTER ||
      (!is_in && event->detail == XCB_NOTIFY_DETAIL_INFERIOR)) {
    return;
  }
  /* Often only the window manager listens, on its frame, so the request has to tell who is inside.
   */
  matcher->has_focus =
      is_in && (matcher->focus_was_asked || owner_of(matcher, event->event) == AXLE_RECEIVER_OWN);
  if (event->mode == XCB_NOTIFY_MODE_NORMAL) {
    matcher->has_keys = matcher->has_focus;
    matcher->has_grab = false;
  }
}

void axle_matcher_focus_asked(axle_matcher *matcher, xcb_window_t window) {
  matcher->focus_was_asked = owner_of(matcher, window) == AXLE_RECEIVER_OWN;
}

void axle_matcher_press(axle_matcher *matcher, const xcb_button_press_event_t *event) {
  if (matcher->receiver != AXLE_RECEIVER_OWN && matcher->latest.response_type == XCB_BUTTON_PRESS &&
      matcher->latest.time == event->time) {
    /* A grab on the root or on a frame names the window under the pointer as the child. */
    bool is_own = owner_of(matcher, event->event) == AXLE_RECEIVER_OWN ||
                  (event->child && owner_of(matcher, event->child) == AXLE_RECEIVER_OWN);
    matcher->receiver = is_own         ? AXLE_RECEIVER_OWN
                        : event->child ? AXLE_RECEIVER_UNKNOWN
                                       : AXLE_RECEIVER_OTHER;
  }
}
