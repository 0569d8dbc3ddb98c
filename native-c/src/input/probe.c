#include "input/probe.h"

#include <xcb/xkb.h>

#include "input/watch.h"

#define STRANGER_TIMEOUT (2 * AXLE_SECOND)
#define SILENT_WINDOW_TIMEOUT (100 * AXLE_MILLISECOND)
#define QUIET_TIME (5 * AXLE_MILLISECOND)

typedef struct probe {
  union {
    xcb_property_notify_event_t property;
    xcb_mapping_notify_event_t mapping;

  } question;
  int repeats;
  xcb_record_range_t requests;
  axle_request_visitor *count_answer;
  int answers;
} probe;

static void count_state_read(const void *request, size_t length, void *data) {
  const xcb_get_property_request_t *read = request;
  probe *asked = data;
  asked->answers += length >= sizeof *read && read->window == asked->question.property.window &&
                    read->property == asked->question.property.atom;
}

/* AWT reads a window's state when it hears of a change, and ignores a state that is the same. */
static probe state_probe(const axle_link *link, xcb_window_t window) {
  return (probe){.question.property = {.response_type = XCB_PROPERTY_NOTIFY,
                                       .window = window,
                                       .atom = link->atoms[AXLE_WM_STATE]},
                 .repeats = 1,
                 .requests.core_requests = {XCB_GET_PROPERTY, XCB_GET_PROPERTY},
                 .count_answer = count_state_read};
}

static void count_keymap_read(const void *request, size_t length, void *data) {
  const xcb_xkb_get_map_request_t *read = request;
  ((probe *)data)->answers += length >= sizeof *read;
}

/*
 * Xlib clients read the keymap when they hear of a change. They do so for our real changes too,
 * ahead of the keys, so the question is repeated often enough to outnumber those.
 */
static probe keymap_probe(const axle_link *link) {
  const xcb_query_extension_reply_t *xkb = xcb_get_extension_data(link->x, &xcb_xkb_id);
  uint8_t opcode = xkb ? xkb->major_opcode : 0;
  return (probe){.question.mapping = {.response_type = XCB_MAPPING_NOTIFY,
                                      .request = XCB_MAPPING_KEYBOARD,
                                      .first_keycode = xcb_get_setup(link->x)->min_keycode,
                                      .count = 1},
                 .repeats = 16,
                 .requests.ext_requests = {{opcode, opcode}, {XCB_XKB_GET_MAP, XCB_XKB_GET_MAP}},
                 .count_answer = count_keymap_read};
}

/* Answers that are still to come would count for the next probe. */
static void await_quiet(axle_link *link, axle_watch *watch, probe *asked, int64_t deadline) {
  int64_t last_answer = axle_now();
  while (axle_now() < deadline && axle_watch_idle(watch, link, last_answer + QUIET_TIME)) {
    int answers = asked->answers;
    axle_watch_read(watch, asked->count_answer, asked);
    last_answer = asked->answers > answers ? axle_now() : last_answer;
  }
}

static bool await_answers(axle_link *link, axle_watch *watch, axle_receiver receiver, probe *asked,
                          int64_t deadline) {
  axle_receiver_follow(link, receiver);
  for (int i = 0; i < asked->repeats; i++)
    axle_link_send(link, receiver.id, &asked->question, sizeof asked->question);
  while (asked->answers < asked->repeats && !link->awaited_gone &&
         axle_watch_idle(watch, link, deadline))
    axle_watch_read(watch, asked->count_answer, asked);
  if (asked->repeats > 1 && asked->answers >= asked->repeats)
    await_quiet(link, watch, asked, deadline);
  axle_receiver_ignore(link, receiver);
  return asked->answers >= asked->repeats || link->awaited_gone;
}

bool axle_probe(axle_link *link, axle_receiver receiver, int64_t timeout) {
  probe asked = receiver.is_awt ? state_probe(link, receiver.id) : keymap_probe(link);
  axle_watch watch;
  bool watching = axle_watch_start(&watch, link, receiver.id, &asked.requests, 1);
  /* A stranger may be unable to answer, so its silence is no failure. */
  bool must_answer = watching && (receiver.is_awt || receiver.id == link->answering_window);
  int64_t limit =
      axle_patience(receiver.id == link->silent_window ? SILENT_WINDOW_TIMEOUT : STRANGER_TIMEOUT);
  int64_t deadline = axle_now() + (must_answer || timeout < limit ? timeout : limit);
  bool answered = await_answers(link, &watch, receiver, &asked, deadline);
  bool timed_out = axle_now() >= deadline;
  axle_watch_stop(&watch, link);
  if (answered)
    link->answering_window = receiver.id;
  else if (timed_out && !must_answer)
    link->silent_window = receiver.id;
  return answered || (timed_out && !must_answer);
}
