/* Runs a context of the RECORD extension on a second connection. */
#include "x11/connection/request_recorder.h"

#include <stdlib.h>
#include <xcb/xcbext.h>

#include "x11/connection/display.h"

enum { FROM_CLIENT = 1, START_OF_DATA = 4 };

#define START_TIMEOUT (10 * AXLE_SECOND)
#define FLUSH_INTERVAL (10 * AXLE_MILLISECOND)

bool axle_recorder_start(axle_request_recorder *recorder, axle_x11_connection *connection,
                         uint32_t client, const xcb_record_range_t *ranges, uint32_t range_count) {
  const xcb_query_extension_reply_t *record =
      xcb_get_extension_data(connection->xcb, &xcb_record_id);
  *recorder = (axle_request_recorder){0};
  if (!record || !record->present || connection->device.stalled)
    return false;
  /* A connection that receives a recording can do nothing else. */
  int screen;
  axle_error ignored;
  if (!(recorder->xcb = axle_display_connect(connection->display, connection->authority_file,
                                             &screen, &ignored)))
    return false;
  recorder->context = xcb_generate_id(recorder->xcb);
  xcb_record_create_context(recorder->xcb, recorder->context, 0, 1, range_count, &client, ranges);
  recorder->sequence = xcb_record_enable_context(recorder->xcb, recorder->context).sequence;
  xcb_flush(recorder->xcb);
  int64_t deadline = axle_now() + START_TIMEOUT;
  while (recorder->sequence && !recorder->started &&
         axle_recorder_wait(recorder, connection, deadline))
    axle_recorder_read(recorder, NULL, NULL);
  if (!recorder->started)
    axle_recorder_stop(recorder, connection);
  return recorder->started;
}

static void visit_requests(const xcb_record_enable_context_reply_t *reply,
                           axle_request_visitor *visit, void *data) {
  const uint8_t *request = xcb_record_enable_context_data(reply);
  size_t left = (size_t)xcb_record_enable_context_data_length(reply);
  while (left >= 4) {
    size_t length = 4u * ((const uint16_t *)request)[1];
    if (length == 0 || length > left)
      return;
    visit(request, length, data);
    request += length;
    left -= length;
  }
}

void axle_recorder_read(axle_request_recorder *recorder, axle_request_visitor *visit, void *data) {
  void *received = NULL;
  xcb_generic_error_t *failure = NULL;
  while (recorder->sequence &&
         xcb_poll_for_reply(recorder->xcb, recorder->sequence, &received, &failure)) {
    xcb_record_enable_context_reply_t *reply = received;
    if (!reply)
      recorder->sequence = 0;
    else if (reply->category == START_OF_DATA)
      recorder->started = true;
    else if (reply->category == FROM_CLIENT && !reply->client_swapped && visit)
      visit_requests(reply, visit, data);
    free(reply);
    free(failure);
  }
}

bool axle_recorder_wait(axle_request_recorder *recorder, axle_x11_connection *connection,
                        int64_t deadline) {
  int fd = recorder->sequence ? xcb_get_file_descriptor(recorder->xcb) : -1;
  /* The server holds a recording back until it has something to send to any client. */
  axle_x11_sync(connection);
  int64_t flush_time = axle_now() + FLUSH_INTERVAL;
  axle_error ignored;
  axle_x11_wait(connection, flush_time < deadline ? flush_time : deadline, fd);
  return axle_now() < deadline && axle_device_check(&connection->device, &ignored);
}

void axle_recorder_stop(axle_request_recorder *recorder, axle_x11_connection *connection) {
  if (!recorder->xcb)
    return;
  xcb_record_free_context(connection->xcb, recorder->context);
  axle_x11_sync(connection);
  xcb_disconnect(recorder->xcb);
  *recorder = (axle_request_recorder){0};
}
