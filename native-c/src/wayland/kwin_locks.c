/* Asks KWin for its lock keys, by a protocol that it offers only to programs with a permission. */
#include <stdlib.h>

#include "axle/locks.h"
#include "wayland/connection.h"

enum { FETCH_STATES };
enum { KEY_CAPS_LOCK, KEY_NUM_LOCK };
enum { LOCKED = 2 };

static const axle_wl_message REQUESTS[] = {{"fetchStates", "", AXLE_WL_UNTYPED}};
static const axle_wl_message EVENTS[] = {{"stateChanged", "uu", AXLE_WL_UNTYPED}};
static const axle_wl_interface KEY_STATE = {"org_kde_kwin_keystate", 1, AXLE_WL_MESSAGES(REQUESTS),
                                            AXLE_WL_MESSAGES(EVENTS)};

static int on_state(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                    const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)opcode, (void)message;
  int *locks = data;
  uint32_t key = arguments[0].u;
  int bit = key == KEY_CAPS_LOCK ? AXLE_CAPS_LOCK_ON : key == KEY_NUM_LOCK ? AXLE_NUM_LOCK_ON : 0;
  *locks = arguments[1].u == LOCKED ? *locks | bit : *locks & ~bit;
  return 0;
}

static int read_locks(axle_wl_connection *connection, axle_error *error) {
  axle_wl_proxy *states = axle_wl_bind(connection, &KEY_STATE, 1);
  if (!states)
    return -1;
  int locks = 0;
  axle_wl_listen(states, on_state, &locks);
  axle_wl.send(states, FETCH_STATES);
  bool answered = axle_wl_round_trip(connection, axle_now() + AXLE_WL_TIMEOUT, error);
  axle_wl_free(states);
  return answered ? locks : -1;
}

int axle_kwin_locks(const char *socket, axle_error *error) {
  axle_wl_connection *connection = calloc(1, sizeof *connection);
  if (!connection) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while connecting to KWin.");
    return -1;
  }
  int locks = axle_wl_connect(connection, socket, error) ? read_locks(connection, error) : -1;
  axle_wl_disconnect(connection);
  free(connection);
  return locks;
}
