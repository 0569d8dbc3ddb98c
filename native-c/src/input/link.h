/* A device's connection to the X server. Every wait on it has a deadline and can be interrupted. */
#ifndef AXLE_INPUT_LINK_H
#define AXLE_INPUT_LINK_H

#include <xcb/xcb.h>

#include "input/clock.h"

typedef enum axle_atom {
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
  AXLE_TURN,
  AXLE_NEXT_TURN,
  AXLE_BORROWED_KEYS,
  AXLE_LAST_PRESSES,
  AXLE_ATOM_COUNT
} axle_atom;

typedef struct axle_link {
  xcb_connection_t *x;
  char *display;
  char *authority_file;
  xcb_window_t root;
  xcb_window_t window; /* ours, never shown */
  xcb_atom_t atoms[AXLE_ATOM_COUNT];
  axle_interrupt *interrupt;
  bool has_turn;
  bool cleaning_up; /* an interrupt shortens waits, but no longer ends them */
  bool stalled;     /* the server missed a deadline in this call */

  /* What events have told us. */
  uint8_t xkb_event;
  bool keymap_changed;
  unsigned manager_answers;
  unsigned refusals;
  uint32_t last_pong;
  xcb_window_t awaited;
  bool awaited_gone;

  /* What the barriers remember between calls. */
  uint32_t last_ping;
  bool manager_silent;

  xcb_window_t answering_window;
  xcb_window_t silent_window;
} axle_link;

/* On failure the link needs no closing. */
bool axle_link_open(axle_link *link, const char *display, const char *authority_file,
                    axle_interrupt *interrupt, axle_error *error);
void axle_link_close(axle_link *link);

/* Whether the call may go on: the server is there and answers, and nobody has interrupted. */
bool axle_link_check(axle_link *link, axle_error *error);

/* The reply to a request, to be freed. NULL if the request failed or the server did not answer. */
void *axle_link_reply(axle_link *link, unsigned sequence);

/* Returns when the server has carried out all requests, and their events have been read. */
void axle_link_sync(axle_link *link);

/*
 * Waits for events, or for `fd` unless it is -1. Returns false when it is time to stop waiting: at
 * the deadline, on an interrupt, or when the server has gone.
 */
bool axle_link_idle(axle_link *link, int64_t deadline, int fd);

bool axle_link_sleep_until(axle_link *link, int64_t deadline, axle_error *error);

/* A property's value, to be freed; NULL if the window or the property does not exist. */
xcb_get_property_reply_t *axle_link_property(axle_link *link, xcb_window_t window, axle_atom name);

/* Whether a window's property is a list of atoms with `member` among them. */
bool axle_link_lists(axle_link *link, xcb_window_t window, axle_atom name, axle_atom member);

/* The owner of a selection, or XCB_NONE. */
xcb_window_t axle_link_owner(axle_link *link, axle_atom selection);

void axle_link_listen(axle_link *link, xcb_window_t window, uint32_t event_mask);

/* Sends an event to the client that made the window. */
void axle_link_send(axle_link *link, xcb_window_t window, const void *event, size_t size);

/* Injects a key or button event. */
void axle_link_fake(axle_link *link, uint8_t type, uint8_t detail);

/* The same, after a pause that the server keeps, so that the event's time stamp shows it. */
void axle_link_fake_after(axle_link *link, uint8_t type, uint8_t detail, uint32_t milliseconds);

#endif
