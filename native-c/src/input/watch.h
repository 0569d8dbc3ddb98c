/* Sees chosen requests of other clients, through the RECORD extension. It never records input. */
#ifndef AXLE_INPUT_WATCH_H
#define AXLE_INPUT_WATCH_H

#include <xcb/record.h>

#include "input/link.h"

typedef struct axle_watch {
  xcb_connection_t *x; /* NULL when not watching */
  xcb_record_context_t context;
  unsigned sequence;
  bool started;
} axle_watch;

/* Gets one request, whose `length` is in bytes. */
typedef void axle_request_visitor(const void *request, size_t length, void *data);

/* `client` is any of its resources, or XCB_RECORD_CS_ALL_CLIENTS. False if the server cannot. */
bool axle_watch_start(axle_watch *watch, axle_link *link, uint32_t client,
                      const xcb_record_range_t *ranges, uint32_t range_count);

/* Visits the requests seen so far. */
void axle_watch_read(axle_watch *watch, axle_request_visitor *visit, void *data);

/* As axle_link_idle, but wakes for requests too. */
bool axle_watch_idle(axle_watch *watch, axle_link *link, int64_t deadline);

void axle_watch_stop(axle_watch *watch, axle_link *link);

#endif
