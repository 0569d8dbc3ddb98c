/* Waits for an application by sending it _NET_WM_PING. */
#include "x11/sync/application_sync.h"

#include "x11/sync/pingless_sync.h"

#define END_OF_BATCH_TIMEOUT (100 * AXLE_MILLISECOND)

/* Any two pings differ, and each is close to the server's time, which it claims to be. */
static uint32_t next_ping(axle_x11_connection *connection) {
  uint32_t now = (uint32_t)(axle_now() / AXLE_MILLISECOND);
  bool ahead = connection->last_ping && (int32_t)(connection->last_ping - now) >= 0;
  return connection->last_ping = ahead ? connection->last_ping + 1 : now;
}

static bool ping(axle_x11_connection *connection, xcb_window_t window, int64_t deadline) {
  xcb_client_message_event_t message = {
      .response_type = XCB_CLIENT_MESSAGE,
      .format = 32,
      .window = window,
      .type = connection->atoms[AXLE_WM_PROTOCOLS],
      .data.data32 = {connection->atoms[AXLE_NET_WM_PING], next_ping(connection), window}};
  axle_x11_send_event(connection, window, &message, sizeof message);
  while (connection->last_pong != connection->last_ping && !connection->watched_window_gone &&
         axle_x11_wait(connection, deadline, -1))
    continue;
  return connection->last_pong == connection->last_ping || connection->watched_window_gone;
}

/*
 * A toolkit that answers pings early refuses a request for drag data only at the end of a batch of
 * events. So a ping that follows the refusal is answered after its widgets have had the events.
 */
static void await_end_of_batch(axle_x11_connection *connection, xcb_window_t window) {
  xcb_selection_request_event_t request = {.response_type = XCB_SELECTION_REQUEST,
                                           .time = 1,
                                           .owner = window,
                                           .requestor = connection->window,
                                           .selection = connection->atoms[AXLE_XDND_SELECTION]};
  unsigned selection_refusals = connection->selection_refusals;
  axle_x11_send_event(connection, window, &request, sizeof request);
  int64_t deadline = axle_now() + axle_scale_by_load(END_OF_BATCH_TIMEOUT);
  while (connection->selection_refusals == selection_refusals && !connection->watched_window_gone &&
         axle_x11_wait(connection, deadline, -1))
    continue;
}

bool axle_x11_sync_application(axle_x11_connection *connection, axle_app_window window,
                               int64_t timeout) {
  if (!window.quirks.answers_pings)
    return axle_x11_sync_without_ping(connection, window, timeout);
  int64_t deadline = axle_now() + timeout;
  /* Toolkits send their answer with either of these masks; see toolkit_quirks.c. */
  axle_x11_select_events(connection, connection->root,
                         XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY | XCB_EVENT_MASK_STRUCTURE_NOTIFY);
  axle_x11_watch_window(connection, window.id);
  bool caught_up = ping(connection, window.id, deadline);
  if (caught_up && window.quirks.answers_pings_early) {
    await_end_of_batch(connection, window.id);
    caught_up = ping(connection, window.id, deadline);
  }
  axle_x11_select_events(connection, connection->root, XCB_EVENT_MASK_NO_EVENT);
  axle_x11_unwatch_window(connection, window.id);
  return caught_up;
}
