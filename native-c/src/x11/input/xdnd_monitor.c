/* Follows drag and drop by recording the XDND messages that applications send to each other. */
#include "x11/input/xdnd_monitor.h"

#include "x11/input/x11_device.h"
#include "x11/sync/window_lookup.h"

typedef struct status_update {
  const xcb_atom_t *atoms;
  axle_dnd_status *status;
} status_update;

static void apply_message(const xcb_atom_t *atoms, const xcb_client_message_event_t *message,
                          axle_dnd_status *status) {
  if ((message->response_type & 0x7f) != XCB_CLIENT_MESSAGE)
    return;
  if (message->type == atoms[AXLE_XDND_POSITION] || message->type == atoms[AXLE_XDND_DROP]) {
    status->carries_data = status->answer_due = true;
  } else if (message->type == atoms[AXLE_XDND_FINISHED]) {
    status->answer_due = false;
  } else if (message->type == atoms[AXLE_XDND_STATUS]) {
    status->answer_due = false;
    status->target_answers = true;
    status->accepted = message->data.data32[1] & 1;
  }
}

static void apply_request(const void *request, size_t length, void *data) {
  const status_update *update = data;
  const xcb_set_selection_owner_request_t *claim = request;
  const xcb_send_event_request_t *send = request;
  if (claim->major_opcode == XCB_SET_SELECTION_OWNER && length >= sizeof *claim) {
    update->status->carries_data |=
        claim->owner && claim->selection == update->atoms[AXLE_XDND_SELECTION];
  } else if (send->major_opcode == XCB_SEND_EVENT && length >= sizeof *send) {
    apply_message(update->atoms, (const void *)send->event, update->status);
  }
}

static axle_quirks content_quirks(axle_device *device, axle_app_window source) {
  return axle_x11_content_quirks(axle_x11_connection_of(device), source);
}

static bool contains(axle_device *device, axle_app_window source, axle_point point) {
  return axle_x11_window_contains(axle_x11_connection_of(device), source.id, point);
}

static void start(axle_device *device) {
  const xcb_record_range_t requests[] = {
      {.core_requests = {XCB_SET_SELECTION_OWNER, XCB_SET_SELECTION_OWNER}},
      {.core_requests = {XCB_SEND_EVENT, XCB_SEND_EVENT}}};
  axle_x11_device *mouse = axle_x11_device_of(device);
  axle_recorder_start(&mouse->dnd_recorder, &mouse->connection, XCB_RECORD_CS_ALL_CLIENTS, requests,
                      2);
}

static void read_messages(axle_device *device, axle_dnd_status *status) {
  axle_x11_device *mouse = axle_x11_device_of(device);
  status_update update = {mouse->connection.atoms, status};
  axle_recorder_read(&mouse->dnd_recorder, apply_request, &update);
}

static bool await_messages(axle_device *device, int64_t deadline) {
  axle_x11_device *mouse = axle_x11_device_of(device);
  return axle_recorder_wait(&mouse->dnd_recorder, &mouse->connection, deadline);
}

static void stop(axle_device *device) {
  axle_x11_device *mouse = axle_x11_device_of(device);
  axle_recorder_stop(&mouse->dnd_recorder, &mouse->connection);
}

const axle_dnd_ops AXLE_XDND_MONITOR = {.content_quirks = content_quirks,
                                        .contains = contains,
                                        .start = start,
                                        .read = read_messages,
                                        .wait = await_messages,
                                        .stop = stop};
