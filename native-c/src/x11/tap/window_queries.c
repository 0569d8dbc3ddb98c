/* Asks the server which process owns a window, and whether a window is a tool tip. */
#include "x11/tap/window_queries.h"

#include <stdlib.h>
#include <xcb/res.h>

enum { DEEPEST_WINDOW = 8 };

/* After one failure no more time is spent on the server. */
static void *await_reply(axle_tap *tap, unsigned sequence) {
  if (tap->failure.kind == AXLE_OK) {
    axle_windows_sync(tap->control, &tap->failure);
  }
  return axle_windows_take_reply(tap->control, sequence);
}

bool axle_tap_owns(void *context, uint32_t resource) {
  axle_tap *tap = context;
  xcb_connection_t *connection = tap->control->connection;
  uint32_t client = resource & ~xcb_get_setup(connection)->resource_id_mask;
  if (!client) {
    return false;
  }
  xcb_res_client_id_spec_t spec = {client, XCB_RES_CLIENT_ID_MASK_LOCAL_CLIENT_PID};
  xcb_res_query_client_ids_reply_t *owner =
      await_reply(tap, xcb_res_query_client_ids(connection, 1, &spec).sequence);
  /* The click that ends the process is still its own. */
  bool own = client == tap->last_own_client;
  if (owner && owner->num_ids > 0) {
    xcb_res_client_id_value_t *value = xcb_res_query_client_ids_ids_iterator(owner).data;
    own = value->length >= sizeof tap->pid && *xcb_res_client_id_value_value(value) == tap->pid;
  }
  free(owner);
  if (own || client == tap->last_own_client) {
    tap->last_own_client = own ? client : 0;
  }
  return own;
}

bool axle_tap_owns_point(axle_tap *tap, int16_t x, int16_t y) {
  xcb_window_t root = tap->control->screen->root;
  xcb_window_t window = root;
  for (int depth = 0; window && depth < DEEPEST_WINDOW; depth++) {
    xcb_translate_coordinates_reply_t *inside = await_reply(
        tap, xcb_translate_coordinates(tap->control->connection, root, window, x, y).sequence);
    window = inside ? inside->child : XCB_NONE;
    free(inside);
    if (axle_tap_owns(tap, window)) {
      return true;
    }
  }
  return false;
}

/* Tool tips come and go with every rest of the pointer, and take no input. */
bool axle_tap_is_tool_tip(axle_tap *tap, xcb_window_t window) {
  const xcb_atom_t *atoms = tap->control->atoms;
  xcb_get_property_reply_t *type = await_reply(
      tap, axle_windows_ask_property(tap->control, window, atoms[ATOM__NET_WM_WINDOW_TYPE], 1));
  bool tip = type && type->format == 32 && type->value_len == 1 &&
             *(xcb_atom_t *)xcb_get_property_value(type) == atoms[ATOM__NET_WM_WINDOW_TYPE_TOOLTIP];
  free(type);
  return tip;
}
