/*
 * Records the keys and clicks that one process receives. No other process's input leaves the core.
 */
#ifndef AXLE_TAP_H
#define AXLE_TAP_H

#include <stdbool.h>
#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct axle_tap axle_tap;

/* InputTap.java lists the kinds in the same order. */
typedef enum axle_tap_kind {
  AXLE_TAP_KEY,
  AXLE_TAP_BUTTON_DOWN,
  AXLE_TAP_BUTTON_UP,
  AXLE_TAP_WINDOW_SHOWN,
  AXLE_TAP_WINDOW_HIDDEN,
  AXLE_TAP_WINDOW_MOVED,
} axle_tap_kind;

/* Made of 32-bit words, so that bindings can read it as an array. */
typedef struct axle_tap_event {
  int32_t kind;
  uint32_t time;      /* in milliseconds, on the server's clock */
  uint32_t modifiers; /* the X mask, before the event */
  int32_t x, y;       /* of a button's event, on the screen */
  uint32_t code;      /* a button's number, or a key's keysym */
  uint32_t character; /* the code point on a key, or 0 */
} axle_tap_event;

axle_tap *axle_tap_new(const char *display, const char *authority_file, uint32_t pid,
                       axle_error *error);
void axle_tap_free(axle_tap *tap);

/* Blocks until there may be something to read. False once cancelled. Any thread may call it. */
bool axle_tap_wait(axle_tap *tap);

/* Ends the present wait and all later ones. Any thread may call it. */
void axle_tap_cancel(axle_tap *tap);

/* Has the server send all that has happened so far. For one thread at a time, as is reading. */
bool axle_tap_catch_up(axle_tap *tap, axle_error *error);

/* Takes the next event without waiting. Returns 1, 0 if there is none now, or -1. */
int axle_tap_read(axle_tap *tap, axle_tap_event *event, axle_error *error);

#ifdef __cplusplus
}
#endif

#endif
