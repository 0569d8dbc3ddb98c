/* Asks the window manager for the frame extents of our own window, and waits for the answer. */
#include "x11/sync/window_manager_sync.h"

#include <stdlib.h>

#define MANAGER_TIMEOUT (5 * AXLE_SECOND)

static bool manager_takes_questions(axle_x11_connection *connection) {
  unsigned attributes_request =
      xcb_get_window_attributes(connection->xcb, connection->root).sequence;
  bool offered = axle_x11_property_lists(connection, connection->root, AXLE_NET_SUPPORTED,
                                         AXLE_NET_REQUEST_FRAME_EXTENTS);
  xcb_get_window_attributes_reply_t *root = axle_x11_reply(connection, attributes_request);
  bool running = root && root->all_event_masks & XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT;
  free(root);
  return offered && running;
}

void axle_x11_sync_window_manager(axle_x11_connection *connection) {
  if ((connection->manager_silent && !connection->manager_replies) ||
      !manager_takes_questions(connection))
    return;
  axle_x11_sync(connection);
  unsigned answers = connection->manager_replies;
  xcb_client_message_event_t question = {.response_type = XCB_CLIENT_MESSAGE,
                                         .format = 32,
                                         .window = connection->window,
                                         .type = connection->atoms[AXLE_NET_REQUEST_FRAME_EXTENTS]};
  xcb_send_event(connection->xcb, false, connection->root,
                 XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY,
                 (const char *)&question);
  int64_t deadline = axle_now() + MANAGER_TIMEOUT;
  while (connection->manager_replies == answers && axle_x11_wait(connection, deadline, -1))
    continue;
  connection->manager_silent = axle_now() >= deadline;
}
