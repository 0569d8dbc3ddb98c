/* Starts and stops the recording of input through the RECORD extension. */
#include "axle/tap.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>
#include <xkbcommon/xkbcommon-x11.h>

#include "keys/layout.h"
#include "x11/connection/display.h"
#include "x11/tap/record_stream.h"
#include "x11/tap/window_queries.h"

enum { XI_GRAB_DEVICE = 51, START_TRIES = 1000, START_INTERVAL_MS = 10 };

static bool check_extensions(axle_tap *tap, uint8_t *xinput_opcode, axle_error *error) {
  static const char xinput_name[] = "XInputExtension";
  xcb_connection_t *connection = tap->control->connection;
  unsigned asked = xcb_query_extension(connection, sizeof xinput_name - 1, xinput_name).sequence;
  if (!axle_windows_sync(tap->control, error)) {
    return false;
  }
  xcb_query_extension_reply_t *xinput = axle_windows_take_reply(tap->control, asked);
  *xinput_opcode = xinput ? xinput->major_opcode : 0;
  free(xinput);
  const xcb_query_extension_reply_t *record = xcb_get_extension_data(connection, &xcb_record_id);
  return (record && record->present && tap->control->knows_pids &&
          xkb_x11_setup_xkb_extension(connection, 1, 0, XKB_X11_SETUP_XKB_EXTENSION_NO_FLAGS, NULL,
                                      NULL, NULL, NULL)) ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "Recording needs an X server with the RECORD, X-Resource and XKEYBOARD "
                   "extensions. Turn them on in the server's configuration.");
}

/* From here on the recording itself shows where the focus goes. */
static bool read_focus(axle_tap *tap, axle_error *error) {
  unsigned asked = xcb_get_input_focus(tap->control->connection).sequence;
  bool answered = axle_windows_sync(tap->control, error);
  xcb_get_input_focus_reply_t *focus = axle_windows_take_reply(tap->control, asked);
  tap->tracker.has_keys = tap->tracker.has_focus = focus && axle_tap_owns(tap, focus->focus);
  free(focus);
  return answered;
}

static bool start(axle_tap *tap, axle_error *error) {
  uint8_t xinput;
  if (!check_extensions(tap, &xinput, error)) {
    return false;
  }
  const xcb_record_range_t ranges[] = {
      {.device_events = {XCB_KEY_PRESS, XCB_KEY_PRESS}},
      {.device_events = {XCB_BUTTON_PRESS, XCB_BUTTON_RELEASE}},
      {.delivered_events = {XCB_BUTTON_PRESS, XCB_BUTTON_PRESS}},
      {.delivered_events = {XCB_FOCUS_IN, XCB_FOCUS_OUT}},
      {.delivered_events = {XCB_UNMAP_NOTIFY, XCB_CONFIGURE_NOTIFY}},
      {.core_requests = {XCB_GRAB_KEYBOARD, XCB_GRAB_KEYBOARD}},
      {.core_requests = {XCB_SET_INPUT_FOCUS, XCB_SET_INPUT_FOCUS}},
      {.ext_requests = {{xinput, xinput}, {XI_GRAB_DEVICE, XI_GRAB_DEVICE}}},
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
    if (axle_tap_take_reply(tap)) {
      return read_focus(tap, error);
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
  tap->tracker = (axle_recipient_tracker){.owns = axle_tap_owns, .context = tap};
  tap->dead_keys = axle_dead_keys_new(tap->xkb);
  int screen;
  if ((tap->control = axle_windows_new(display, authority_file, error)) &&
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
  if (tap->context) {
    axle_error ignored;
    xcb_record_free_context(tap->control->connection, tap->context);
    axle_windows_sync(tap->control, &ignored);
  }
  xcb_disconnect(tap->data);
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
