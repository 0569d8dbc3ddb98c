/* What the two Wayland drivers share: the compositor's connection, the host, and waiting. */
#ifndef AXLE_SEAT_SEAT_H
#define AXLE_SEAT_SEAT_H

#include "axle/wayland_session.h"
#include "driver/device.h"
#include "seat/backlog.h"
#include "seat/input_route.h"
#include "seat/screen_space.h"

/* Few enough for the socket of an application that reads none of them, even if sent one by one. */
enum { AXLE_SEAT_KEYS_PER_BATCH = 64 };

typedef struct axle_seat {
  axle_device device;
  void *driver; /* its own state */
  axle_wl_connection wayland;
  int compositor; /* its process, or 0 */
  int turn_file;  /* or -1 */
  axle_host_function ask;
  int64_t host;

  /* A program on Xwayland is waited for as on X11. */
  char *display, *authority_file;
  axle_device *(*open_watcher)(const char *display, const char *authority_file,
                               axle_interrupt *interrupt, axle_error *error);
  axle_device *watcher;
  bool has_tried_watcher; /* in this call */

  axle_wl_outputs outputs;
  axle_screen_space screen;
  bool has_moved;
  axle_point position;
  axle_press_history presses; /* if there is no file to keep them in */
  size_t events_in_flight;    /* sent since an application last caught up */

  /* These are found again in each call. */
  axle_backlog backlog;
  bool knows_route;
  axle_input_route route;
  axle_recipient recipient;
  bool knows_bystanders;
  bool bystander_has_input_module;
  size_t bystander_count;
  int bystanders[AXLE_MOST_BYSTANDERS];
} axle_seat;

static inline axle_seat *axle_seat_of(axle_device *device) {
  return (axle_seat *)device;
}

/* Connects to the compositor. A driver then fills in the device's tables. */
axle_seat *axle_seat_open(const axle_wayland_session *session, axle_interrupt *interrupt,
                          axle_error *error);

void axle_seat_close(axle_seat *seat);

int64_t axle_seat_ask(axle_seat *seat, axle_question question, int64_t a, int64_t b);

/* The connection's `check` and `sync`, as far as the Wayland connection goes. */
bool axle_seat_check(axle_device *device, axle_error *error);
void axle_seat_sync(axle_device *device);

/* The connection's `wait`. It also returns when `other_fd`, which may be -1, is readable. */
bool axle_seat_wait(axle_seat *seat, int64_t deadline, int other_fd);

/* Brings `outputs` up to date. Returns false if the compositor does not describe any. */
bool axle_seat_update_outputs(axle_seat *seat);

/* Counts an event that is about to be sent, and lets `delay_ms` pass after the last one. */
void axle_seat_begin_event(axle_seat *seat, uint32_t delay_ms);

/* The pointer's `button_code`. It is the kernel's, or the button itself for the wheel's four. */
unsigned axle_seat_button_code(axle_device *device, int button);

/* The notch that a code stands for, or zeros if it is a real button's. */
axle_point axle_seat_notch(unsigned code);

/* The pointer's `shows`. */
bool axle_seat_shows(axle_device *device, axle_point point);

#endif
