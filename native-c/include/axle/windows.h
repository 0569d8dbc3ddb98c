/* The top-level windows of an X display: where they are, requests to change them, their pixels. */
#ifndef AXLE_WINDOWS_H
#define AXLE_WINDOWS_H

#include <stdbool.h>
#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A connection to a display, for one thread at a time. No call waits over 10 s for the server. */
typedef struct axle_windows axle_windows;

typedef struct axle_rect {
  int32_t x, y, width, height;
} axle_rect;

typedef struct axle_extents {
  int32_t left, right, top, bottom;
} axle_extents;

enum axle_window_flag {
  AXLE_WINDOW_POP_UP = 1 << 0, /* bypasses the window manager: a menu, a tip */
  AXLE_WINDOW_SHOWING = 1 << 1,
  AXLE_WINDOW_MINIMIZED = 1 << 2,
  AXLE_WINDOW_MAXIMIZED = 1 << 3,
  AXLE_WINDOW_MODAL = 1 << 4,
  AXLE_WINDOW_ACTIVE = 1 << 5,
  AXLE_WINDOW_SPLASH = 1 << 6,
  AXLE_WINDOW_TIP = 1 << 7, /* a tool tip, or the icon that follows a drag */
  AXLE_WINDOW_KEPT_ABOVE = 1 << 8,
  AXLE_WINDOW_KEPT_BELOW = 1 << 9,
  AXLE_WINDOW_FULL_SCREEN = 1 << 10,
};

#define AXLE_WINDOW_TITLE_SIZE 1024

/* Every field is made of 32-bit words or bytes, so that bindings can read an array of these. */
typedef struct axle_window_info {
  uint32_t id;
  uint32_t top_level;     /* the child of the root that holds it: its frame, or itself */
  uint32_t transient_for; /* 0 for none; the root for its whole group */
  uint32_t pid;           /* 0 when unknown */
  uint32_t flags;
  axle_rect client;                   /* on the screen, with the shadow */
  axle_extents decoration;            /* what the window manager draws around it */
  axle_extents shadow;                /* the margin that the application leaves for its shadow */
  char title[AXLE_WINDOW_TITLE_SIZE]; /* UTF-8, cut if need be, ended by a NUL */
} axle_window_info;

typedef enum axle_window_request {
  AXLE_WINDOW_ACTIVATE, /* goes to its workspace, restores, raises and gives the focus */
  AXLE_WINDOW_RAISE,
  AXLE_WINDOW_MOVE,   /* the client rectangle's corner, to (first, second) */
  AXLE_WINDOW_RESIZE, /* the client rectangle, to first x second */
  AXLE_WINDOW_MINIMIZE,
  AXLE_WINDOW_UNMAXIMIZE,
  AXLE_WINDOW_CLOSE,
  AXLE_WINDOW_LEAVE_FULL_SCREEN,
} axle_window_request;

axle_windows *axle_windows_new(const char *display, const char *authority_file, axle_error *error);
void axle_windows_free(axle_windows *windows);

/* Fails on a compositor's Xwayland, which knows only the X11 programs' windows and no pixels. */
bool axle_windows_check_whole_desktop(axle_windows *windows, const char *display,
                                      axle_error *error);

bool axle_windows_screen(axle_windows *windows, axle_rect *screen, axle_error *error);

/* Lists up to `capacity` monitors. Returns how many: 0 if the server does not say, or -1. */
int axle_windows_monitors(axle_windows *windows, axle_rect *list, int capacity, axle_error *error);

/* Lists windows from the bottom up. Returns how many there are, even past `capacity`, or -1. */
int axle_windows_list(axle_windows *windows, axle_window_info *list, int capacity,
                      axle_error *error);

/* Returns the top-level window that would get a click at the point, 0 for none, or -1. */
int64_t axle_windows_top_level_at(axle_windows *windows, int x, int y, axle_error *error);

/* Returns 1 if a client holds the keyboard or the pointer although no button is down, else 0, or
 * -1. */
int axle_windows_is_grabbed(axle_windows *windows, axle_error *error);

/* Asks for a change. The window manager makes it later, or never. */
bool axle_windows_request(axle_windows *windows, uint32_t window, axle_window_request request,
                          int first, int second, axle_error *error);

/* Copies a text property of the root window, cut at `capacity` bytes, and returns its length: 0 if
 * it is not set, or -1. */
int axle_windows_root_text(axle_windows *windows, const char *name, char *text, int capacity,
                           axle_error *error);

/* Copies a part of the screen as width x height pixels of the form 0x00RRGGBB. */
bool axle_windows_capture(axle_windows *windows, axle_rect area, uint32_t *pixels,
                          axle_error *error);

/* Outlines an area with a window that takes neither focus nor clicks. Returns its id, or 0. */
uint32_t axle_windows_outline(axle_windows *windows, axle_rect area, int thickness, uint32_t rgb,
                              axle_error *error);
bool axle_windows_remove_outline(axle_windows *windows, uint32_t outline, axle_error *error);

/* A second connection, which only reports that windows have changed. */
typedef struct axle_window_watch axle_window_watch;

axle_window_watch *axle_window_watch_new(const char *display, const char *authority_file,
                                         axle_error *error);
void axle_window_watch_free(axle_window_watch *watch);

/* Blocks until a window may have appeared, gone, moved or taken the focus. Returns 1 then, 0 once
 * the watch is cancelled, or -1. */
int axle_window_watch_wait(axle_window_watch *watch, axle_error *error);

/* Ends the present wait and all later ones. Any thread may call it. */
void axle_window_watch_cancel(axle_window_watch *watch);

#ifdef __cplusplus
}
#endif

#endif
