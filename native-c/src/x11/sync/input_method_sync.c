/*
 * A key on its way through IBus always keeps some thread awake, because a write to a socket wakes
 * its reader. So once all those threads sleep, the key is back in the application's main loop, and
 * a ping gets in line behind it. IBus itself has no request that waits for another client's keys.
 */
#include "x11/sync/input_method_sync.h"

#include <stdlib.h>
#include <xcb/res.h>

#include "x11/sync/application_sync.h"

#define SHORTEST_PAUSE (AXLE_MILLISECOND / 10)
#define LONGEST_PAUSE (10 * AXLE_MILLISECOND)

enum { ROUNDS_PER_EVENT = 4 };

bool axle_x11_find_input_method(axle_x11_connection *connection, axle_input_method *method) {
  method->window = XCB_NONE;
  return axle_ibus_find(&method->ibus, connection->display);
}

/* Returns 0 if the server does not know. */
static int owner_of(axle_x11_connection *connection, xcb_window_t window) {
  const xcb_query_extension_reply_t *res = xcb_get_extension_data(connection->xcb, &xcb_res_id);
  if (!res || !res->present)
    return 0;
  xcb_res_client_id_spec_t spec = {window, XCB_RES_CLIENT_ID_MASK_LOCAL_CLIENT_PID};
  xcb_res_query_client_ids_reply_t *reply =
      axle_x11_reply(connection, xcb_res_query_client_ids(connection->xcb, 1, &spec).sequence);
  xcb_res_client_id_value_t *id =
      reply && reply->num_ids ? xcb_res_query_client_ids_ids_iterator(reply).data : NULL;
  int pid = id && id->length >= sizeof(uint32_t) ? (int)*xcb_res_client_id_value_value(id) : 0;
  free(reply);
  return pid;
}

static bool await_idle(axle_x11_connection *connection, const axle_threads *threads,
                       int64_t deadline) {
  axle_error ignored;
  for (int64_t pause = SHORTEST_PAUSE; !axle_threads_are_idle(threads);
       pause += pause < LONGEST_PAUSE ? pause / 2 : 0)
    if (axle_now() >= deadline ||
        !axle_device_sleep_until(&connection->device, axle_now() + pause, &ignored))
      return false;
  return true;
}

axle_key_delivery axle_x11_sync_input_method(axle_x11_connection *connection,
                                             axle_input_method *method, axle_app_window window,
                                             size_t key_events, int64_t timeout) {
  if (method->window != window.id) {
    method->window = window.id;
    method->bus_threads.count = 0;
    axle_threads_add_bus(&method->bus_threads, owner_of(connection, window.id));
  }
  const axle_threads *witnesses =
      window.quirks.pong_wakes_others ? &method->ibus.daemon : &method->ibus.all;
  /*
   * XIM hands over the next event only when the last is back, so rounds go on until IBus has had
   * nothing to do in one. More rounds than that takes would only be other programs' traffic.
   */
  uint64_t last_runs = 0;
  for (size_t round = 0; round < ROUNDS_PER_EVENT * (key_events + 1); round++) {
    int64_t deadline = axle_now() + timeout;
    if (!await_idle(connection, &method->bus_threads, deadline))
      return AXLE_KEYS_IN_APPLICATION;
    if (!await_idle(connection, &method->ibus.all, deadline))
      return AXLE_KEYS_IN_INPUT_METHOD;
    uint64_t runs = axle_threads_activity(witnesses).runs;
    if (!await_idle(connection, &method->bus_threads, deadline) ||
        !axle_x11_sync_application(connection, window, timeout))
      return AXLE_KEYS_IN_APPLICATION;
    axle_activity after = axle_threads_activity(witnesses);
    if (round > 0 && after.asleep && after.runs == last_runs)
      break;
    last_runs = runs;
  }
  return AXLE_KEYS_TAKEN;
}
