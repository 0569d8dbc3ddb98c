/* Sends a batch of D-Bus calls with many in flight, and collects the replies and signals. */
#include "axle/dbus.h"

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "dbus/buffer.h"
#include "dbus/message_encoder.h"
#include "dbus/request_decoder.h"
#include "dbus/transport.h"

/* Well under what a bus accepts, so that no request costs us the connection. */
enum { MAX_REQUEST_BYTES = 16 * 1024 * 1024 };

typedef struct {
  uint8_t *requests;
  size_t next_offset;
  bool *is_answered;
  uint32_t count;
  uint32_t sent;
  uint32_t answered;
  /* Request i has serial first_serial + i, so late replies to earlier batches match nothing. */
  uint32_t first_serial;
  bool wants_descriptor;
} call_batch;

struct axle_dbus {
  axle_transport transport;
  call_batch batch;
  axle_buffer replies;
  axle_buffer signals;
  int dropped_signals;
  /* The pipe of a held batch, or -1. The writing end is closed once it has been passed on. */
  int hold[2];
  /* From a reply of this batch, or -1. */
  int descriptor;
  bool accepts_calls;
};

axle_dbus *axle_dbus_open(const char *address, axle_error *error) {
  axle_dbus *bus = calloc(1, sizeof *bus);
  if (!bus) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while opening a D-Bus connection");
    return NULL;
  }
  bus->hold[0] = bus->hold[1] = bus->descriptor = -1;
  bus->batch.first_serial = 1;
  bus->replies.limit = AXLE_DBUS_MAX_REPLY_BYTES;
  bus->signals.limit = AXLE_DBUS_MAX_SIGNAL_BYTES;
  if (axle_transport_open(&bus->transport, address, error))
    return bus;
  axle_dbus_free(bus);
  return NULL;
}

static void free_batch(call_batch *batch) {
  free(batch->requests);
  free(batch->is_answered);
}

static void close_end(int *end) {
  if (*end >= 0)
    close(*end);
  *end = -1;
}

void axle_dbus_free(axle_dbus *bus) {
  if (!bus)
    return;
  axle_transport_close(&bus->transport);
  close_end(&bus->hold[0]);
  close_end(&bus->hold[1]);
  close_end(&bus->descriptor);
  free_batch(&bus->batch);
  free(bus->replies.bytes);
  free(bus->signals.bytes);
  free(bus);
}

static uint32_t size_at(const uint8_t *record) {
  uint32_t size;
  memcpy(&size, record, sizeof size);
  return size;
}

static bool count_requests(const uint8_t *requests, size_t size, uint32_t *count) {
  *count = 0;
  for (size_t at = 0; at < size; ++*count) {
    if (size - at < sizeof(uint32_t) || size_at(requests + at) > size - at - sizeof(uint32_t))
      return false;
    at += sizeof(uint32_t) + size_at(requests + at);
  }
  return size <= INT32_MAX;
}

bool axle_dbus_begin(axle_dbus *bus, const uint8_t *requests, size_t size, axle_error *error) {
  call_batch next = {.first_serial = bus->batch.first_serial + bus->batch.count};
  if (!count_requests(requests, size, &next.count)) {
    axle_fail(error, AXLE_ERROR_ARGUMENT, "The batch of D-Bus requests is cut short");
    return false;
  }
  if (next.first_serial > INT32_MAX)
    next.first_serial = 1;
  next.requests = malloc(size + 1);
  next.is_answered = calloc((size_t)next.count + 1, sizeof(bool));
  if (!next.requests || !next.is_answered) {
    free_batch(&next);
    axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory for %zu bytes of D-Bus requests", size);
    return false;
  }
  if (size > 0)
    memcpy(next.requests, requests, size);
  free_batch(&bus->batch);
  bus->batch = next;
  axle_buffer_clear(&bus->replies);
  close_end(&bus->descriptor);
  return true;
}

bool axle_dbus_begin_for_descriptor(axle_dbus *bus, const uint8_t *requests, size_t size,
                                    axle_error *error) {
  if (!axle_dbus_begin(bus, requests, size, error))
    return false;
  bus->batch.wants_descriptor = true;
  return true;
}

int axle_dbus_take_descriptor(axle_dbus *bus) {
  int descriptor = bus->descriptor;
  bus->descriptor = -1;
  return descriptor;
}

void axle_dbus_accept_calls(axle_dbus *bus) {
  bus->accepts_calls = true;
}

static void mark_answered(call_batch *batch, uint32_t index) {
  batch->is_answered[index] = true;
  batch->answered++;
}

static void refuse(axle_dbus *bus, uint32_t index, const char *error_name) {
  axle_dbus_encode_error(&bus->replies, index, error_name);
  mark_answered(&bus->batch, index);
}

/* Where descriptors cannot be passed, the request goes without, and so is never held. */
static void attach_hold(axle_dbus *bus, DBusMessage *message) {
  DBusConnection *connection = bus->transport.connection;
  int own_socket;
  if (dbus_connection_can_send_type(connection, DBUS_TYPE_UNIX_FD) &&
      dbus_connection_get_unix_fd(connection, &own_socket))
    dbus_message_append_args(message, DBUS_TYPE_UNIX_FD, &own_socket, DBUS_TYPE_UNIX_FD,
                             &bus->hold[1], DBUS_TYPE_INVALID);
}

static void send_next(axle_dbus *bus) {
  call_batch *batch = &bus->batch;
  uint32_t index = batch->sent++;
  uint32_t size = size_at(batch->requests + batch->next_offset);
  const uint8_t *request = batch->requests + batch->next_offset + sizeof size;
  batch->next_offset += sizeof size + size;
  if (size > MAX_REQUEST_BYTES) {
    refuse(bus, index, DBUS_ERROR_LIMITS_EXCEEDED);
    return;
  }
  DBusMessage *message = axle_dbus_decode_request(request, size);
  if (message && bus->hold[1] >= 0)
    attach_hold(bus, message);
  if (!message) {
    refuse(bus, index, DBUS_ERROR_INVALID_ARGS);
    return;
  }
  dbus_message_set_serial(message, batch->first_serial + index);
  if (!dbus_connection_send(bus->transport.connection, message, NULL))
    refuse(bus, index, DBUS_ERROR_NO_MEMORY);
  dbus_message_unref(message);
}

bool axle_dbus_begin_held(axle_dbus *bus, const uint8_t *requests, size_t size, axle_error *error) {
  if (!axle_dbus_begin(bus, requests, size, error))
    return false;
  close_end(&bus->hold[0]);
  if (pipe2(bus->hold, O_CLOEXEC) != 0)
    return axle_fail(error, AXLE_ERROR_SYSTEM, "No file descriptor is left for a D-Bus call");
  while (bus->batch.sent < bus->batch.count)
    send_next(bus);
  close_end(&bus->hold[1]);
  return true;
}

bool axle_dbus_is_held(axle_dbus *bus) {
  struct pollfd end = {.fd = bus->hold[0], .events = POLLIN};
  if (end.fd >= 0 && poll(&end, 1, 0) > 0)
    close_end(&bus->hold[0]);
  return bus->hold[0] >= 0;
}

/* libdbus gives a duplicate, and closes its own with the message. */
static void keep_descriptor(axle_dbus *bus, DBusMessage *reply) {
  DBusMessageIter in;
  if (bus->descriptor < 0 && dbus_message_iter_init(reply, &in) &&
      dbus_message_iter_get_arg_type(&in) == DBUS_TYPE_UNIX_FD)
    dbus_message_iter_get_basic(&in, &bus->descriptor);
}

static void accept_reply(axle_dbus *bus, DBusMessage *reply) {
  uint32_t index = dbus_message_get_reply_serial(reply) - bus->batch.first_serial;
  if (index >= bus->batch.sent || bus->batch.is_answered[index])
    return;
  if (bus->batch.wants_descriptor)
    keep_descriptor(bus, reply);
  if (axle_dbus_encode_reply(&bus->replies, index, reply))
    mark_answered(&bus->batch, index);
  else
    refuse(bus, index, DBUS_ERROR_LIMITS_EXCEEDED);
}

static void accept_signal(axle_dbus *bus, DBusMessage *signal) {
  if (dbus_message_has_interface(signal, DBUS_INTERFACE_LOCAL))
    return;
  if (!axle_dbus_encode_signal(&bus->signals, signal) && bus->dropped_signals < INT32_MAX)
    bus->dropped_signals++;
}

static void accept_received(axle_dbus *bus) {
  DBusMessage *message;
  while ((message = dbus_connection_pop_message(bus->transport.connection))) {
    int type = dbus_message_get_type(message);
    if (type == DBUS_MESSAGE_TYPE_SIGNAL ||
        (type == DBUS_MESSAGE_TYPE_METHOD_CALL && bus->accepts_calls))
      accept_signal(bus, message);
    else if (type == DBUS_MESSAGE_TYPE_METHOD_RETURN || type == DBUS_MESSAGE_TYPE_ERROR)
      accept_reply(bus, message);
    dbus_message_unref(message);
  }
}

/* One round of input and output. Returns false when the wait is over. */
static bool exchange(axle_dbus *bus, int64_t deadline) {
  int64_t left = deadline - axle_now_ms();
  bool active = axle_transport_poll(&bus->transport, left > 0 ? (int)left : 0);
  accept_received(bus);
  return active && left >= 0;
}

static bool is_connected(const axle_dbus *bus) {
  return dbus_connection_get_is_connected(bus->transport.connection);
}

int axle_dbus_await_replies(axle_dbus *bus, int wanted, int wait_ms) {
  call_batch *batch = &bus->batch;
  int64_t deadline = axle_now_ms() + wait_ms;
  uint32_t goal = wanted >= 0 && (uint32_t)wanted < batch->count ? (uint32_t)wanted : batch->count;
  do {
    while (batch->sent < batch->count && batch->sent - batch->answered < AXLE_DBUS_IN_FLIGHT)
      send_next(bus);
    if (batch->answered >= goal)
      break;
    if (!is_connected(bus))
      return -1;
    if (batch->sent - batch->answered >= AXLE_DBUS_IN_FLIGHT / 2)
      axle_transport_pause(&bus->transport);
  } while (exchange(bus, deadline));
  return (int)batch->answered;
}

int axle_dbus_await_signals(axle_dbus *bus, int wait_ms) {
  int64_t deadline = axle_now_ms() + wait_ms;
  while (bus->signals.size == 0) {
    if (!is_connected(bus))
      return -1;
    if (!exchange(bus, deadline))
      break;
  }
  return (int)bus->signals.size;
}

bool axle_dbus_reply(axle_dbus *bus, const char *caller, uint32_t serial, const char *text,
                     axle_error *error) {
  if (serial == 0 || !dbus_validate_bus_name(caller, NULL) || !dbus_validate_utf8(text, NULL) ||
      strlen(text) > MAX_REQUEST_BYTES)
    return axle_fail(error, AXLE_ERROR_ARGUMENT, "The reply is not valid D-Bus");
  DBusMessage *reply = dbus_message_new(DBUS_MESSAGE_TYPE_METHOD_RETURN);
  bool sent = false;
  if (reply) {
    /* No request has this serial, so the bus's complaint about a late reply answers none. */
    dbus_message_set_serial(reply, UINT32_MAX);
    dbus_message_set_no_reply(reply, TRUE);
    sent = dbus_message_set_destination(reply, caller) &&
           dbus_message_set_reply_serial(reply, serial) &&
           dbus_message_append_args(reply, DBUS_TYPE_STRING, &text, DBUS_TYPE_INVALID) &&
           dbus_connection_send(bus->transport.connection, reply, NULL);
    dbus_message_unref(reply);
  }
  return sent || axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory for a D-Bus reply");
}

void axle_dbus_wake(axle_dbus *bus) {
  axle_transport_wake(&bus->transport);
}

size_t axle_dbus_replies_size(const axle_dbus *bus) {
  return bus->replies.size;
}

size_t axle_dbus_take_replies(axle_dbus *bus, uint8_t *out, size_t capacity) {
  return axle_buffer_take(&bus->replies, out, capacity);
}

size_t axle_dbus_take_signals(axle_dbus *bus, uint8_t *out, size_t capacity) {
  return axle_buffer_take(&bus->signals, out, capacity);
}

int axle_dbus_take_dropped_signals(axle_dbus *bus) {
  int dropped = bus->dropped_signals;
  bus->dropped_signals = 0;
  return dropped;
}
