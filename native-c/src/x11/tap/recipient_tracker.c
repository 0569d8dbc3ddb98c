/* Follows the focus and the grabs through recorded events and requests. */
#include "x11/tap/recipient_tracker.h"

static axle_recipient owner_of(axle_recipient_tracker *tracker, uint32_t resource) {
  return tracker->owns(tracker->context, resource) ? AXLE_RECIPIENT_OWN : AXLE_RECIPIENT_OTHER;
}

void axle_recipient_on_input(axle_recipient_tracker *tracker, const xcb_key_press_event_t *input) {
  tracker->latest = *input;
  tracker->focus_was_asked = false;
  tracker->grabber = AXLE_RECIPIENT_UNKNOWN;
  if (input->response_type == XCB_KEY_PRESS) {
    tracker->recipient = tracker->has_keys ? AXLE_RECIPIENT_OWN : AXLE_RECIPIENT_OTHER;
  } else {
    tracker->recipient = tracker->has_grab ? AXLE_RECIPIENT_OWN : AXLE_RECIPIENT_UNKNOWN;
  }
}

void axle_recipient_on_grab_request(axle_recipient_tracker *tracker, uint32_t client) {
  tracker->grabber = owner_of(tracker, client);
}

void axle_recipient_on_focus_event(axle_recipient_tracker *tracker,
                                   const xcb_focus_in_event_t *event) {
  bool is_in = event->response_type == XCB_FOCUS_IN;
  if (event->mode == XCB_NOTIFY_MODE_GRAB) {
    tracker->has_keys = tracker->has_grab = tracker->grabber == AXLE_RECIPIENT_OWN;
    /* Nobody asked, so the key itself set off a grab: it is a shortcut of the desktop's. */
    if (tracker->grabber == AXLE_RECIPIENT_UNKNOWN &&
        tracker->latest.response_type == XCB_KEY_PRESS) {
      tracker->recipient = AXLE_RECIPIENT_OTHER;
    }
    return;
  }
  if (event->mode == XCB_NOTIFY_MODE_UNGRAB) {
    tracker->has_keys = tracker->has_focus;
    tracker->has_grab = false;
    return;
  }
  if (event->detail == XCB_NOTIFY_DETAIL_POINTER ||
      (!is_in && event->detail == XCB_NOTIFY_DETAIL_INFERIOR)) {
    return;
  }
  /* Often only the window manager listens, on its frame. The request then shows who is inside. */
  tracker->has_focus =
      is_in && (tracker->focus_was_asked || owner_of(tracker, event->event) == AXLE_RECIPIENT_OWN);
  if (event->mode == XCB_NOTIFY_MODE_NORMAL) {
    tracker->has_keys = tracker->has_focus;
    tracker->has_grab = false;
  }
}

void axle_recipient_on_focus_request(axle_recipient_tracker *tracker, xcb_window_t window) {
  tracker->focus_was_asked = owner_of(tracker, window) == AXLE_RECIPIENT_OWN;
}

void axle_recipient_on_button_event(axle_recipient_tracker *tracker,
                                    const xcb_button_press_event_t *event) {
  if (tracker->recipient != AXLE_RECIPIENT_OWN &&
      tracker->latest.response_type == XCB_BUTTON_PRESS && tracker->latest.time == event->time) {
    /* A grab on the root or on a frame names the window under the pointer as the child. */
    bool is_own = owner_of(tracker, event->event) == AXLE_RECIPIENT_OWN ||
                  (event->child && owner_of(tracker, event->child) == AXLE_RECIPIENT_OWN);
    tracker->recipient = is_own         ? AXLE_RECIPIENT_OWN
                         : event->child ? AXLE_RECIPIENT_UNKNOWN
                                        : AXLE_RECIPIENT_OTHER;
  }
}
