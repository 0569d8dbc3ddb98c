#include "input/watch.h"

#include <stdlib.h>
#include <xcb/xcbext.h>

#include "display/connection.h"

enum { FROM_CLIENT = 1, START_OF_DATA = 4 };

#define START_TIMEOUT (10 * AXLE_SECOND)
#define FLUSH_INTERVAL (10 * AXLE_MILLISECOND)

bool axle_watch_start(axle_watch *watch, axle_link *link, uint32_t client,
                      const xcb_record_range_t *ranges, uint32_t range_count) {
  const xcb_query_extension_reply_t *record = xcb_get_extension_data(link->x, &xcb_record_id);
  *watch = (axle_watch){0};
  if (!record || !record->present || link->stalled)
    return false;
  /* A connection that receives a recording can do nothing else. */
  int screen;
  axle_error ignored;
  if (!(watch->x = axle_display_connect(link->display, link->authority_file, &screen, &ignored)))
    return false;
  watch->context = xcb_generate_id(watch->x);
  xcb_record_create_context(watch->x, watch->context, 0, 1, range_count, &client, ranges);
  watch->sequence = xcb_record_enable_context(watch->x, watch->context).sequence;
  xcb_flush(watch->x);
  int64_t deadline = axle_now() + START_TIMEOUT;
  while (watch->sequence && !watch->started && axle_watch_idle(watch, link, deadline))
    axle_watch_read(watch, NULL, NULL);
  if (!watch->started)
    axle_watch_stop(watch, link);
  return watch->started;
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

void axle_watch_read(axle_watch *watch, axle_request_visitor *visit, void *data) {
  void *received = NULL;
  xcb_generic_error_t *failure = NULL;
  while (watch->sequence && xcb_poll_for_reply(watch->x, watch->sequence, &received, &failure)) {
    xcb_record_enable_context_reply_t *reply = received;
    if (!reply)
      watch->sequence = 0;
    else if (reply->category == START_OF_DATA)
      watch->started = true;
    else if (reply->category == FROM_CLIENT && !reply->client_swapped && visit)
      visit_requests(reply, visit, data);
    free(reply);
    free(failure);
  }
}

bool axle_watch_idle(axle_watch *watch, axle_link *link, int64_t deadline) {

  int fd = watch->sequence ? xcb_get_file_descriptor(watch->x) : -1;
  /* The server holds a recording back until it has something to send to any client. */
  axle_link_sync(link);
  int64_t flush_time = axle_now() + FLUSH_INTERVAL;
  axle_error ignored;
  axle_link_idle(link, flush_time < deadline ? flush_time : deadline, fd);
  return axle_now() < deadline && axle_link_check(link, &ignored);
}

void axle_watch_stop(axle_watch *watch, axle_link *link) {
  if (!watch->x)
    return;
  xcb_record_free_context(link->x, watch->context);
  axle_link_sync(link);
  xcb_disconnect(watch->x);
  *watch = (axle_watch){0};
}
