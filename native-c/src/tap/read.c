#include <stdlib.h>
#include <xcb/res.h>
#include <xcb/xcbext.h>
#include <xkbcommon/xkbcommon-x11.h>

#include "display/connection.h"
#include "tap/internal.h"

enum { FROM_SERVER = 0, FROM_CLIENT = 1, EVENT_SIZE = 32, DEEPEST_WINDOW = 8 };

/* After one failure no more time is spent on the server. */
static void *answer(axle_tap *tap, unsigned sequence) {
  if (tap->failure.kind == AXLE_OK) {
    axle_windows_sync(tap->control, &tap->failure);
  }
  return axle_windows_take(tap->control, sequence);
}

bool axle_tap_owns(void *context, uint32_t resource) {
  axle_tap *tap = context;
  xcb_connection_t *connection = tap->control->connection;
  uint32_t client = resource & ~xcb_get_setup(connection)->resource_id_mask;
  if (!client) {
    return false;
  }
  xcb_res_client_id_spec_t spec = {client, XCB_RES_CLIENT_ID_MASK_LOCAL_CLIENT_PID};
  xcb_res_query_client_ids_reply_t *owner =
      answer(tap, xcb_res_query_client_ids(connection, 1, &spec).sequence);
  /* The click that ends the process is still its own. */
  bool own = client == tap->last_own_client;
  if (owner && owner->num_ids > 0) {
    xcb_res_client_id_value_t *value = xcb_res_query_client_ids_ids_iterator(owner).data;
    own = value->length >= sizeof tap->pid && *xcb_res_client_id_value_value(value) == tap->pid;
  }
  free(owner);
  if (own || client == tap->last_own_client) {
    tap->last_own_client = own ? client : 0;
  }
  return own;
}

static bool owns_point(axle_tap *tap, int16_t x, int16_t y) {
  xcb_window_t root = tap->control->screen->root;
  xcb_window_t window = root;
  for (int depth = 0; window && depth < DEEPEST_WINDOW; depth++) {
    xcb_translate_coordinates_reply_t *inside = answer(
        tap, xcb_translate_coordinates(tap->control->connection, root, window, x, y).sequence);
    window = inside ? inside->child : XCB_NONE;
    free(inside);
    if (axle_tap_owns(tap, window)) {
      return true;
    }
  }
  return false;
}

/* Tool tips come and go with every rest of the pointer, and take no input. */
static bool is_tip(axle_tap *tap, xcb_window_t window) {
  const xcb_atom_t *atoms = tap->control->atoms;
  xcb_get_property_reply_t *type =
      answer(tap, axle_windows_ask(tap->control, window, atoms[ATOM__NET_WM_WINDOW_TYPE], 1));
  bool tip = type && type->format == 32 && type->value_len == 1 &&
             *(xcb_atom_t *)xcb_get_property_value(type) == atoms[ATOM__NET_WM_WINDOW_TYPE_TOOLTIP];
  free(type);
  return tip;
}

bool axle_tap_take_reply(axle_tap *tap) {
  free(tap->reply);
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  xcb_poll_for_reply(tap->data, tap->sequence, &reply, &failure);
  free(failure);
  /* The only events that come unasked tell of a new keymap. */
  for (xcb_generic_event_t *event; (event = xcb_poll_for_queued_event(tap->data));) {
    xkb_state_unref(tap->keys);
    tap->keys = NULL;
    free(event);
  }
  tap->reply = reply;
  tap->offset = 0;
  return reply;
}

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

static bool tell_input(axle_tap *tap, const xcb_key_press_event_t *input, axle_tap_event *event) {
  axle_tap_event told = {AXLE_TAP_BUTTON_DOWN,
                         input->time,
                         input->state,
                         input->root_x,
                         input->root_y,
                         input->detail,
                         0};
  if (input->response_type == XCB_BUTTON_RELEASE) {
    bool is_own = tap->own_buttons & bit_of(told.code);
    tap->own_buttons &= ~bit_of(told.code);
    told.kind = AXLE_TAP_BUTTON_UP;
    *event = is_own ? told : (axle_tap_event){0};
    return is_own;
  }
  axle_matcher_input(&tap->matcher, input);
  tap->is_holding = tap->matcher.receiver != AXLE_RECEIVER_OTHER;
  if (tap->is_holding && input->response_type == XCB_KEY_PRESS) {
    told = (axle_tap_event){AXLE_TAP_KEY, input->time, .modifiers = input->state};
    tap->is_holding =
        !read_keymap(tap) || axle_decode_key(tap->keys, tap->dead_keys, input->detail, &told);
  }
  tap->held = told;
  return false;
}

static bool tell_held(axle_tap *tap, axle_tap_event *event) {
  axle_receiver receiver = tap->matcher.receiver;
  tap->is_holding = false;
  if (receiver == AXLE_RECEIVER_OTHER ||
      (receiver == AXLE_RECEIVER_UNKNOWN &&
       !owns_point(tap, (int16_t)tap->held.x, (int16_t)tap->held.y))) {
    return false;
  }
  tap->own_buttons |= tap->held.kind == AXLE_TAP_BUTTON_DOWN ? bit_of(tap->held.code) : 0;
  *event = tap->held;
  return true;
}

/* Deals with the next recorded event, or first with the held input if that one comes after it. */
static bool tell_next(axle_tap *tap, axle_tap_event *event) {
  const void *recorded = xcb_record_enable_context_data(tap->reply) + tap->offset;
  uint8_t type = *(const uint8_t *)recorded;
  bool is_from_device = tap->reply->xid_base == 0;
  bool is_of_window =
      type == XCB_MAP_NOTIFY || type == XCB_UNMAP_NOTIFY || type == XCB_CONFIGURE_NOTIFY;
  if (tap->is_holding && (is_from_device || is_of_window)) {
    return tell_held(tap, event);
  }
  tap->offset += EVENT_SIZE;
  if (is_from_device) {
    return tell_input(tap, recorded, event);
  }
  if (type == XCB_FOCUS_IN || type == XCB_FOCUS_OUT) {
    axle_matcher_focus(&tap->matcher, recorded);
  } else if (type == XCB_BUTTON_PRESS) {
    axle_matcher_press(&tap->matcher, recorded);
  }
  *event = (axle_tap_event){.kind = type == XCB_MAP_NOTIFY     ? AXLE_TAP_WINDOW_SHOWN
                                    : type == XCB_UNMAP_NOTIFY ? AXLE_TAP_WINDOW_HIDDEN
                                                               : AXLE_TAP_WINDOW_MOVED};
  const xcb_map_notify_event_t *change = recorded;
  return is_of_window && axle_tap_owns(tap, tap->reply->xid_base) && !is_tip(tap, change->window);
}

static void note_requests(axle_tap *tap) {
  const uint8_t *data = xcb_record_enable_context_data(tap->reply);
  int left = tap->reply->client_swapped ? 0 : xcb_record_enable_context_data_length(tap->reply);
  while (left >= (int)sizeof(xcb_set_input_focus_request_t)) {
    /* All requests start alike. */
    const xcb_set_input_focus_request_t *request = (const void *)data;
    if (request->major_opcode == XCB_SET_INPUT_FOCUS) {
      axle_matcher_focus_asked(&tap->matcher, request->focus);
    } else {
      axle_matcher_grab_asked(&tap->matcher, tap->reply->xid_base);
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
      has_caught_up &= tap->is_holding;
      if (tell_next(tap, event)) {
        return true;
      }
    } else if (axle_tap_take_reply(tap)) {
      if (tap->reply->category == FROM_CLIENT) {
        note_requests(tap);
      }
    } else if (!tap->is_holding) {
      return false;
    } else if (!has_caught_up) {
      has_caught_up = axle_tap_catch_up(tap, &tap->failure);
    } else if (tell_held(tap, event)) {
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
