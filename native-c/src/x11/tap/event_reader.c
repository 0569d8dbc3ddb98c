/* Turns the recorded stream into a tap's events, and drops the input of other processes. */
#include <xkbcommon/xkbcommon-x11.h>

#include "x11/connection/display.h"
#include "x11/tap/record_stream.h"
#include "x11/tap/window_queries.h"

enum { FROM_SERVER = 0, FROM_CLIENT = 1, EVENT_SIZE = 32 };

static bool read_keymap(axle_tap *tap) {
  if (!tap->keys) {
    xcb_connection_t *connection = tap->control->connection;
    struct xkb_keymap *keymap = xkb_x11_keymap_new_from_device(
        tap->xkb, connection, xkb_x11_get_core_keyboard_device_id(connection),
        XKB_KEYMAP_COMPILE_NO_FLAGS);
    tap->keys = keymap ? xkb_state_new(keymap) : NULL;
    xkb_keymap_unref(keymap);
  }
  return tap->keys;
}

static uint32_t bit_of(uint32_t button) {
  return 1u << button % 32;
}

static bool handle_input(axle_tap *tap, const xcb_key_press_event_t *input, axle_tap_event *event) {
  axle_tap_event decoded = {AXLE_TAP_BUTTON_DOWN,
                            input->time,
                            input->state,
                            input->root_x,
                            input->root_y,
                            input->detail,
                            0};
  if (input->response_type == XCB_BUTTON_RELEASE) {
    bool is_own = tap->own_buttons & bit_of(decoded.code);
    tap->own_buttons &= ~bit_of(decoded.code);
    decoded.kind = AXLE_TAP_BUTTON_UP;
    *event = is_own ? decoded : (axle_tap_event){0};
    return is_own;
  }
  axle_recipient_on_input(&tap->tracker, input);
  tap->has_pending = tap->tracker.recipient != AXLE_RECIPIENT_OTHER;
  if (tap->has_pending && input->response_type == XCB_KEY_PRESS) {
    decoded = (axle_tap_event){AXLE_TAP_KEY, input->time, .modifiers = input->state};
    tap->has_pending =
        !read_keymap(tap) || axle_decode_key(tap->keys, tap->dead_keys, input->detail, &decoded);
  }
  tap->pending = decoded;
  return false;
}

static bool resolve_pending(axle_tap *tap, axle_tap_event *event) {
  axle_recipient recipient = tap->tracker.recipient;
  tap->has_pending = false;
  if (recipient == AXLE_RECIPIENT_OTHER ||
      (recipient == AXLE_RECIPIENT_UNKNOWN &&
       !axle_tap_owns_point(tap, (int16_t)tap->pending.x, (int16_t)tap->pending.y))) {
    return false;
  }
  tap->own_buttons |= tap->pending.kind == AXLE_TAP_BUTTON_DOWN ? bit_of(tap->pending.code) : 0;
  *event = tap->pending;
  return true;
}

/* Handles the next recorded event. Input that is pending from before it goes first. */
static bool handle_next(axle_tap *tap, axle_tap_event *event) {
  const void *recorded = xcb_record_enable_context_data(tap->reply) + tap->offset;
  uint8_t type = *(const uint8_t *)recorded;
  bool is_from_device = tap->reply->xid_base == 0;
  bool is_of_window =
      type == XCB_MAP_NOTIFY || type == XCB_UNMAP_NOTIFY || type == XCB_CONFIGURE_NOTIFY;
  if (tap->has_pending && (is_from_device || is_of_window)) {
    return resolve_pending(tap, event);
  }
  tap->offset += EVENT_SIZE;
  if (is_from_device) {
    return handle_input(tap, recorded, event);
  }
  if (type == XCB_FOCUS_IN || type == XCB_FOCUS_OUT) {
    axle_recipient_on_focus_event(&tap->tracker, recorded);
  } else if (type == XCB_BUTTON_PRESS) {
    axle_recipient_on_button_event(&tap->tracker, recorded);
  }
  *event = (axle_tap_event){.kind = type == XCB_MAP_NOTIFY     ? AXLE_TAP_WINDOW_SHOWN
                                    : type == XCB_UNMAP_NOTIFY ? AXLE_TAP_WINDOW_HIDDEN
                                                               : AXLE_TAP_WINDOW_MOVED};
  const xcb_map_notify_event_t *change = recorded;
  return is_of_window && axle_tap_owns(tap, tap->reply->xid_base) &&
         !axle_tap_is_tool_tip(tap, change->window);
}

static void handle_requests(axle_tap *tap) {
  const uint8_t *data = xcb_record_enable_context_data(tap->reply);
  int left = tap->reply->client_swapped ? 0 : xcb_record_enable_context_data_length(tap->reply);
  while (left >= (int)sizeof(xcb_set_input_focus_request_t)) {
    /* All requests start alike. */
    const xcb_set_input_focus_request_t *request = (const void *)data;
    if (request->major_opcode == XCB_SET_INPUT_FOCUS) {
      axle_recipient_on_focus_request(&tap->tracker, request->focus);
    } else {
      axle_recipient_on_grab_request(&tap->tracker, tap->reply->xid_base);
    }
    int length = request->length ? 4 * request->length : left;
    data += length;
    left -= length;
  }
}

static bool has_events_left(const axle_tap *tap) {
  return tap->reply && tap->reply->category == FROM_SERVER && !tap->reply->client_swapped &&
         tap->offset + EVENT_SIZE <= xcb_record_enable_context_data_length(tap->reply);
}

static bool next(axle_tap *tap, axle_tap_event *event) {
  bool has_caught_up = false;
  while (tap->failure.kind == AXLE_OK) {
    if (has_events_left(tap)) {
      has_caught_up &= tap->has_pending;
      if (handle_next(tap, event)) {
        return true;
      }
    } else if (axle_tap_take_reply(tap)) {
      if (tap->reply->category == FROM_CLIENT) {
        handle_requests(tap);
      }
    } else if (!tap->has_pending) {
      return false;
    } else if (!has_caught_up) {
      has_caught_up = axle_tap_catch_up(tap, &tap->failure);
    } else if (resolve_pending(tap, event)) {
      return true;
    }
  }
  return false;
}

int axle_tap_read(axle_tap *tap, axle_tap_event *event, axle_error *error) {
  bool has_event = next(tap, event);
  if (tap->failure.kind != AXLE_OK) {
    *error = tap->failure;
    return -1;
  }
  return has_event ? 1 : axle_display_check(tap->data, error) ? 0 : -1;
}
