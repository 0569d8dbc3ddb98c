/* Implements the input lock as an X selection, which the server frees if its owner dies. */
#include "x11/input/input_lock.h"

#define RETRY_INTERVAL (4 * AXLE_MILLISECOND)

static bool claim_if_free(axle_x11_connection *connection, axle_x11_atom lock) {
  xcb_grab_server(connection->xcb);
  bool claimed =
      axle_x11_selection_owner(connection, lock) == XCB_NONE && !connection->device.stalled;
  if (claimed)
    xcb_set_selection_owner(connection->xcb, connection->window, connection->atoms[lock],
                            XCB_CURRENT_TIME);
  xcb_ungrab_server(connection->xcb);
  xcb_flush(connection->xcb);
  return claimed;
}

static bool acquire(axle_x11_connection *connection, axle_x11_atom lock, int64_t deadline,
                    axle_error *error) {
  for (;;) {
    xcb_window_t owner = axle_x11_selection_owner(connection, lock);
    if (owner == connection->window || (!owner && claim_if_free(connection, lock)))
      return true;
    if (axle_now() > deadline)
      return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                       "Another Axle call has kept the keyboard and mouse of display %s for 60 s. "
                       "Let it finish, or end its program.",
                       connection->display);
    if (!axle_device_sleep_until(&connection->device, axle_now() + RETRY_INTERVAL, error))
      return false;
  }
}

static void release(axle_x11_connection *connection, axle_x11_atom lock) {
  xcb_set_selection_owner(connection->xcb, XCB_NONE, connection->atoms[lock], XCB_CURRENT_TIME);
}

bool axle_x11_lock_input(axle_x11_connection *connection, int64_t deadline, axle_error *error) {
  /* Waiting as the next in line keeps one caller's loop from starving the others. */
  if (!acquire(connection, AXLE_NEXT_IN_LINE, deadline, error))
    return false;
  bool locked = acquire(connection, AXLE_INPUT_LOCK, deadline, error);
  release(connection, AXLE_NEXT_IN_LINE);
  return locked;
}

void axle_x11_unlock_input(axle_x11_connection *connection) {
  release(connection, AXLE_INPUT_LOCK);
}
