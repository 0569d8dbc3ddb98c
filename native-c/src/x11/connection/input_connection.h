/*
 * A keyboard's or a mouse's connection to the X server. Every wait on it has a deadline and can be
 * interrupted.
 */
#ifndef AXLE_X11_CONNECTION_INPUT_CONNECTION_H
#define AXLE_X11_CONNECTION_INPUT_CONNECTION_H

#include <xcb/xcb.h>

#include "driver/device.h"

typedef enum axle_x11_atom {
  AXLE_WM_CLASS,
  AXLE_WM_PROTOCOLS,
  AXLE_WM_STATE,
  AXLE_NET_WM_PING,
  AXLE_NET_SUPPORTED,
  AXLE_NET_REQUEST_FRAME_EXTENTS,
  AXLE_NET_FRAME_EXTENTS,
  AXLE_WM_WINDOW_ROLE,
  AXLE_XEMBED_INFO,
  AXLE_XDND_SELECTION,
  AXLE_XDND_POSITION,
  AXLE_XDND_STATUS,
  AXLE_XDND_DROP,
  AXLE_XDND_FINISHED,
  AXLE_XSETTINGS_OWNER,
  AXLE_XSETTINGS,
  AXLE_INPUT_LOCK,
  AXLE_NEXT_IN_LINE,
  AXLE_BORROWED_KEYS,
  AXLE_LAST_PRESSES,
  AXLE_ATOM_COUNT
} axle_x11_atom;

typedef struct axle_x11_connection {
  axle_device device;
  bool only_watches; /* it sends no input, and the server must be Xwayland */
  xcb_connection_t *xcb;
  char *display;
  char *authority_file;
  xcb_window_t root;
  xcb_window_t window; /* ours, never shown */
  xcb_atom_t atoms[AXLE_ATOM_COUNT];

  /* These are updated from events. */
  uint8_t xkb_event;
  bool keymap_changed;
  unsigned manager_replies;
  unsigned selection_refusals;
  uint32_t last_pong;
  xcb_window_t watched_window;
  bool watched_window_gone;

  /* The waits in x11/sync remember these between calls. */
  uint32_t last_ping;
  bool manager_silent;
  xcb_window_t answering_window;
  xcb_window_t silent_window;
} axle_x11_connection;

/* The caller sets `device` and zeroes the rest. On failure there is nothing to disconnect. */
bool axle_x11_connect(axle_x11_connection *connection, const char *display,
                      const char *authority_file, axle_error *error);
void axle_x11_disconnect(axle_x11_connection *connection);

/* Fails if the server has gone, or has missed a deadline in this call. */
bool axle_x11_check_server(axle_x11_connection *connection, axle_error *error);

/* The reply to a request, to be freed. NULL if the request failed or the server did not answer. */
void *axle_x11_reply(axle_x11_connection *connection, unsigned sequence);

/* Returns when the server has carried out all requests, and their events have been read. */
void axle_x11_sync(axle_x11_connection *connection);

/*
 * Waits for events, or for `fd` unless it is -1. Returns false when it is time to stop waiting: at
 * the deadline, on an interrupt, or when the server has gone.
 */
bool axle_x11_wait(axle_x11_connection *connection, int64_t deadline, int fd);

/* A property's value, to be freed; NULL if the window or the property does not exist. */
xcb_get_property_reply_t *axle_x11_property(axle_x11_connection *connection, xcb_window_t window,
                                            axle_x11_atom name);

/* Whether a window's property is a list of atoms with `member` among them. */
bool axle_x11_property_lists(axle_x11_connection *connection, xcb_window_t window,
                             axle_x11_atom name, axle_x11_atom member);

/* The owner of a selection, or XCB_NONE. */
xcb_window_t axle_x11_selection_owner(axle_x11_connection *connection, axle_x11_atom selection);

void axle_x11_select_events(axle_x11_connection *connection, xcb_window_t window,
                            uint32_t event_mask);

/* Until it is unwatched, `watched_window_gone` says whether the window has been destroyed. */
void axle_x11_watch_window(axle_x11_connection *connection, xcb_window_t window);
void axle_x11_unwatch_window(axle_x11_connection *connection, xcb_window_t window);

/* Sends an event to the client that made the window. */
void axle_x11_send_event(axle_x11_connection *connection, xcb_window_t window, const void *event,
                         size_t size);

/*
 * Injects a key or button event. The server keeps the delay before it, so the event's time stamp
 * shows the delay whatever our load.
 */
void axle_x11_fake_input(axle_x11_connection *connection, uint8_t type, uint8_t detail,
                         uint32_t delay_ms);

#endif
