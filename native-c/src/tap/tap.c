#include "axle/tap.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>
#include <xcb/record.h>
#include <xcb/res.h>
#include <xcb/xcbext.h>
#include <xcb/xkb.h>
#include <xkbcommon/xkbcommon-x11.h>

#include "display/connection.h"
#include "keys/layout.h"
#include "tap/decoder.h"
#include "tap/matcher.h"
#include "windows/internal.h"

enum { FROM_SERVER = 0, START_TRIES = 1000, START_INTERVAL_MS = 10 };

struct axle_tap {
  axle_windows *control;
  xcb_connection_t *data; /* a connection that receives a recording can do nothing else */
  xcb_record_context_t context;
  unsigned sequence;
  int cancelled; /* an eventfd, readable for good once cancelled */
  uint32_t pid;
  uint32_t last_own_client;
  uint8_t xinput_opcode, xkb_event;
  xcb_record_enable_context_reply_t *reply; /* being read, up to `offset` */
  int offset;
  struct xkb_context *xkb;
  struct xkb_state *keys; /* NULL once the keymap has changed */
  struct xkb_compose_state *dead_keys;
  axle_matcher matcher;
};

static bool learn_extensions(axle_tap *tap, axle_error *error) {
  static const char xinput_name[] = "XInputExtension";
  xcb_connection_t *connection = tap->control->connection;
  unsigned asked = xcb_query_extension(connection, sizeof xinput_name - 1, xinput_name).sequence;
  if (!axle_windows_sync(tap->control, error)) {
    return false;
  }
  xcb_query_extension_reply_t *xinput = axle_windows_take(tap->control, asked);
  tap->xinput_opcode = xinput ? xinput->major_opcode : 0;
  free(xinput);
  const xcb_query_extension_reply_t *record = xcb_get_extension_data(connection, &xcb_record_id);
  return (record && record->present && tap->control->knows_pids &&
          xkb_x11_setup_xkb_extension(connection, 1, 0, XKB_X11_SETUP_XKB_EXTENSION_NO_FLAGS, NULL,
                                      NULL, &tap->xkb_event, NULL)) ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "Recording needs an X server with the RECORD, X-Resource and XKEYBOARD "
                   "extensions. Turn them on in the server's configuration.");
}

static bool take_reply(axle_tap *tap) {
  free(tap->reply);
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  xcb_poll_for_reply(tap->data, tap->sequence, &reply, &failure);
  free(failure);
  /* Keymap changes come unasked, and would pile up. */
  for (xcb_generic_event_t *event; (event = xcb_poll_for_queued_event(tap->data));) {
    free(event);
  }
  tap->reply = reply;
  tap->offset = 0;
  return reply;
}

static bool start(axle_tap *tap, axle_error *error) {
  const xcb_record_range_t ranges[] = {
      {.device_events = {XCB_KEY_PRESS, XCB_BUTTON_RELEASE},
       .delivered_events = {XCB_KEY_PRESS, XCB_BUTTON_RELEASE}},
      {.delivered_events = {XCB_UNMAP_NOTIFY, XCB_CONFIGURE_NOTIFY}},
      {.delivered_events = {XCB_MAPPING_NOTIFY, XCB_GE_GENERIC}},
      {.delivered_events = {tap->xkb_event, tap->xkb_event}},
  };
  xcb_record_client_spec_t everyone = XCB_RECORD_CS_ALL_CLIENTS;
  tap->context = xcb_generate_id(tap->data);
  xcb_record_create_context(tap->data, tap->context, 0, 1, sizeof ranges / sizeof *ranges,
                            &everyone, ranges);
  tap->sequence = xcb_record_enable_context(tap->data, tap->context).sequence;
  xcb_flush(tap->data);
  struct pollfd socket = {.fd = xcb_get_file_descriptor(tap->data), .events = POLLIN};
  /* The first reply says that the recording has started. */
  for (int tries = 0; tries < START_TRIES; tries++) {
    if (!axle_tap_catch_up(tap, error)) {
      return false;
    }
    if (take_reply(tap)) {
      return true;
    }
    poll(&socket, 1, START_INTERVAL_MS);
  }
  return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                   "The X server did not start to record. It may let only trusted programs do so.");
}

axle_tap *axle_tap_new(const char *display, const char *authority_file, uint32_t pid,
                       axle_error *error) {
  axle_tap *tap = calloc(1, sizeof *tap);
  if (!tap || (tap->cancelled = eventfd(0, EFD_CLOEXEC)) < 0 ||
      !(tap->xkb = axle_layout_context())) {
    axle_fail(error, AXLE_ERROR_SYSTEM,
              "Out of memory or file descriptors while starting to record.");
    axle_tap_free(tap);
    return NULL;
  }
  tap->pid = pid;
  tap->dead_keys = axle_decoder_dead_keys(tap->xkb);
  int screen;
  if ((tap->control = axle_windows_new(display, authority_file, error)) &&
      learn_extensions(tap, error) &&
      (tap->data = axle_display_connect(display, authority_file, &screen, error)) &&
      start(tap, error)) {
    return tap;
  }
  axle_tap_free(tap);
  return NULL;
}

void axle_tap_free(axle_tap *tap) {
  if (!tap) {
    return;
  }
  if (tap->data) {
    axle_error ignored;
    xcb_record_free_context(tap->control->connection, tap->context);
    axle_windows_sync(tap->control, &ignored);
    xcb_disconnect(tap->data);
  }
  axle_windows_free(tap->control);
  xkb_compose_state_unref(tap->dead_keys);
  xkb_state_unref(tap->keys);
  xkb_context_unref(tap->xkb);
  close(tap->cancelled);
  free(tap->reply);
  free(tap);
}

bool axle_tap_wait(axle_tap *tap) {
  struct pollfd sources[] = {{.fd = tap->cancelled, .events = POLLIN},
                             {.fd = xcb_get_file_descriptor(tap->data), .events = POLLIN}};
  while (poll(sources, 2, -1) < 0 && errno == EINTR) {
  }
  return !sources[0].revents;
}

void axle_tap_cancel(axle_tap *tap) {
  eventfd_write(tap->cancelled, 1);
}

bool axle_tap_catch_up(axle_tap *tap, axle_error *error) {
  /* The first answer makes the server let go of what it holds; by the second it has written it. */
  return axle_windows_sync(tap->control, error) && axle_windows_sync(tap->control, error);
}

/* Whether the reply being read is of what our process got. */
static bool is_own(axle_tap *tap, axle_error *error) {
  uint32_t client = tap->reply->xid_base;
  xcb_res_client_id_spec_t spec = {client, XCB_RES_CLIENT_ID_MASK_LOCAL_CLIENT_PID};
  unsigned asked = xcb_res_query_client_ids(tap->control->connection, 1, &spec).sequence;
  axle_windows_sync(tap->control, error);
  xcb_res_query_client_ids_reply_t *owner = axle_windows_take(tap->control, asked);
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

static bool tell_input(axle_tap *tap, const uint8_t *delivered, axle_tap_event *event,
                       axle_error *error) {
  xcb_key_press_event_t *found = axle_matcher_find(&tap->matcher, delivered, tap->xinput_opcode);
  if (!found || found->response_type == XCB_KEY_RELEASE || !is_own(tap, error)) {
    return false;
  }
  xcb_key_press_event_t input = *found;
  *found = (xcb_key_press_event_t){0};
  *event = (axle_tap_event){.time = input.time, .modifiers = input.state};
  if (input.response_type == XCB_KEY_PRESS) {
    event->kind = AXLE_TAP_KEY;
    return !read_keymap(tap) || axle_decode_key(tap->keys, tap->dead_keys, input.detail, event);
  }
  event->kind = input.response_type == XCB_BUTTON_PRESS ? AXLE_TAP_BUTTON_DOWN : AXLE_TAP_BUTTON_UP;
  event->x = input.root_x;
  event->y = input.root_y;
  event->code = input.detail;
  return true;
}

static bool tell(axle_tap *tap, const uint8_t *recorded, axle_tap_event *event, axle_error *error) {
  uint8_t type = recorded[0] & 0x7f;
  if (tap->reply->xid_base == 0) {
    axle_matcher_add(&tap->matcher, recorded);
    return false;
  }
  if (type == XCB_MAPPING_NOTIFY || (type == tap->xkb_event && recorded[1] <= XCB_XKB_MAP_NOTIFY)) {
    xkb_state_unref(tap->keys);
    tap->keys = NULL;
    return false;
  }
  if (type == XCB_MAP_NOTIFY || type == XCB_UNMAP_NOTIFY || type == XCB_CONFIGURE_NOTIFY) {
    *event = (axle_tap_event){.kind = type == XCB_MAP_NOTIFY     ? AXLE_TAP_WINDOW_SHOWN
                                      : type == XCB_UNMAP_NOTIFY ? AXLE_TAP_WINDOW_HIDDEN
                                                                 : AXLE_TAP_WINDOW_MOVED};
    return is_own(tap, error);
  }
  return tell_input(tap, recorded, event, error);
}

int axle_tap_read(axle_tap *tap, axle_tap_event *event, axle_error *error) {
  do {
    const xcb_record_enable_context_reply_t *reply = tap->reply;
    bool has_events = reply && reply->category == FROM_SERVER && !reply->client_swapped;
    int length = has_events ? xcb_record_enable_context_data_length(reply) : 0;
    while (tap->offset + AXLE_RECORDED_EVENT_SIZE <= length) {
      const uint8_t *recorded = xcb_record_enable_context_data(reply) + tap->offset;
      tap->offset += AXLE_RECORDED_EVENT_SIZE;
      bool told = tell(tap, recorded, event, error);
      if (told || error->kind != AXLE_OK) {
        return error->kind == AXLE_OK ? 1 : -1;
      }
    }
  } while (take_reply(tap));
  return axle_display_check(tap->data, error) ? 0 : -1;
}
