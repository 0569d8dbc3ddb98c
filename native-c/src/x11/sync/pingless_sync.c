/*
 * Sends an event that makes an application ask the server something, and records its requests until
 * that one comes. The event and the request together are a probe.
 */
#include "x11/sync/pingless_sync.h"

#include <xcb/xkb.h>

#include "x11/connection/request_recorder.h"

#define UNKNOWN_TOOLKIT_TIMEOUT (2 * AXLE_SECOND)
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

/* Announces a change of WM_STATE, and expects the window to read that property. */
static probe state_probe(const axle_x11_connection *connection, xcb_window_t window) {
  return (probe){.question.property = {.response_type = XCB_PROPERTY_NOTIFY,
                                       .window = window,
                                       .atom = connection->atoms[AXLE_WM_STATE]},
                 .repeats = 1,
                 .requests.core_requests = {XCB_GET_PROPERTY, XCB_GET_PROPERTY},
                 .count_answer = count_state_read};
}

static void count_keymap_read(const void *request, size_t length, void *data) {
  const xcb_xkb_get_map_request_t *read = request;
  ((probe *)data)->answers += length >= sizeof *read;
}

/* Announces a change of the keymap, and expects Xlib to read the new one. */
static probe keymap_probe(const axle_x11_connection *connection) {
  const xcb_query_extension_reply_t *xkb = xcb_get_extension_data(connection->xcb, &xcb_xkb_id);
  uint8_t opcode = xkb ? xkb->major_opcode : 0;
  return (probe){.question.mapping = {.response_type = XCB_MAPPING_NOTIFY,
                                      .request = XCB_MAPPING_KEYBOARD,
                                      .first_keycode = xcb_get_setup(connection->xcb)->min_keycode,
                                      .count = 1},
                 .repeats = AXLE_COMMON_QUIRKS.keymap_notifications,
                 .requests.ext_requests = {{opcode, opcode}, {XCB_XKB_GET_MAP, XCB_XKB_GET_MAP}},
                 .count_answer = count_keymap_read};
}

/* Answers that are still to come would count for the next probe. */
static void await_quiet(axle_x11_connection *connection, axle_request_recorder *recorder,
                        probe *asked, int64_t deadline) {
  int64_t last_answer = axle_now();
  while (axle_now() < deadline &&
         axle_recorder_wait(recorder, connection, last_answer + QUIET_TIME)) {
    int answers = asked->answers;
    axle_recorder_read(recorder, asked->count_answer, asked);
    last_answer = asked->answers > answers ? axle_now() : last_answer;
  }
}

static bool await_answers(axle_x11_connection *connection, axle_request_recorder *recorder,
                          axle_app_window window, probe *asked, int64_t deadline) {
  axle_x11_watch_window(connection, window.id);
  for (int i = 0; i < asked->repeats; i++)
    axle_x11_send_event(connection, window.id, &asked->question, sizeof asked->question);
  while (asked->answers < asked->repeats && !connection->watched_window_gone &&
         axle_recorder_wait(recorder, connection, deadline))
    axle_recorder_read(recorder, asked->count_answer, asked);
  if (asked->repeats > 1 && asked->answers >= asked->repeats)
    await_quiet(connection, recorder, asked, deadline);
  axle_x11_unwatch_window(connection, window.id);
  return asked->answers >= asked->repeats || connection->watched_window_gone;
}

bool axle_x11_sync_without_ping(axle_x11_connection *connection, axle_app_window window,
                                int64_t timeout) {
  probe asked = window.quirks.rereads_window_state ? state_probe(connection, window.id)
                                                   : keymap_probe(connection);
  axle_request_recorder recorder;
  bool recording = axle_recorder_start(&recorder, connection, window.id, &asked.requests, 1);
  /* An unknown toolkit may be unable to answer, so its silence is no failure. */
  bool must_answer =
      recording && (window.quirks.confirms_input || window.id == connection->answering_window);
  int64_t limit = axle_scale_by_load(
      window.id == connection->silent_window ? SILENT_WINDOW_TIMEOUT : UNKNOWN_TOOLKIT_TIMEOUT);
  int64_t deadline = axle_now() + (must_answer || timeout < limit ? timeout : limit);
  bool answered = await_answers(connection, &recorder, window, &asked, deadline);
  bool timed_out = axle_now() >= deadline;
  axle_recorder_stop(&recorder, connection);
  if (answered)
    connection->answering_window = window.id;
  else if (timed_out && !must_answer)
    connection->silent_window = window.id;
  return answered || (timed_out && !must_answer);
}
