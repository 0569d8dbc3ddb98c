/* Opens a connection for input, waits for its replies, and notes the events that it receives. */
#include "x11/connection/input_connection.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/record.h>
#include <xcb/res.h>
#include <xcb/xcbext.h>
#include <xcb/xkb.h>
#include <xcb/xtest.h>

#include "x11/connection/display.h"

#define SERVER_TIMEOUT (20 * AXLE_SECOND)
#define GRACE_AFTER_INTERRUPT (2 * AXLE_SECOND)

static void intern_atoms(axle_x11_connection *connection, int screen) {
  char settings_owner[32];
  snprintf(settings_owner, sizeof settings_owner, "_XSETTINGS_S%d", screen);
  const char *names[AXLE_ATOM_COUNT] = {
      [AXLE_WM_CLASS] = "WM_CLASS",
      [AXLE_WM_PROTOCOLS] = "WM_PROTOCOLS",
      [AXLE_WM_STATE] = "WM_STATE",
      [AXLE_NET_WM_PING] = "_NET_WM_PING",
      [AXLE_NET_SUPPORTED] = "_NET_SUPPORTED",
      [AXLE_NET_REQUEST_FRAME_EXTENTS] = "_NET_REQUEST_FRAME_EXTENTS",
      [AXLE_NET_FRAME_EXTENTS] = "_NET_FRAME_EXTENTS",
      [AXLE_WM_WINDOW_ROLE] = "WM_WINDOW_ROLE",
      [AXLE_XEMBED_INFO] = "_XEMBED_INFO",
      [AXLE_XDND_SELECTION] = "XdndSelection",
      [AXLE_XDND_POSITION] = "XdndPosition",
      [AXLE_XDND_DROP] = "XdndDrop",
      [AXLE_XDND_FINISHED] = "XdndFinished",
      [AXLE_XDND_STATUS] = "XdndStatus",
      [AXLE_XSETTINGS_OWNER] = settings_owner,
      [AXLE_XSETTINGS] = "_XSETTINGS_SETTINGS",
      [AXLE_INPUT_LOCK] = "_AXLE_INPUT_TURN",
      [AXLE_NEXT_IN_LINE] = "_AXLE_INPUT_NEXT_TURN",
      [AXLE_BORROWED_KEYS] = "_AXLE_BORROWED_KEYS",
      [AXLE_LAST_PRESSES] = "_AXLE_LAST_PRESSES",
  };
  unsigned sequences[AXLE_ATOM_COUNT];
  for (int i = 0; i < AXLE_ATOM_COUNT; i++)
    sequences[i] =
        xcb_intern_atom(connection->xcb, false, (uint16_t)strlen(names[i]), names[i]).sequence;
  for (int i = 0; i < AXLE_ATOM_COUNT; i++) {
    xcb_intern_atom_reply_t *reply = axle_x11_reply(connection, sequences[i]);
    connection->atoms[i] = reply ? reply->atom : XCB_NONE;
    free(reply);
  }
}

static bool has_extension(axle_x11_connection *connection, const char *name) {
  xcb_query_extension_reply_t *reply = axle_x11_reply(
      connection, xcb_query_extension(connection->xcb, (uint16_t)strlen(name), name).sequence);
  bool present = reply && reply->present;
  free(reply);
  return present;
}

static bool check_extensions(axle_x11_connection *connection, axle_error *error) {
  /* Otherwise XCB asks on first use, and waits for the answer with no deadline. */
  xcb_prefetch_extension_data(connection->xcb, &xcb_test_id);
  xcb_prefetch_extension_data(connection->xcb, &xcb_record_id);
  xcb_prefetch_extension_data(connection->xcb, &xcb_res_id);
  xcb_prefetch_extension_data(connection->xcb, &xcb_xkb_id);
  bool injects = has_extension(connection, "XTEST");
  bool wayland = has_extension(connection, "XWAYLAND");
  if (!axle_device_check(&connection->device, error))
    return false;
  return (connection->only_watches ? wayland : injects && !wayland) ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "Display %s %s, so Axle cannot reach its keyboard and mouse. Use a private "
                   "desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.",
                   connection->display,
                   wayland ? "belongs to a Wayland session" : "lacks the XTEST extension");
}

/* `xkb_event` stays 0 if the server lacks XKB. */
static void enable_xkb(axle_x11_connection *connection) {
  const xcb_query_extension_reply_t *xkb = xcb_get_extension_data(connection->xcb, &xcb_xkb_id);
  if (!xkb || !xkb->present)
    return;
  xcb_xkb_use_extension_reply_t *reply =
      axle_x11_reply(connection, xcb_xkb_use_extension(connection->xcb, 1, 0).sequence);
  connection->xkb_event = reply && reply->supported ? xkb->first_event : 0;
  free(reply);
}

bool axle_x11_connect(axle_x11_connection *connection, const char *display,
                      const char *authority_file, axle_error *error) {
  int number = 0;
  if (!(connection->xcb = axle_display_connect(display, authority_file, &number, error)))
    return false;
  connection->display = strdup(display);
  connection->authority_file = strdup(authority_file ? authority_file : "");
  xcb_screen_t *screen = axle_display_screen(connection->xcb, number);
  if (!connection->display || !connection->authority_file || !screen) {
    axle_x11_disconnect(connection);
    return axle_fail(error, AXLE_ERROR_NO_DESKTOP, "Cannot use display %s. Check DISPLAY.",
                     display);
  }
  connection->root = screen->root;
  connection->window = xcb_generate_id(connection->xcb);
  uint32_t events = XCB_EVENT_MASK_PROPERTY_CHANGE;
  xcb_create_window(connection->xcb, XCB_COPY_FROM_PARENT, connection->window, connection->root, 0,
                    0, 1, 1, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT,
                    XCB_CW_EVENT_MASK, &events);
  intern_atoms(connection, number);
  if (check_extensions(connection, error)) {
    enable_xkb(connection);
    if (axle_device_check(&connection->device, error))
      return true;
  }
  axle_x11_disconnect(connection);
  return false;
}

void axle_x11_disconnect(axle_x11_connection *connection) {
  xcb_disconnect(connection->xcb);
  free(connection->display);
  free(connection->authority_file);
}

bool axle_x11_check_server(axle_x11_connection *connection, axle_error *error) {
  if (!axle_display_check(connection->xcb, error))
    return false;
  return !connection->device.stalled ||
         axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                   "The X server of display %s does not answer. See whether it is stopped, or "
                   "grabbed by another program.",
                   connection->display);
}

/* Returns false if the deadline has passed. */
static bool await_input(axle_x11_connection *connection, int64_t deadline, int fd) {
  int64_t left = deadline - axle_now();
  if (left <= 0)
    return false;
  bool raised = connection->device.interrupt->raised;
  if (raised && !connection->device.cleaning_up && left > AXLE_MILLISECOND)
    left = AXLE_MILLISECOND; /* raised since the caller looked: let it look again */
  struct timespec timeout = {left / AXLE_SECOND, left % AXLE_SECOND};
  struct pollfd fds[] = {{xcb_get_file_descriptor(connection->xcb), POLLIN, 0},
                         {raised ? -1 : connection->device.interrupt->fd, POLLIN, 0},
                         {fd, POLLIN, 0}};
  ppoll(fds, 3, &timeout, NULL);
  return true;
}

void *axle_x11_reply(axle_x11_connection *connection, unsigned sequence) {
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  int64_t start = axle_now();
  xcb_flush(connection->xcb);
  while (!xcb_poll_for_reply(connection->xcb, sequence, &reply, &failure)) {
    int64_t limit = connection->device.interrupt->raised ? GRACE_AFTER_INTERRUPT : SERVER_TIMEOUT;
    if (connection->device.stalled || !await_input(connection, start + limit, -1)) {
      connection->device.stalled = true;
      xcb_discard_reply(connection->xcb, sequence);
      return NULL;
    }
  }
  free(failure);
  return reply;
}

static void handle_event(axle_x11_connection *connection, const xcb_generic_event_t *event) {
  uint8_t type = event->response_type & 0x7f;
  if (type == XCB_CLIENT_MESSAGE) {
    const xcb_client_message_event_t *message = (const void *)event;
    if (message->data.data32[0] == connection->atoms[AXLE_NET_WM_PING] &&
        message->data.data32[1] == connection->last_ping)
      connection->last_pong = connection->last_ping;
  } else if (type == XCB_DESTROY_NOTIFY) {
    connection->watched_window_gone |=
        ((const xcb_destroy_notify_event_t *)event)->window == connection->watched_window;
  } else if (type == XCB_SELECTION_NOTIFY) {
    connection->selection_refusals++;
  } else if (type == XCB_PROPERTY_NOTIFY) {
    const xcb_property_notify_event_t *change = (const void *)event;
    connection->manager_replies += change->atom == connection->atoms[AXLE_NET_FRAME_EXTENTS];
  } else if (type == XCB_MAPPING_NOTIFY || (type && type == connection->xkb_event)) {
    connection->keymap_changed = true;
  }
}

static bool read_events(axle_x11_connection *connection) {
  bool any = false;
  for (xcb_generic_event_t *event; (event = xcb_poll_for_event(connection->xcb)); free(event)) {
    handle_event(connection, event);
    any = true;
  }
  return any;
}

void axle_x11_sync(axle_x11_connection *connection) {
  free(axle_x11_reply(connection, xcb_get_input_focus(connection->xcb).sequence));
  read_events(connection);
}

bool axle_x11_wait(axle_x11_connection *connection, int64_t deadline, int fd) {
  xcb_flush(connection->xcb);
  bool had_events = read_events(connection);
  if (axle_device_is_interrupted(&connection->device) || connection->device.stalled ||
      xcb_connection_has_error(connection->xcb))
    return false;
  return had_events ? axle_now() < deadline : await_input(connection, deadline, fd);
}

xcb_get_property_reply_t *axle_x11_property(axle_x11_connection *connection, xcb_window_t window,
                                            axle_x11_atom name) {
  enum { MOST_WORDS = 16384 };
  xcb_get_property_reply_t *reply = axle_x11_reply(
      connection, xcb_get_property(connection->xcb, false, window, connection->atoms[name],
                                   XCB_ATOM_ANY, 0, MOST_WORDS)
                      .sequence);
  if (reply && reply->type != XCB_NONE)
    return reply;
  free(reply);
  return NULL;
}

bool axle_x11_property_lists(axle_x11_connection *connection, xcb_window_t window,
                             axle_x11_atom name, axle_x11_atom member) {
  xcb_get_property_reply_t *list = axle_x11_property(connection, window, name);
  bool found = false;
  for (uint32_t i = 0; list && list->format == 32 && i < list->value_len; i++)
    found |= ((const xcb_atom_t *)xcb_get_property_value(list))[i] == connection->atoms[member];
  free(list);
  return found;
}

xcb_window_t axle_x11_selection_owner(axle_x11_connection *connection, axle_x11_atom selection) {
  xcb_get_selection_owner_reply_t *reply = axle_x11_reply(
      connection, xcb_get_selection_owner(connection->xcb, connection->atoms[selection]).sequence);
  xcb_window_t owner = reply ? reply->owner : XCB_NONE;
  free(reply);
  return owner;
}

void axle_x11_select_events(axle_x11_connection *connection, xcb_window_t window,
                            uint32_t event_mask) {
  xcb_change_window_attributes(connection->xcb, window, XCB_CW_EVENT_MASK, &event_mask);
}

void axle_x11_watch_window(axle_x11_connection *connection, xcb_window_t window) {
  connection->watched_window = window;
  axle_x11_select_events(connection, window, XCB_EVENT_MASK_STRUCTURE_NOTIFY);
  void *geometry = axle_x11_reply(connection, xcb_get_geometry(connection->xcb, window).sequence);
  connection->watched_window_gone = !geometry && !connection->device.stalled;
  free(geometry);
}

void axle_x11_unwatch_window(axle_x11_connection *connection, xcb_window_t window) {
  axle_x11_select_events(connection, window, XCB_EVENT_MASK_NO_EVENT);
}

void axle_x11_send_event(axle_x11_connection *connection, xcb_window_t window, const void *event,
                         size_t size) {
  char padded[32] = {0};
  memcpy(padded, event, size);
  xcb_send_event(connection->xcb, false, window, XCB_EVENT_MASK_NO_EVENT, padded);
}

void axle_x11_fake_input(axle_x11_connection *connection, uint8_t type, uint8_t detail,
                         uint32_t delay_ms) {
  xcb_test_fake_input(connection->xcb, type, detail, delay_ms, XCB_NONE, 0, 0, 0);
}
