#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <xcb/res.h>
#include <xcb/shape.h>
#include <xcb/xcbext.h>

#include "display/connection.h"
#include "windows/internal.h"

enum { PATIENCE_MS = 10000 };

static int64_t now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Errors for windows that have gone, and keymap changes, come unasked and would pile up. */
static void drop_events(xcb_connection_t *connection) {
  xcb_generic_event_t *event;
  while ((event = xcb_poll_for_queued_event(connection))) {
    free(event);
  }
}

bool axle_windows_sync(axle_windows *windows, axle_error *error) {
  xcb_connection_t *connection = windows->connection;
  unsigned sequence = xcb_get_input_focus(connection).sequence;
  xcb_flush(connection);
  struct pollfd socket = {.fd = xcb_get_file_descriptor(connection), .events = POLLIN};
  int64_t deadline = now_ms() + PATIENCE_MS;
  void *reply = NULL;
  while (!xcb_poll_for_reply(connection, sequence, &reply, NULL)) {
    if (!axle_display_check(connection, error)) {
      return false;
    }
    int64_t left = deadline - now_ms();
    if (left <= 0) {
      xcb_discard_reply(connection, sequence);
      return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                       "The X server has not answered for %d s. It is stopped, or a program has "
                       "grabbed it.",
                       PATIENCE_MS / 1000);
    }
    poll(&socket, 1, (int)left);
  }
  free(reply);
  drop_events(connection);
  return axle_display_check(connection, error);
}

void *axle_windows_take(axle_windows *windows, unsigned sequence) {
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  if (!xcb_poll_for_reply(windows->connection, sequence, &reply, &failure)) {
    xcb_discard_reply(windows->connection, sequence);
  }
  free(failure);
  return reply;
}

unsigned axle_windows_ask(axle_windows *windows, xcb_window_t window, xcb_atom_t property,
                          uint32_t words) {
  return xcb_get_property(windows->connection, false, window, property, XCB_ATOM_ANY, 0, words)
      .sequence;
}

int axle_windows_take_words(axle_windows *windows, unsigned sequence, uint32_t *words,
                            int capacity) {
  xcb_get_property_reply_t *reply = axle_windows_take(windows, sequence);
  int count = 0;
  if (reply && reply->format == 32) {
    count = reply->value_len < (uint32_t)capacity ? (int)reply->value_len : capacity;
    memcpy(words, xcb_get_property_value(reply), (size_t)count * sizeof *words);
  }
  free(reply);
  return count;
}

axle_manager_question axle_windows_ask_manager(axle_windows *windows) {
  xcb_window_t root = windows->screen->root;
  axle_manager_question asked;
  asked.check = axle_windows_ask(windows, root, windows->atoms[ATOM__NET_SUPPORTING_WM_CHECK], 1);
  asked.root_attributes = xcb_get_window_attributes(windows->connection, root).sequence;
  return asked;
}

/* The property outlives a manager that was killed. Its redirection of the root does not. */
xcb_window_t axle_windows_take_manager(axle_windows *windows, axle_manager_question asked) {
  xcb_window_t manager = XCB_WINDOW_NONE;
  axle_windows_take_words(windows, asked.check, &manager, 1);
  xcb_get_window_attributes_reply_t *root = axle_windows_take(windows, asked.root_attributes);
  bool running = root && root->all_event_masks & XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT;
  free(root);
  return running ? manager : XCB_WINDOW_NONE;
}

static xcb_atom_t take_atom(axle_windows *windows, unsigned sequence) {
  xcb_intern_atom_reply_t *reply = axle_windows_take(windows, sequence);
  xcb_atom_t atom = reply ? reply->atom : XCB_ATOM_NONE;
  free(reply);
  return atom;
}

static bool has_extension(xcb_connection_t *connection, xcb_extension_t *extension) {
  const xcb_query_extension_reply_t *reply = xcb_get_extension_data(connection, extension);
  return reply && reply->present;
}

static bool learn_server(axle_windows *windows, axle_error *error) {
#define AXLE_ATOM_NAME(name) #name,
  static const char *const names[] = {AXLE_ATOMS(AXLE_ATOM_NAME)};
  xcb_connection_t *connection = windows->connection;
  unsigned asked[ATOM_COUNT];
  xcb_prefetch_extension_data(connection, &xcb_res_id);
  xcb_prefetch_extension_data(connection, &xcb_shape_id);
  for (int i = 0; i < ATOM_COUNT; i++) {
    asked[i] = xcb_intern_atom(connection, false, (uint16_t)strlen(names[i]), names[i]).sequence;
  }
  if (!axle_windows_sync(windows, error)) {
    return false;
  }
  for (int i = 0; i < ATOM_COUNT; i++) {
    windows->atoms[i] = take_atom(windows, asked[i]);
  }
  windows->knows_pids = has_extension(connection, &xcb_res_id);
  windows->has_shapes = has_extension(connection, &xcb_shape_id);
  return true;
}

axle_windows *axle_windows_new(const char *display, const char *authority_file, axle_error *error) {
  axle_windows *windows = calloc(1, sizeof *windows);
  if (!windows) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while opening the display.");
    return NULL;
  }
  int screen = 0;
  windows->connection = axle_display_connect(display, authority_file, &screen, error);
  if (!windows->connection || !learn_server(windows, error)) {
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

bool axle_windows_screen(axle_windows *windows, axle_rect *screen, axle_error *error) {
  /* Asked each time, because monitors come and go. */
  unsigned asked = xcb_get_geometry(windows->connection, windows->screen->root).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_get_geometry_reply_t *root = axle_windows_take(windows, asked);
  *screen = root ? (axle_rect){0, 0, root->width, root->height} : (axle_rect){0};
  free(root);
  return answered;
}

int64_t axle_windows_top_level_at(axle_windows *windows, int x, int y, axle_error *error) {
  if (x != (int16_t)x || y != (int16_t)y) {
    return XCB_WINDOW_NONE;
  }
  /* The server knows each window's input shape, so shadows and outlines are seen through. */
  xcb_window_t root = windows->screen->root;
  unsigned asked =
      xcb_translate_coordinates(windows->connection, root, root, (int16_t)x, (int16_t)y).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_translate_coordinates_reply_t *reply = axle_windows_take(windows, asked);
  int64_t child = reply ? reply->child : XCB_WINDOW_NONE;
  free(reply);
  return answered ? child : -1;
}

int axle_windows_root_text(axle_windows *windows, const char *name, char *text, int capacity,
                           axle_error *error) {
  unsigned asked =
      xcb_intern_atom(windows->connection, true, (uint16_t)strlen(name), name).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_atom_t property = take_atom(windows, asked);
  if (!answered || property == XCB_ATOM_NONE) {
    return answered ? 0 : -1;
  }
  asked = axle_windows_ask(windows, windows->screen->root, property, (uint32_t)capacity / 4 + 1);
  answered = axle_windows_sync(windows, error);
  xcb_get_property_reply_t *reply = axle_windows_take(windows, asked);
  int length = 0;
  if (reply && reply->format == 8) {
    length = reply->value_len < (uint32_t)capacity ? (int)reply->value_len : capacity;
    memcpy(text, xcb_get_property_value(reply), (size_t)length);
  }
  free(reply);
  return answered ? length : -1;
}
