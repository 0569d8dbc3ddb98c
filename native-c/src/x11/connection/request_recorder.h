/* Records chosen requests of other clients. It never records input. */
#ifndef AXLE_X11_CONNECTION_REQUEST_RECORDER_H
#define AXLE_X11_CONNECTION_REQUEST_RECORDER_H

#include <xcb/record.h>

#include "x11/connection/input_connection.h"

typedef struct axle_request_recorder {
  xcb_connection_t *xcb; /* NULL when not recording */
  xcb_record_context_t context;
  unsigned sequence;
  bool started;
} axle_request_recorder;

/* Gets one request, whose `length` is in bytes. */
typedef void axle_request_visitor(const void *request, size_t length, void *data);

/* `client` is any of its resources, or XCB_RECORD_CS_ALL_CLIENTS. False if the server cannot. */
bool axle_recorder_start(axle_request_recorder *recorder, axle_x11_connection *connection,
                         uint32_t client, const xcb_record_range_t *ranges, uint32_t range_count);

/* Visits the requests seen so far. */
void axle_recorder_read(axle_request_recorder *recorder, axle_request_visitor *visit, void *data);

/* Works like axle_x11_wait, and also returns when there may be requests to read. */
bool axle_recorder_wait(axle_request_recorder *recorder, axle_x11_connection *connection,
                        int64_t deadline);

void axle_recorder_stop(axle_request_recorder *recorder, axle_x11_connection *connection);

#endif
