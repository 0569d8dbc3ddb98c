/*
 * The interface between the keyboard and mouse in input/ and a display server.
 *
 * A driver opens an axle_device and points it at tables of functions. input/ decides what to send
 * and when; the driver only sends it and reports what it can see. An entry marked "Optional" may be
 * NULL, and its comment says what happens then. input/driver_selection.c chooses the driver.
 *
 * One thread at a time calls a device. Events may be buffered until the next `wait` or `sync`, but
 * must keep their order. No entry may block without a time limit. An entry that has no `error`
 * returns zeros when the server fails, and `check` reports the failure afterwards.
 */
#ifndef AXLE_DRIVER_DRIVER_H
#define AXLE_DRIVER_DRIVER_H

#include "base/clock.h"
#include "base/interrupt.h"
#include "driver/point.h"
#include "driver/toolkit_quirks.h"
#include "keys/key_encoder.h"

/* A keyboard or a mouse. A driver makes this the first member of a struct of its own. */
typedef struct axle_device {
  const struct axle_connection_ops *connection;
  const struct axle_keyboard_ops *keyboard;  /* a keyboard needs it */
  const struct axle_pointer_ops *pointer;    /* a mouse needs it */
  const struct axle_window_ops *windows;     /* optional */
  const struct axle_dnd_ops *dnd;            /* optional */
  const struct axle_modifier_ops *modifiers; /* optional */
  axle_interrupt *interrupt;
  bool is_new; /* an application that is busy may not listen to this keyboard yet */

  /* The state of the current call. A driver sets only `stalled`. */
  bool has_lock;
  bool cleaning_up; /* an interrupt shortens waits, but does not end them */
  bool stalled;     /* the server has missed a deadline, so do not wait for it again */
} axle_device;

typedef struct axle_connection_ops {
  /* Disconnects and frees the device. */
  void (*close)(axle_device *device);

  /* Fails if the server has gone or the device is stalled. It does not wait. */
  bool (*check)(axle_device *device, axle_error *error);

  /*
   * Sends what is buffered, even if `deadline` has passed, and handles the server's events. It may
   * return true at any time before the deadline. It returns false once the deadline has passed, or
   * as soon as axle_device_is_interrupted holds or `check` would fail.
   */
  bool (*wait)(axle_device *device, int64_t deadline);

  /* Returns when the server has handled all that was sent. It sends when interrupted too. */
  void (*sync)(axle_device *device);

  /*
   * Optional, as a pair. Keeps out all other Axle devices of this desktop, in any process. `lock`
   * succeeds if this device has the lock already, and fails at the deadline or on an interrupt. The
   * lock must end with its process. Without it, the input of concurrent calls can interleave.
   */
  bool (*lock)(axle_device *device, int64_t deadline, axle_error *error);
  void (*unlock)(axle_device *device);
} axle_connection_ops;

/* An application's top-level window. All zeros stand for no window. */
typedef struct axle_app_window {
  uint32_t id; /* any number that lets the driver find the window again */
  axle_quirks quirks;
  bool is_pop_up; /* a menu or the like, which bypasses the window manager */
  bool is_silent; /* it has given no sign of reading input, so each wait for it is a slow guess */
} axle_app_window;

typedef struct axle_keyboard_state {
  unsigned group;
  unsigned locks;
  bool down[AXLE_KEY_CODES];
  axle_bindings bindings;
} axle_keyboard_state;

/* Where keys were when a wait for them ended. */
typedef enum axle_key_delivery {
  AXLE_KEYS_TAKEN,
  AXLE_KEYS_IN_APPLICATION,
  AXLE_KEYS_IN_INPUT_METHOD
} axle_key_delivery;

/* Key codes, groups and modifier masks are XKB's. A key code is the kernel's plus 8. */
typedef struct axle_keyboard_ops {
  /* How many keys may be sent before the application must catch up: 1 to AXLE_BATCH_TOKENS. */
  unsigned keys_per_batch;

  /*
   * Returns the current layout, or NULL on failure. It stays valid until this is called again. Each
   * typing call asks, so cache it. A driver with `bind_keys` also stores in `spare_levels` how many
   * keysyms a spare key code can hold: 2 or 4.
   */
  const axle_layout *(*load_layout)(axle_device *device, unsigned *spare_levels, axle_error *error);

  /* Presses or releases a key, with a time stamp at least `delay_ms` after the last event's. */
  void (*send_key)(axle_device *device, unsigned code, bool down, uint32_t delay_ms);

  /*
   * Makes `locks` the locked modifiers, which they often are already. A driver that cannot set them
   * directly taps the lock keys that differ.
   */
  void (*set_locks)(axle_device *device, unsigned locks);

  /* Optional. Makes a group active. Without it, only the active group's keys are used. */
  void (*set_group)(axle_device *device, unsigned group);

  /*
   * Optional. `state` holds what this keyboard's own calls have left: at first group 0, no locks,
   * no keys down and no bindings. The driver overwrites the fields that it can read. If it shares
   * the locks with a real keyboard it must read those, because they are restored to this value.
   */
  void (*read_state)(axle_device *device, axle_keyboard_state *state);

  /*
   * Optional. Puts these keysyms on the layout's unused key codes, in place of all earlier
   * bindings, before the next key is sent. The driver may change single keys or upload a whole
   * keymap. Without it, text that the layout lacks is refused before any key is sent.
   */
  bool (*bind_keys)(axle_device *device, const axle_bindings *bindings, axle_error *error);

  /* Optional. Follows `bind_keys` if the focused window has the quirk `misses_keymap_changes`. */
  void (*announce_keymap)(axle_device *device, axle_app_window window);

  /*
   * Optional, as a pair. Each typing call first asks whether an input method runs. If so,
   * `await_input_method` follows each `await_window`, and waits until the window has got back the
   * `key_events` that it passed on. Without it, keys count as taken once the window has read them.
   */
  bool (*find_input_method)(axle_device *device);
  axle_key_delivery (*await_input_method)(axle_device *device, axle_app_window window,
                                          size_t key_events, int64_t timeout);
} axle_keyboard_ops;

/* Each is the keysym of one such key, or XKB_KEY_NoSymbol. */
typedef struct axle_foreign_modifiers {
  xkb_keysym_t held;
  xkb_keysym_t locked; /* the left Shift, Control, Alt or Super */
} axle_foreign_modifiers;

/* A driver needs this table if the modifiers of other keyboards apply to its input. */
typedef struct axle_modifier_ops {
  /* Tells all Axle devices of this desktop that this one holds a key, or no longer does. */
  void (*claim)(axle_device *device, unsigned code, bool held);

  /*
   * Leaves out the keys that are claimed, and those in `pressed` unless it is NULL. It also cancels
   * latched modifiers, which the next key or click would use up anyway.
   */
  axle_foreign_modifiers (*find_foreign)(axle_device *device, const bool *pressed);
} axle_modifier_ops;

/* Buttons 1 to 3 are left, middle and right. 4 to 7 are the wheel: up, down, left and right. */
enum { AXLE_BUTTONS = 10, AXLE_WHEEL_UP = 4, AXLE_WHEEL_LEFT = 6 };

/* Processes share this struct as bytes, so its layout must not change. */
typedef struct axle_press {
  int64_t time;
  axle_point point;
  int button; /* 0 if there was no such press */
  int unused;
} axle_press;

typedef struct axle_press_history {
  axle_press last;
  axle_press before_last;
} axle_press_history;

/* Points are in device pixels on the screen. */
typedef struct axle_pointer_ops {
  /* Returns the screen's current width and height. */
  axle_point (*screen_size)(axle_device *device);

  /* Optional. Follows `screen_size`. Without it, every point within that size is on a monitor. */
  bool (*shows)(axle_device *device, axle_point point);

  void (*move)(axle_device *device, axle_point to);

  /* Returns the code that applications see as `button`, from 1 to AXLE_BUTTONS, or 0 for none. */
  unsigned (*button_code)(axle_device *device, int button);

  /*
   * Presses or releases a button, with a time stamp at least `delay_ms` after the last event's.
   * A press of a wheel button is one notch, which must not be merged with the next.
   */
  void (*send_button)(axle_device *device, unsigned code, bool down, uint32_t delay_ms);

  /*
   * Optional. Without it, the pointer counts as being where this mouse last put it. The first move
   * is then a jump, and a call that needs the position before that move is refused.
   */
  axle_point (*position)(axle_device *device);

  /*
   * Optional. Holds Shift unless it is in effect already, or releases the key if it was pressed
   * here. Without it, the quirk `scrolls_sideways_with_shift` is ignored.
   */
  void (*hold_shift)(axle_device *device, bool down);

  /* Optional. Keeps the last move apart from the next, on a server that would merge them. */
  void (*end_move)(axle_device *device);

  /* Optional. Returns the user's double-click time, or 0. Without it, the defaults apply. */
  int64_t (*double_click_time)(axle_device *device);

  /*
   * Optional, as a pair. Shares the latest presses among all mice of the desktop. Loading is a
   * round trip to the server. Without it, a mouse keeps only its own clicks from merging.
   */
  axle_press_history (*load_presses)(axle_device *device);
  void (*store_presses)(axle_device *device, const axle_press_history *history);

  /*
   * Optional, as a pair. `touch` puts two fingers on the screen, moves them if they are on it, or
   * lifts them if `fingers` is NULL. It returns false if no touch screen reaches them.
   */
  bool (*has_touch)(axle_device *device);
  bool (*touch)(axle_device *device, const axle_exact_point fingers[2]);
} axle_pointer_ops;

/*
 * Finds the application that gets the input, and waits for it. Without this table no toolkit's
 * quirks apply, and a wait for an application is a `sync` with the server.
 */
typedef struct axle_window_ops {
  axle_app_window (*focused)(axle_device *device);
  axle_app_window (*under_pointer)(axle_device *device);

  /*
   * Returns true once the window has handled all input so far, has gone, or has proved unable to
   * answer. Returns false after `timeout` or on an interrupt. The window's id is never 0.
   */
  bool (*await_window)(axle_device *device, axle_app_window window, int64_t timeout);

  /* Optional. Waits a limited time for a window manager that is not part of the server. */
  void (*await_manager)(axle_device *device);

  /* Optional. Whether the window's toolkit is not known, and may be one with `needs_hex_entry`. */
  bool (*may_need_hex_entry)(axle_device *device, axle_app_window window);
} axle_window_ops;

/* What the source and the target of a drag have said to each other. */
typedef struct axle_dnd_status {
  bool carries_data;   /* the source has started drag and drop */
  bool answer_due;     /* a target has yet to answer a move or the drop */
  bool target_answers; /* a target has answered a move */
  bool accepted;       /* its latest answer was yes */
} axle_dnd_status;

/*
 * Watches drag and drop between applications. Without this table, a drag keeps moving on the spot
 * for a fixed time before it drops.
 */
typedef struct axle_dnd_ops {
  /* Returns the quirks of what the window shows. A web page has others than its window. */
  axle_quirks (*content_quirks)(axle_device *device, axle_app_window source);

  bool (*contains)(axle_device *device, axle_app_window source, axle_point point);

  /* The next two entries are called only between `start` and `stop`. */
  void (*start)(axle_device *device);

  /* Applies the messages seen since the last call to `status`. It does not wait. */
  void (*read)(axle_device *device, axle_dnd_status *status);

  /* Works like the connection's `wait`, and also returns when there may be messages to read. */
  bool (*wait)(axle_device *device, int64_t deadline);

  void (*stop)(axle_device *device);
} axle_dnd_ops;

#endif
