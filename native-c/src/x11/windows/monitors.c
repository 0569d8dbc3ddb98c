/* Lists the monitors. It is RandR's only request here, too little to make users install a library.
 */
#include <stdlib.h>
#include <string.h>
#include <xcb/xcbext.h>

#include "x11/connection/batch_connection.h"

enum { GET_MONITORS = 42 };

typedef struct monitors_request {
  uint8_t major_opcode, minor_opcode;
  uint16_t length;
  xcb_window_t window;
  uint8_t only_active, pad[3];
} monitors_request;

typedef struct monitors_reply {
  xcb_generic_reply_t header;
  uint32_t timestamp, monitors, outputs, pad[3];
} monitors_reply;

/* Each is followed by a word for each of its outputs. */
typedef struct monitor_record {
  xcb_atom_t name;
  uint8_t primary, automatic;
  uint16_t outputs;
  int16_t x, y;
  uint16_t width, height;
  uint32_t millimetres[2];
} monitor_record;

static unsigned ask_monitors(axle_windows *windows) {
  monitors_request request = {
      .minor_opcode = GET_MONITORS, .window = windows->screen->root, .only_active = true};
  xcb_protocol_request_t kind = {.count = 1, .opcode = windows->randr_opcode};
  /* XCB needs two free parts in front of the request's own. */
  struct iovec parts[3] = {[2] = {&request, sizeof request}};
  return xcb_send_request(windows->connection, XCB_REQUEST_CHECKED, parts + 2, &kind);
}

static int read_monitors(const monitors_reply *reply, axle_rect *list, int capacity) {
  const char *records = (const char *)(reply + 1);
  size_t size = (size_t)reply->header.length * 4, at = 0;
  int count = 0;
  while (count < capacity && at + sizeof(monitor_record) <= size) {
    monitor_record monitor;
    memcpy(&monitor, records + at, sizeof monitor);
    list[count++] = (axle_rect){monitor.x, monitor.y, monitor.width, monitor.height};
    at += sizeof monitor + (size_t)monitor.outputs * 4;
  }
  return count;
}

int axle_windows_monitors(axle_windows *windows, axle_rect *list, int capacity, axle_error *error) {
  if (!windows->randr_opcode) {
    return 0;
  }
  unsigned asked = ask_monitors(windows);
  bool answered = axle_windows_sync(windows, error);
  /* A server with RandR before 1.5 answers with an error. */
  monitors_reply *reply = axle_windows_take_reply(windows, asked);
  int count = reply ? read_monitors(reply, list, capacity) : 0;
  free(reply);
  return answered ? count : -1;
}
