#include "input/turn.h"

#define LONGEST_WAIT (60 * AXLE_SECOND)
#define RETRY_INTERVAL (4 * AXLE_MILLISECOND)

static bool claim_if_free(axle_link *link, axle_atom lock) {
  xcb_grab_server(link->x);
  bool claimed = axle_link_owner(link, lock) == XCB_NONE && !link->stalled;
  if (claimed)
    xcb_set_selection_owner(link->x, link->window, link->atoms[lock], XCB_CURRENT_TIME);
  xcb_ungrab_server(link->x);
  xcb_flush(link->x);
  return claimed;
}

static bool acquire(axle_link *link, axle_atom lock, int64_t deadline, axle_error *error) {
  for (;;) {
    xcb_window_t owner = axle_link_owner(link, lock);
    if (owner == link->window || (!owner && claim_if_free(link, lock)))
      return true;
    if (axle_now() > deadline)
      return axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                       "Another Axle call has kept the keyboard and mouse of display %s for 60 s. "
                       "Let it finish, or end its program.",
                       link->display);
    if (!axle_link_sleep_until(link, axle_now() + RETRY_INTERVAL, error))
      return false;
  }
}

static void release(axle_link *link, axle_atom lock) {
  xcb_set_selection_owner(link->x, XCB_NONE, link->atoms[lock], XCB_CURRENT_TIME);
}

static bool take(axle_link *link, int64_t deadline, axle_error *error) {
  /* Waiting as the next in line keeps one caller's loop from starving the others. */
  if (!axle_link_check(link, error) || !acquire(link, AXLE_NEXT_TURN, deadline, error))
    return false;
  link->has_turn = acquire(link, AXLE_TURN, deadline, error);
  release(link, AXLE_NEXT_TURN);
  return link->has_turn && axle_link_check(link, error);
}

bool axle_turn_take(axle_link *link, axle_error *error) {
  link->cleaning_up = link->stalled = false;
  return take(link, axle_now() + LONGEST_WAIT, error);
}

void axle_turn_take_to_release(axle_link *link) {
  axle_error error;
  if (axle_turn_take(link, &error) || error.kind != AXLE_ERROR_INTERRUPTED)
    return;
  link->cleaning_up = true;
  take(link, axle_now() + AXLE_SECOND, &error);
  link->cleaning_up = false;
}

void axle_turn_end(axle_link *link) {
  if (link->has_turn)
    release(link, AXLE_TURN);
  link->has_turn = false;
  axle_link_sync(link);
}
