/* Reads Xwayland's locks on a connection of its own, since the compositor may restart it. */
#include "axle/locks.h"

#include <stdlib.h>
#include <string.h>

#include "x11/connection/batch_connection.h"

static int read_locks(axle_windows *server, const char *display, axle_error *error) {
  static const char NAME[] = "XWAYLAND";
  unsigned asked_kind = xcb_query_extension(server->connection, strlen(NAME), NAME).sequence;
  unsigned asked_state = xcb_query_pointer(server->connection, server->screen->root).sequence;
  if (!axle_windows_sync(server, error))
    return -1;
  xcb_query_extension_reply_t *kind = axle_windows_take_reply(server, asked_kind);
  xcb_query_pointer_reply_t *state = axle_windows_take_reply(server, asked_state);
  int mask =
      kind && kind->present && state ? state->mask & (AXLE_CAPS_LOCK_ON | AXLE_NUM_LOCK_ON) : -1;
  free(kind);
  free(state);
  if (mask < 0)
    axle_fail(error, AXLE_ERROR_UNSUPPORTED, "The display %s is not Xwayland.", display);
  return mask;
}

int axle_xwayland_locks(const char *display, const char *authority_file, axle_error *error) {
  axle_windows *server = axle_windows_new(display, authority_file, error);
  int mask = server ? read_locks(server, display, error) : -1;
  axle_windows_free(server);
  return mask;
}
