/* Opens a seat, and waits for its compositor within the limits that driver.h sets. */
#include "seat/seat.h"

#include <errno.h>
#include <linux/input-event-codes.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#define GRACE_AFTER_INTERRUPT (2 * AXLE_SECOND)

axle_seat *axle_seat_open(const axle_wayland_session *session, axle_interrupt *interrupt,
                          axle_error *error) {
  axle_seat *seat = calloc(1, sizeof *seat);
  if (!seat) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for an input device.");
    return NULL;
  }
  if (!axle_wl_connect(&seat->wayland, session->socket, error)) {
    free(seat);
    return NULL;
  }
  struct ucred peer = {0};
  getsockopt(seat->wayland.fd, SOL_SOCKET, SO_PEERCRED, &peer, &(socklen_t){sizeof peer});
  seat->compositor = peer.pid;
  seat->turn_file = -1;
  seat->device.interrupt = interrupt;
  seat->display = strdup(session->display);
  seat->authority_file = strdup(session->authority_file);
  seat->ask = session->ask;
  seat->host = session->host;
  return seat;
}

void axle_seat_close(axle_seat *seat) {
  if (seat->turn_file >= 0)
    close(seat->turn_file);
  if (seat->watcher)
    seat->watcher->connection->close(seat->watcher);
  free(seat->display);
  free(seat->authority_file);
  axle_wl_outputs_free(&seat->outputs);
  axle_wl_disconnect(&seat->wayland);
  free(seat);
}

int64_t axle_seat_ask(axle_seat *seat, axle_question question, int64_t a, int64_t b) {
  return seat->ask(seat->host, (int)question, a, b);
}

bool axle_seat_check(axle_device *device, axle_error *error) {
  axle_wl_connection *wayland = &axle_seat_of(device)->wayland;
  return axle_wl_check(wayland, error) &&
         (!device->stalled ||
          axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                    "The Wayland compositor at %s does not answer. See whether it hangs or is "
                    "stopped.",
                    wayland->socket));
}

void axle_seat_sync(axle_device *device) {
  axle_wl_connection *wayland = &axle_seat_of(device)->wayland;
  axle_error ignored;
  if (!axle_seat_check(device, &ignored)) {
    axle_wl_wait(wayland, 0, -1);
    return;
  }
  bool done = false;
  axle_wl_proxy *callback = axle_wl_request_sync(wayland, &done);
  int64_t deadline = axle_now() + AXLE_WL_TIMEOUT;
  int interrupt = device->interrupt->fd;
  do {
    if (interrupt >= 0 && device->interrupt->raised) {
      interrupt = -1;
      deadline = axle_now() + GRACE_AFTER_INTERRUPT;
    }
  } while (axle_wl_wait(wayland, deadline, interrupt) && !done);
  axle_wl_free(callback);
  device->stalled = !done;
}

bool axle_seat_wait(axle_seat *seat, int64_t deadline, int other_fd) {
  axle_device *device = &seat->device;
  axle_error ignored;
  axle_wl_wait(&seat->wayland, 0, -1);
  int64_t left = deadline - axle_now();
  if (left <= 0 || !axle_device_check(device, &ignored))
    return false;
  struct pollfd fds[] = {{seat->wayland.fd, POLLIN, 0},
                         {other_fd, POLLIN, 0},
                         {device->cleaning_up ? -1 : device->interrupt->fd, POLLIN, 0}};
  ppoll(fds, 3, &(struct timespec){left / AXLE_SECOND, left % AXLE_SECOND}, NULL);
  return true;
}

bool axle_seat_update_outputs(axle_seat *seat) {
  axle_error error = {0};
  /* Unlike the update's own wait, this one ends soon after an interrupt. */
  axle_seat_sync(&seat->device);
  bool known =
      axle_seat_check(&seat->device, &error) &&
      axle_wl_outputs_update(&seat->outputs, &seat->wayland, axle_now() + AXLE_WL_TIMEOUT, &error);
  seat->device.stalled |= error.kind == AXLE_ERROR_NOT_RESPONDING;
  return known;
}

/* Mutter, KWin and Xwayland stamp events as they arrive, so only real time can part them. */
void axle_seat_begin_event(axle_seat *seat, uint32_t delay_ms) {
  seat->events_in_flight++;
  if (!delay_ms)
    return;
  seat->device.connection->sync(&seat->device);
  struct timespec left = {delay_ms / 1000, delay_ms % 1000 * AXLE_MILLISECOND};
  while (nanosleep(&left, &left) < 0 && errno == EINTR)
    continue;
}

unsigned axle_seat_button_code(axle_device *device, int button) {
  (void)device;
  static const unsigned CODES[AXLE_BUTTONS + 1] = {0, BTN_LEFT, BTN_MIDDLE, BTN_RIGHT,  4, 5, 6,
                                                   7, BTN_SIDE, BTN_EXTRA,  BTN_FORWARD};
  return CODES[button];
}

axle_point axle_seat_notch(unsigned code) {
  return (axle_point){(code == AXLE_WHEEL_LEFT + 1) - (code == AXLE_WHEEL_LEFT),
                      (code == AXLE_WHEEL_UP + 1) - (code == AXLE_WHEEL_UP)};
}

bool axle_seat_shows(axle_device *device, axle_point point) {
  return axle_screen_shows(&axle_seat_of(device)->screen, point);
}
