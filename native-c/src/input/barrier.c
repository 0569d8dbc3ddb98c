#include "input/barrier.h"

#include <stdlib.h>

#include "input/probe.h"

#define MANAGER_TIMEOUT (5 * AXLE_SECOND)
#define END_OF_BATCH_TIMEOUT (100 * AXLE_MILLISECOND)

/* Any two pings differ, and each is close to the server's time, which it claims to be. */
static uint32_t next_ping(axle_link *link) {
  uint32_t now = (uint32_t)(axle_now() / AXLE_MILLISECOND);
  bool ahead = link->last_ping && (int32_t)(link->last_ping - now) >= 0;
  return link->last_ping = ahead ? link->last_ping + 1 : now;
}

static bool ping(axle_link *link, xcb_window_t window, int64_t deadline) {
  xcb_client_message_event_t message = {
      .response_type = XCB_CLIENT_MESSAGE,
      .format = 32,
      .window = window,
      .type = link->atoms[AXLE_WM_PROTOCOLS],
      .data.data32 = {link->atoms[AXLE_NET_WM_PING], next_ping(link), window}};
  axle_link_send(link, window, &message, sizeof message);
  while (link->last_pong != link->last_ping && !link->awaited_gone &&
         axle_link_idle(link, deadline, -1))
    continue;
  return link->last_pong == link->last_ping || link->awaited_gone;
}

/*
 * Qt answers a ping while it reads a batch of events, and hands them to its widgets afterwards. It
 * sends its refusal of a request for drag data only at the end of a batch, so a ping that follows
 * the refusal is answered after the widgets have had their turn.
 */
static void await_end_of_batch(axle_link *link, xcb_window_t window) {
  xcb_selection_request_event_t request = {.response_type = XCB_SELECTION_REQUEST,
                                           .time = 1,
                                           .owner = window,
                                           .requestor = link->window,
                                           .selection = link->atoms[AXLE_XDND_SELECTION]};
  unsigned refusals = link->refusals;
  axle_link_send(link, window, &request, sizeof request);
  int64_t deadline = axle_now() + axle_patience(END_OF_BATCH_TIMEOUT);
  while (link->refusals == refusals && !link->awaited_gone && axle_link_idle(link, deadline, -1))
    continue;
}

bool axle_barrier(axle_link *link, axle_receiver receiver, int64_t timeout) {
  if (!receiver.id)
    return true;
  if (!receiver.answers_pings)
    return axle_probe(link, receiver, timeout);
  int64_t deadline = axle_now() + timeout;
  /* GTK's answer reaches those who listen for the first of these, Qt's those for the second. */
  axle_link_listen(link, link->root,
                   XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY | XCB_EVENT_MASK_STRUCTURE_NOTIFY);
  axle_receiver_follow(link, receiver);
  bool caught_up = ping(link, receiver.id, deadline);
  if (caught_up && receiver.is_qt) {
    await_end_of_batch(link, receiver.id);
    caught_up = ping(link, receiver.id, deadline);
  }
  axle_link_listen(link, link->root, XCB_EVENT_MASK_NO_EVENT);
  axle_receiver_ignore(link, receiver);
  return caught_up;
}

static bool manager_takes_questions(axle_link *link) {
  unsigned attributes_request = xcb_get_window_attributes(link->x, link->root).sequence;
  bool offered =
      axle_link_lists(link, link->root, AXLE_NET_SUPPORTED, AXLE_NET_REQUEST_FRAME_EXTENTS);
  xcb_get_window_attributes_reply_t *root = axle_link_reply(link, attributes_request);
  bool running = root && root->all_event_masks & XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT;
  free(root);
  return offered && running;
}

void axle_barrier_manager(axle_link *link) {
  if ((link->manager_silent && !link->manager_answers) || !manager_takes_questions(link))
    return;
  axle_link_sync(link);
  unsigned answers = link->manager_answers;
  xcb_client_message_event_t question = {.response_type = XCB_CLIENT_MESSAGE,
                                         .format = 32,
                                         .window = link->window,
                                         .type = link->atoms[AXLE_NET_REQUEST_FRAME_EXTENTS]};
  xcb_send_event(link->x, false, link->root,
                 XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY,
                 (const char *)&question);
  int64_t deadline = axle_now() + MANAGER_TIMEOUT;
  while (link->manager_answers == answers && axle_link_idle(link, deadline, -1))
    continue;
  link->manager_silent = axle_now() >= deadline;
}
