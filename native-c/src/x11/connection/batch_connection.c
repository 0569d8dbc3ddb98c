/* Opens an axle_windows connection, and waits for its replies with a time limit. */
#include "x11/connection/batch_connection.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/res.h>
#include <xcb/shape.h>
#include <xcb/xcbext.h>

#include "base/clock.h"
#include "x11/connection/display.h"

enum { TIMEOUT_MS = 10000 };

/* Errors for windows that have gone, and keymap changes, come unasked and would pile up. */
static void drop_events(axle_windows *windows) {
  xcb_generic_event_t *event;
  while ((event = xcb_poll_for_queued_event(windows->connection))) {
    if (event->response_type == XCB_PROPERTY_NOTIFY) {
      windows->time = ((xcb_property_notify_event_t *)event)->time;
    }
    free(event);
  }
}

bool axle_windows_sync(axle_windows *windows, axle_error *error) {
  xcb_connection_t *connection = windows->connection;
  unsigned sequence = xcb_get_input_focus(connection).sequence;
  xcb_flush(connection);
  struct pollfd socket = {.fd = xcb_get_file_descriptor(connection), .events = POLLIN};
  int64_t deadline = axle_now_ms() + TIMEOUT_MS;
  void *reply = NULL;
  while (!xcb_poll_for_reply(connection, sequence, &reply, NULL)) {
    if (!axle_display_check(connection, error)) {
      return false;
    }
    int64_t left = deadline - axle_now_ms();
    if (left <= 0) {
      xcb_discard_reply(connection, sequence);
      return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                       "The X server has not answered for %d s. It is stopped, or a program has "
                       "grabbed it.",
                       TIMEOUT_MS / 1000);
    }
    poll(&socket, 1, (int)left);
  }
  free(reply);
  drop_events(windows);
  return axle_display_check(connection, error);
}

void *axle_windows_take_reply(axle_windows *windows, unsigned sequence) {
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  if (!xcb_poll_for_reply(windows->connection, sequence, &reply, &failure)) {
    xcb_discard_reply(windows->connection, sequence);
  }
  free(failure);
  return reply;
}

unsigned axle_windows_ask_property(axle_windows *windows, xcb_window_t window, xcb_atom_t property,
                                   uint32_t words) {
  return xcb_get_property(windows->connection, false, window, property, XCB_ATOM_ANY, 0, words)
      .sequence;
}

int axle_windows_take_words(axle_windows *windows, unsigned sequence, uint32_t *words,
                            int capacity) {
  xcb_get_property_reply_t *reply = axle_windows_take_reply(windows, sequence);
  int count = 0;
  if (reply && reply->format == 32) {
    count = reply->value_len < (uint32_t)capacity ? (int)reply->value_len : capacity;
    memcpy(words, xcb_get_property_value(reply), (size_t)count * sizeof *words);
  }
  free(reply);
  return count;
}

xcb_atom_t axle_windows_take_atom(axle_windows *windows, unsigned sequence) {
  xcb_intern_atom_reply_t *reply = axle_windows_take_reply(windows, sequence);
  xcb_atom_t atom = reply ? reply->atom : XCB_ATOM_NONE;
  free(reply);
  return atom;
}

static bool has_extension(xcb_connection_t *connection, xcb_extension_t *extension) {
  const xcb_query_extension_reply_t *reply = xcb_get_extension_data(connection, extension);
  return reply && reply->present;
}

static bool query_server(axle_windows *windows, axle_error *error) {
#define AXLE_ATOM_NAME(name) #name,
  static const char *const names[] = {AXLE_ATOMS(AXLE_ATOM_NAME)};
  xcb_connection_t *connection = windows->connection;
  unsigned asked[ATOM_COUNT];
  xcb_prefetch_extension_data(connection, &xcb_res_id);
  xcb_prefetch_extension_data(connection, &xcb_shape_id);
  unsigned asked_randr = xcb_query_extension(connection, strlen("RANDR"), "RANDR").sequence;
  for (int i = 0; i < ATOM_COUNT; i++) {
    asked[i] = xcb_intern_atom(connection, false, (uint16_t)strlen(names[i]), names[i]).sequence;
  }
  if (!axle_windows_sync(windows, error)) {
    return false;
  }
  for (int i = 0; i < ATOM_COUNT; i++) {
    windows->atoms[i] = axle_windows_take_atom(windows, asked[i]);
  }
  xcb_query_extension_reply_t *randr = axle_windows_take_reply(windows, asked_randr);
  windows->randr_opcode = randr && randr->present ? randr->major_opcode : 0;
  free(randr);
  windows->knows_pids = has_extension(connection, &xcb_res_id);
  windows->has_shapes = has_extension(connection, &xcb_shape_id);
  return true;
}

bool axle_windows_check_whole_desktop(axle_windows *windows, const char *display,
                                      axle_error *error) {
  xcb_connection_t *connection = windows->connection;
  unsigned asked = xcb_query_extension(connection, strlen("XWAYLAND"), "XWAYLAND").sequence;
  if (!axle_windows_sync(windows, error)) {
    return false;
  }
  xcb_query_extension_reply_t *extension = axle_windows_take_reply(windows, asked);
  bool is_xwayland = extension && extension->present;
  free(extension);
  if (!is_xwayland || !windows->screen) {
    return true;
  }
  asked = xcb_get_image(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, windows->screen->root, 0, 0, 1, 1,
                        UINT32_MAX)
              .sequence;
  if (!axle_windows_sync(windows, error)) {
    return false;
  }
  void *pixel = axle_windows_take_reply(windows, asked);
  bool has_pixels = pixel != NULL;
  free(pixel);
  return has_pixels ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "Display %s is the Xwayland of a Wayland session whose compositor Axle cannot "
                   "find. Set WAYLAND_DISPLAY and XDG_RUNTIME_DIR as that session does, or use a "
                   "private desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.",
                   display);
}

axle_windows *axle_windows_new(const char *display, const char *authority_file, axle_error *error) {
  axle_windows *windows = calloc(1, sizeof *windows);
  if (!windows) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while opening the display.");
    return NULL;
  }
  int screen = 0;
  windows->connection = axle_display_connect(display, authority_file, &screen, error);
  if (!windows->connection || !query_server(windows, error)) {
    axle_windows_free(windows);
    return NULL;
  }
  windows->screen = axle_display_screen(windows->connection, screen);
  return windows;
}

void axle_windows_free(axle_windows *windows) {
  if (windows && windows->connection) {
    xcb_disconnect(windows->connection);
  }
  free(windows);
}
