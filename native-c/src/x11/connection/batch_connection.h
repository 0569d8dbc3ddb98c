/*
 * The connection that the window, capture, overlay and tap code use. They send a batch of requests,
 * sync once with a time limit, and then take the replies.
 */
#ifndef AXLE_X11_CONNECTION_BATCH_CONNECTION_H
#define AXLE_X11_CONNECTION_BATCH_CONNECTION_H

#include <xcb/xcb.h>

#include "axle/windows.h"

#define AXLE_ATOMS(X)                                                                              \
  X(WM_CHANGE_STATE)                                                                               \
  X(I3_FLOATING_WINDOW)                                                                            \
  X(WM_STATE)                                                                                      \
  X(UTF8_STRING)                                                                                   \
  X(_AXLE_OUTLINE)                                                                                 \
  X(_AXLE_TIME)                                                                                    \
  X(_GTK_FRAME_EXTENTS)                                                                            \
  X(_NET_ACTIVE_WINDOW)                                                                            \
  X(_NET_CLIENT_LIST)                                                                              \
  X(_NET_CLOSE_WINDOW)                                                                             \
  X(_NET_CURRENT_DESKTOP)                                                                          \
  X(_NET_FRAME_EXTENTS)                                                                            \
  X(_NET_MOVERESIZE_WINDOW)                                                                        \
  X(_NET_RESTACK_WINDOW)                                                                           \
  X(_NET_SUPPORTING_WM_CHECK)                                                                      \
  X(_NET_WM_DESKTOP)                                                                               \
  X(_NET_WM_NAME)                                                                                  \
  X(_NET_WM_PID)                                                                                   \
  X(_NET_WM_STATE)                                                                                 \
  X(_NET_WM_STATE_ABOVE)                                                                           \
  X(_NET_WM_STATE_BELOW)                                                                           \
  X(_NET_WM_STATE_FULLSCREEN)                                                                      \
  X(_NET_WM_STATE_HIDDEN)                                                                          \
  X(_NET_WM_STATE_MAXIMIZED_HORZ)                                                                  \
  X(_NET_WM_STATE_MAXIMIZED_VERT)                                                                  \
  X(_NET_WM_STATE_MODAL)                                                                           \
  X(_NET_WM_WINDOW_TYPE)                                                                           \
  X(_NET_WM_WINDOW_TYPE_DESKTOP)                                                                   \
  X(_NET_WM_WINDOW_TYPE_DND)                                                                       \
  X(_NET_WM_WINDOW_TYPE_DOCK)                                                                      \
  X(_NET_WM_WINDOW_TYPE_SPLASH)                                                                    \
  X(_NET_WM_WINDOW_TYPE_TOOLTIP)

#define AXLE_ATOM_INDEX(name) ATOM_##name,
enum { AXLE_ATOMS(AXLE_ATOM_INDEX) ATOM_COUNT };

struct axle_windows {
  xcb_connection_t *connection;
  xcb_screen_t *screen;
  bool knows_pids; /* the server has the X-Resource extension */
  bool has_shapes;
  uint8_t randr_opcode; /* 0 without the RandR extension */
  xcb_timestamp_t time; /* of the last change to a property that the server has reported */
  xcb_atom_t atoms[ATOM_COUNT];
};

/*
 * Waits until the server has answered every request so far. XCB's own waits have no time limit, so
 * a batch of requests is followed by this, and its replies are then taken without blocking.
 */
bool axle_windows_sync(axle_windows *windows, axle_error *error);

/* The reply to a request, for the caller to free. NULL if it failed or has not come. */
void *axle_windows_take_reply(axle_windows *windows, unsigned sequence);

/* Asks for up to `words` 32-bit words of a property of any type. Returns the sequence number. */
unsigned axle_windows_ask_property(axle_windows *windows, xcb_window_t window, xcb_atom_t property,
                                   uint32_t words);

/* Takes the reply to axle_windows_ask_property as up to `capacity` words, and returns how many. */
int axle_windows_take_words(axle_windows *windows, unsigned sequence, uint32_t *words,
                            int capacity);

/* Takes the reply to xcb_intern_atom. Returns XCB_ATOM_NONE if it failed. */
xcb_atom_t axle_windows_take_atom(axle_windows *windows, unsigned sequence);

#endif
