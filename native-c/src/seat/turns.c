/* Locks bytes of a file beside the compositor's socket. The kernel frees them if the owner dies. */
#include "seat/turns.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define RETRY_INTERVAL (4 * AXLE_MILLISECOND)

enum { TURN, NEXT_IN_LINE };

static void open_file(axle_seat *seat) {
  const char *socket = seat->wayland.socket;
  const char *name = strrchr(socket, '/') ? strrchr(socket, '/') + 1 : socket;
  char path[sizeof seat->wayland.socket + 16];
  snprintf(path, sizeof path, "%.*saxle-input-%s", (int)(name - socket), socket, name);
  seat->turn_file = open(path, O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600);
}

/* Returns false only if another device has the byte. */
static bool set_lock(axle_seat *seat, int byte, short type) {
  struct flock lock = {.l_type = type, .l_whence = SEEK_SET, .l_start = byte, .l_len = 1};
  return fcntl(seat->turn_file, F_OFD_SETLK, &lock) == 0 || (errno != EAGAIN && errno != EACCES);
}

static bool acquire(axle_seat *seat, int byte, int64_t deadline, axle_error *error) {
  while (!set_lock(seat, byte, F_WRLCK)) {
    if (axle_now() > deadline)
      return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                       "Another Axle call has kept the keyboard and mouse of the compositor at %s "
                       "for 60 s. Let it finish, or end its program.",
                       seat->wayland.socket);
    if (!axle_device_sleep_until(&seat->device, axle_now() + RETRY_INTERVAL, error))
      return false;
  }
  return true;
}

bool axle_turn_take(axle_device *device, int64_t deadline, axle_error *error) {
  axle_seat *seat = axle_seat_of(device);
  if (seat->turn_file < 0)
    open_file(seat);
  if (device->has_lock)
    return true;
  /* Waiting as the next in line keeps one caller's loop from starving the others. */
  if (!acquire(seat, NEXT_IN_LINE, deadline, error))
    return false;
  bool locked = acquire(seat, TURN, deadline, error);
  set_lock(seat, NEXT_IN_LINE, F_UNLCK);
  return locked;
}

void axle_turn_end(axle_device *device) {
  /* The next device has another connection, and its input must not overtake ours. */
  device->connection->sync(device);
  set_lock(axle_seat_of(device), TURN, F_UNLCK);
}

axle_press_history axle_turn_load_presses(axle_device *device) {
  axle_seat *seat = axle_seat_of(device);
  device->connection->sync(device);
  axle_press_history stored;
  return pread(seat->turn_file, &stored, sizeof stored, 0) == sizeof stored ? stored
                                                                            : seat->presses;
}

void axle_turn_store_presses(axle_device *device, const axle_press_history *history) {
  axle_seat *seat = axle_seat_of(device);
  if (pwrite(seat->turn_file, history, sizeof *history, 0) != sizeof *history)
    seat->presses = *history;
}
