/* What a toolkit needs from injected input. toolkit_quirks.c has the values and their reasons. */
#ifndef AXLE_DRIVER_TOOLKIT_QUIRKS_H
#define AXLE_DRIVER_TOOLKIT_QUIRKS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* All zeros describe a toolkit that Axle does not know. */
typedef struct axle_quirks {
  bool confirms_input;               /* waiting for it is reliable, so the mouse does so too */
  bool misses_keymap_changes;        /* notify its window after binding spare keys */
  bool needs_surrogate_pairs;        /* send a character past U+FFFF as two keys */
  bool needs_hex_entry;              /* spell a character past U+FFFF after Control+Shift+U */
  bool queues_keys_for_input_method; /* send whole batches even while one runs */
  uint32_t focus_key_hold_ms;        /* hold Tab and Return for this long */
  bool scrolls_sideways_with_shift;  /* send Shift and the vertical wheel instead */
  bool starts_drag_late;             /* keep moving inside its window until its drag starts */
  int moves_before_pop_up_press;     /* move this often in a pop-up, and wait for it each time */

  /* How the X11 driver waits for it. */
  bool answers_pings;        /* send _NET_WM_PING */
  bool answers_pings_early;  /* ping again after the end of its batch of events */
  bool pong_wakes_others;    /* do not take a busy XIM server for a sign of keys on their way */
  bool rereads_window_state; /* announce a change of WM_STATE, and watch it read the property */
} axle_quirks;

/* How the X11 driver recognizes a top-level window, apart from `answers_pings`. */
typedef struct axle_x11_signature {
  bool has_xembed_info;
  const char *child_class; /* a part of WM_CLASS of one of its children */
  const char *roles[2];    /* parts of WM_WINDOW_ROLE, of which one must match */
} axle_x11_signature;

enum { AXLE_TOOLKIT_THREADS = 2 };

typedef struct axle_toolkit {
  axle_x11_signature x11;
  /* How the names of its threads for input begin. The Wayland drivers recognize it by them. */
  const char *threads[AXLE_TOOLKIT_THREADS];
  axle_quirks quirks;
} axle_toolkit;

/* The first row that matches a window applies. */
extern const axle_toolkit AXLE_TOOLKITS[];
extern const size_t AXLE_TOOLKIT_COUNT;

/* Quirks that Axle allows for in every window. Times are in nanoseconds, distances in pixels. */
typedef struct axle_common_quirks {
  int64_t double_click_time;
  int64_t triple_click_time;
  int double_click_distance;
  uint32_t press_interval_ms;
  int usual_drag_threshold;
  int longest_drag_threshold;
  size_t keys_ahead_of_manager;
  int keymap_notifications;
} axle_common_quirks;

extern const axle_common_quirks AXLE_COMMON_QUIRKS;

#endif
