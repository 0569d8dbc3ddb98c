#include "input/barrier.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/xkb.h>

#include "input/watch.h"

#define MANAGER_TIMEOUT (5 * AXLE_SECOND)
#define STRANGER_TIMEOUT (2 * AXLE_SECOND)
#define SILENT_CLIENT_TIMEOUT (100 * AXLE_MILLISECOND)

enum { DEEPEST_WINDOW = 64 };

static bool lists(const xcb_get_property_reply_t *property, xcb_atom_t atom) {
  if (!property || property->format != 32)
    return false;
  const xcb_atom_t *atoms = xcb_get_property_value(property);
  for (uint32_t i = 0; i < property->value_len; i++)
    if (atoms[i] == atom)
      return true;
  return false;
}

static axle_receiver as_receiver(axle_link *link, xcb_window_t window) {
  xcb_get_property_reply_t *mark = axle_link_property(link, window, AXLE_WM_PROTOCOLS);
  bool answers_pings = lists(mark, link->atoms[AXLE_NET_WM_PING]);
  if (!mark)
    mark = axle_link_property(link, window, AXLE_WM_STATE);
  axle_receiver receiver = {mark ? window : XCB_NONE, answers_pings};
  free(mark);
  return receiver;
}

axle_receiver axle_receiver_under_pointer(axle_link *link) {
  axle_receiver receiver = {XCB_NONE, false};
  xcb_window_t window = link->root;
  for (int depth = 0; window && !receiver.id && depth < DEEPEST_WINDOW; depth++) {
    xcb_query_pointer_reply_t *pointer =
        axle_link_reply(link, xcb_query_pointer(link->x, window).sequence);
    window = pointer ? pointer->child : XCB_NONE;
    free(pointer);
    if (window)
      receiver = as_receiver(link, window);
  }
  return receiver;
}

axle_receiver axle_receiver_of_keys(axle_link *link) {
  xcb_get_input_focus_reply_t *focus = axle_link_reply(link, xcb_get_input_focus(link->x).sequence);
  xcb_window_t window = focus ? focus->focus : XCB_NONE;
  free(focus);
  if (window == XCB_INPUT_FOCUS_POINTER_ROOT || window == link->root)
    return axle_receiver_under_pointer(link);
  for (int depth = 0; window && window != link->root && depth < DEEPEST_WINDOW; depth++) {
    axle_receiver receiver = as_receiver(link, window);
    if (receiver.id)
      return receiver;
    xcb_query_tree_reply_t *tree = axle_link_reply(link, xcb_query_tree(link->x, window).sequence);
    window = tree ? tree->parent : XCB_NONE;
    free(tree);
  }
  return (axle_receiver){XCB_NONE, false};
}

/* From here on, link->awaited_gone says whether the window has been destroyed. */
static void start_awaiting(axle_link *link, xcb_window_t window) {
  link->awaited = window;
  axle_link_listen(link, window, XCB_EVENT_MASK_STRUCTURE_NOTIFY);
  void *geometry = axle_link_reply(link, xcb_get_geometry(link->x, window).sequence);
  link->awaited_gone = !geometry && !link->stalled;
  free(geometry);
}

/* Any two pings differ, and each is close to the server's time, which it claims to be. */
static uint32_t next_ping(axle_link *link) {
  uint32_t now = (uint32_t)(axle_now() / AXLE_MILLISECOND);
  bool ahead = link->last_ping && (int32_t)(link->last_ping - now) >= 0;
  return link->last_ping = ahead ? link->last_ping + 1 : now;
}

bool axle_barrier_ping(axle_link *link, axle_receiver receiver, int64_t timeout) {
  if (!receiver.id || !receiver.answers_pings)
    return true;
  int64_t deadline = axle_now() + timeout;
  /* GTK's answer reaches those who listen for the first of these, Qt's those for the second. */
  axle_link_listen(link, link->root,
                   XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY | XCB_EVENT_MASK_STRUCTURE_NOTIFY);
  start_awaiting(link, receiver.id);
  xcb_client_message_event_t ping = {
      .response_type = XCB_CLIENT_MESSAGE,
      .format = 32,
      .window = receiver.id,
      .type = link->atoms[AXLE_WM_PROTOCOLS],
      .data.data32 = {link->atoms[AXLE_NET_WM_PING], next_ping(link), receiver.id}};
  xcb_send_event(link->x, false, receiver.id, XCB_EVENT_MASK_NO_EVENT, (const char *)&ping);
  while (link->last_pong != link->last_ping && !link->awaited_gone &&
         axle_link_idle(link, deadline, -1))
    continue;
  axle_link_listen(link, link->root, XCB_EVENT_MASK_NO_EVENT);
  axle_link_listen(link, receiver.id, XCB_EVENT_MASK_NO_EVENT);
  return link->last_pong == link->last_ping || link->awaited_gone;
}

/* We claim that one key's meaning has changed. An Xlib client answers by fetching that key. */
typedef struct keymap_question {
  uint8_t key;
  bool answered;
  bool ask_again;
} keymap_question;

static void note_keymap_fetch(const void *request, size_t length, void *data) {
  const xcb_xkb_get_map_request_t *fetch = request;
  keymap_question *question = data;
  if (length < sizeof *fetch)
    return;
  if (fetch->firstKeySym == question->key && fetch->nKeySyms == 1)
    question->answered = true;
  else if (fetch->nKeySyms != 1)
    question->ask_again = true; /* a real change may have absorbed ours */
}

static void ask(axle_link *link, xcb_window_t window, keymap_question *question) {
  xcb_mapping_notify_event_t change = {.response_type = XCB_MAPPING_NOTIFY,
                                       .request = XCB_MAPPING_KEYBOARD,
                                       .first_keycode = question->key,
                                       .count = 1};
  char event[32] = {0};
  memcpy(event, &change, sizeof change);
  xcb_send_event(link->x, false, window, XCB_EVENT_MASK_NO_EVENT, event);
  question->ask_again = false;
}

static bool await_keymap_fetch(axle_link *link, xcb_window_t window, int64_t deadline) {
  enum { FIRST_KEY = 10, KEYS = 50, MOST_QUESTIONS = 8 };
  const xcb_query_extension_reply_t *xkb = xcb_get_extension_data(link->x, &xcb_xkb_id);
  if (!xkb)
    return false;
  xcb_record_range_t fetches = {
      .ext_requests = {{xkb->major_opcode, xkb->major_opcode}, {XCB_XKB_GET_MAP, XCB_XKB_GET_MAP}}};
  /* A different key each time, so that a late answer to the last barrier does not count. */
  keymap_question question = {FIRST_KEY + link->keymap_questions++ % KEYS, false, true};
  axle_watch watch;
  axle_watch_start(&watch, link, window, &fetches, 1);
  start_awaiting(link, window);
  for (int asked = 0; !question.answered && !link->awaited_gone;) {
    if (question.ask_again && asked++ < MOST_QUESTIONS)
      ask(link, window, &question);
    if (!axle_watch_idle(&watch, link, deadline))
      break;
    axle_watch_read(&watch, note_keymap_fetch, &question);
  }
  axle_link_listen(link, window, XCB_EVENT_MASK_NO_EVENT);
  axle_watch_stop(&watch, link);
  return question.answered || link->awaited_gone;
}

bool axle_barrier_keys(axle_link *link, axle_receiver receiver, int64_t timeout) {
  if (!receiver.id || receiver.answers_pings)
    return axle_barrier_ping(link, receiver, timeout);
  /* A client that has never answered may be unable to, so its silence is no failure. */
  bool must_answer = receiver.id == link->answering_window;
  int64_t limit =
      axle_patience(receiver.id == link->silent_window ? SILENT_CLIENT_TIMEOUT : STRANGER_TIMEOUT);
  int64_t deadline = axle_now() + (must_answer || timeout < limit ? timeout : limit);
  if (await_keymap_fetch(link, receiver.id, deadline)) {
    link->answering_window = receiver.id;
    return true;
  }
  if (must_answer || axle_now() < deadline)
    return false;
  link->silent_window = receiver.id;
  return true;
}

static bool manager_takes_questions(axle_link *link) {
  unsigned attributes_request = xcb_get_window_attributes(link->x, link->root).sequence;
  xcb_get_property_reply_t *supported = axle_link_property(link, link->root, AXLE_NET_SUPPORTED);
  xcb_get_window_attributes_reply_t *root = axle_link_reply(link, attributes_request);
  bool takes = root && root->all_event_masks & XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT &&
               lists(supported, link->atoms[AXLE_NET_REQUEST_FRAME_EXTENTS]);
  free(root);
  free(supported);
  return takes;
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
