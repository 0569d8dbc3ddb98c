#include "input/link.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/record.h>
#include <xcb/xcbext.h>
#include <xcb/xtest.h>

#include "display/connection.h"

#define SERVER_TIMEOUT (20 * AXLE_SECOND)
#define GRACE_AFTER_INTERRUPT (2 * AXLE_SECOND)

static void intern_atoms(axle_link *link, int screen) {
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
      [AXLE_TURN] = "_AXLE_INPUT_TURN",
      [AXLE_NEXT_TURN] = "_AXLE_INPUT_NEXT_TURN",
      [AXLE_BORROWED_KEYS] = "_AXLE_BORROWED_KEYS",
      [AXLE_LAST_PRESSES] = "_AXLE_LAST_PRESSES",
  };
  unsigned sequences[AXLE_ATOM_COUNT];
  for (int i = 0; i < AXLE_ATOM_COUNT; i++)
    sequences[i] = xcb_intern_atom(link->x, false, (uint16_t)strlen(names[i]), names[i]).sequence;
  for (int i = 0; i < AXLE_ATOM_COUNT; i++) {
    xcb_intern_atom_reply_t *reply = axle_link_reply(link, sequences[i]);
    link->atoms[i] = reply ? reply->atom : XCB_NONE;
    free(reply);
  }
}

static bool has_extension(axle_link *link, const char *name) {
  xcb_query_extension_reply_t *reply =
      axle_link_reply(link, xcb_query_extension(link->x, (uint16_t)strlen(name), name).sequence);
  bool present = reply && reply->present;
  free(reply);
  return present;
}

static bool check_server(axle_link *link, axle_error *error) {
  /* Otherwise XCB asks on first use, and waits for the answer with no deadline. */
  xcb_prefetch_extension_data(link->x, &xcb_test_id);
  xcb_prefetch_extension_data(link->x, &xcb_record_id);
  bool injects = has_extension(link, "XTEST");
  bool wayland = has_extension(link, "XWAYLAND");
  if (!axle_link_check(link, error))
    return false;
  return (injects && !wayland) ||
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "Display %s %s, so Axle cannot reach its keyboard and mouse. Use a private "
                   "desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.",
                   link->display,
                   wayland ? "belongs to a Wayland session" : "lacks the XTEST extension");
}

bool axle_link_open(axle_link *link, const char *display, const char *authority_file,
                    axle_interrupt *interrupt, axle_error *error) {
  int number = 0;
  *link = (axle_link){.interrupt = interrupt};
  if (!(link->x = axle_display_connect(display, authority_file, &number, error)))
    return false;
  link->display = strdup(display);
  link->authority_file = strdup(authority_file ? authority_file : "");
  xcb_screen_t *screen = axle_display_screen(link->x, number);
  if (!link->display || !link->authority_file || !screen) {
    axle_link_close(link);
    return axle_fail(error, AXLE_ERROR_NO_DESKTOP, "Cannot use display %s. Check DISPLAY.",
                     display);
  }
  link->root = screen->root;
  link->window = xcb_generate_id(link->x);
  uint32_t events = XCB_EVENT_MASK_PROPERTY_CHANGE;
  xcb_create_window(link->x, XCB_COPY_FROM_PARENT, link->window, link->root, 0, 0, 1, 1, 0,
                    XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT, XCB_CW_EVENT_MASK,
                    &events);
  intern_atoms(link, number);
  if (check_server(link, error))
    return true;
  axle_link_close(link);
  return false;
}

void axle_link_close(axle_link *link) {
  xcb_disconnect(link->x);
  free(link->display);
  free(link->authority_file);
}

static bool is_interrupted(const axle_link *link) {
  return link->interrupt->raised && !link->cleaning_up;
}

bool axle_link_check(axle_link *link, axle_error *error) {
  if (is_interrupted(link))
    return axle_fail(error, AXLE_ERROR_INTERRUPTED, "Interrupted while sending input.");
  if (!axle_display_check(link->x, error))
    return false;
  return !link->stalled ||
         axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                   "The X server of display %s does not answer. See whether it is stopped, or "
                   "grabbed by another program.",
                   link->display);
}

/* Returns false if the deadline has passed. */
static bool await_input(axle_link *link, int64_t deadline, int fd) {
  int64_t left = deadline - axle_now();
  if (left <= 0)
    return false;
  bool raised = link->interrupt->raised;
  if (raised && !link->cleaning_up && left > AXLE_MILLISECOND)
    left = AXLE_MILLISECOND; /* raised since the caller looked: let it look again */
  struct timespec timeout = {left / AXLE_SECOND, left % AXLE_SECOND};
  struct pollfd fds[] = {{xcb_get_file_descriptor(link->x), POLLIN, 0},
                         {raised ? -1 : link->interrupt->fd, POLLIN, 0},
                         {fd, POLLIN, 0}};
  ppoll(fds, 3, &timeout, NULL);
  return true;
}

void *axle_link_reply(axle_link *link, unsigned sequence) {
  void *reply = NULL;
  xcb_generic_error_t *failure = NULL;
  int64_t start = axle_now();
  xcb_flush(link->x);
  while (!xcb_poll_for_reply(link->x, sequence, &reply, &failure)) {
    int64_t limit = link->interrupt->raised ? GRACE_AFTER_INTERRUPT : SERVER_TIMEOUT;
    if (link->stalled || !await_input(link, start + limit, -1)) {
      link->stalled = true;
      xcb_discard_reply(link->x, sequence);
      return NULL;
    }
  }
  free(failure);
  return reply;
}

static void note_event(axle_link *link, const xcb_generic_event_t *event) {
  uint8_t type = event->response_type & 0x7f;
  if (type == XCB_CLIENT_MESSAGE) {
    const xcb_client_message_event_t *message = (const void *)event;
    if (message->data.data32[0] == link->atoms[AXLE_NET_WM_PING] &&
        message->data.data32[1] == link->last_ping)
      link->last_pong = link->last_ping;
  } else if (type == XCB_DESTROY_NOTIFY) {
    link->awaited_gone |= ((const xcb_destroy_notify_event_t *)event)->window == link->awaited;
  } else if (type == XCB_SELECTION_NOTIFY) {
    link->refusals++;
  } else if (type == XCB_PROPERTY_NOTIFY) {
    const xcb_property_notify_event_t *change = (const void *)event;
    link->manager_answers += change->atom == link->atoms[AXLE_NET_FRAME_EXTENTS];
  } else if (type == XCB_MAPPING_NOTIFY || (type && type == link->xkb_event)) {
    link->keymap_changed = true;
  }
}

static bool read_events(axle_link *link) {
  bool any = false;
  for (xcb_generic_event_t *event; (event = xcb_poll_for_event(link->x)); free(event)) {
    note_event(link, event);
    any = true;
  }
  return any;
}

void axle_link_sync(axle_link *link) {
  free(axle_link_reply(link, xcb_get_input_focus(link->x).sequence));
  read_events(link);
}

bool axle_link_idle(axle_link *link, int64_t deadline, int fd) {
  xcb_flush(link->x);
  bool news = read_events(link);
  if (is_interrupted(link) || link->stalled || xcb_connection_has_error(link->x))
    return false;
  return news ? axle_now() < deadline : await_input(link, deadline, fd);
}

bool axle_link_sleep_until(axle_link *link, int64_t deadline, axle_error *error) {
  while (axle_link_idle(link, deadline, -1))
    continue;
  return axle_link_check(link, error);
}

xcb_get_property_reply_t *axle_link_property(axle_link *link, xcb_window_t window, axle_atom name) {
  enum { MOST_WORDS = 16384 };
  xcb_get_property_reply_t *reply = axle_link_reply(
      link, xcb_get_property(link->x, false, window, link->atoms[name], XCB_ATOM_ANY, 0, MOST_WORDS)
                .sequence);
  if (reply && reply->type != XCB_NONE)
    return reply;
  free(reply);
  return NULL;
}

bool axle_link_lists(axle_link *link, xcb_window_t window, axle_atom name, axle_atom member) {
  xcb_get_property_reply_t *list = axle_link_property(link, window, name);
  bool found = false;
  for (uint32_t i = 0; list && list->format == 32 && i < list->value_len; i++)
    found |= ((const xcb_atom_t *)xcb_get_property_value(list))[i] == link->atoms[member];
  free(list);
  return found;
}

xcb_window_t axle_link_owner(axle_link *link, axle_atom selection) {
  xcb_get_selection_owner_reply_t *reply =
      axle_link_reply(link, xcb_get_selection_owner(link->x, link->atoms[selection]).sequence);
  xcb_window_t owner = reply ? reply->owner : XCB_NONE;
  free(reply);
  return owner;
}

void axle_link_listen(axle_link *link, xcb_window_t window, uint32_t event_mask) {
  xcb_change_window_attributes(link->x, window, XCB_CW_EVENT_MASK, &event_mask);
}

void axle_link_send(axle_link *link, xcb_window_t window, const void *event, size_t size) {
  char padded[32] = {0};
  memcpy(padded, event, size);
  xcb_send_event(link->x, false, window, XCB_EVENT_MASK_NO_EVENT, padded);
}

void axle_link_fake(axle_link *link, uint8_t type, uint8_t detail) {
  axle_link_fake_after(link, type, detail, 0);
}

void axle_link_fake_after(axle_link *link, uint8_t type, uint8_t detail, uint32_t milliseconds) {
  xcb_test_fake_input(link->x, type, detail, milliseconds, XCB_NONE, 0, 0, 0);
}
