/*
 * The clipboard of a Wayland compositor that offers the data-control protocol. One thread at a time
 * may use an axle_data_control. A list of types has a NUL after each. Times are in nanoseconds.
 */
#ifndef AXLE_DATA_CONTROL_H
#define AXLE_DATA_CONTROL_H

#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { AXLE_DATA_CONTROL_TYPES_SIZE = 65536 };

typedef struct axle_data_control axle_data_control;

/* Notes what is on the clipboard now. Returns NULL on failure. */
axle_data_control *axle_data_control_open(const char *socket, int64_t timeout, axle_error *error);

/* What it offers leaves the clipboard. */
void axle_data_control_close(axle_data_control *control);

/* Writes the clipboard's types into AXLE_DATA_CONTROL_TYPES_SIZE bytes. Returns their size. */
int axle_data_control_types(const axle_data_control *control, char *types);

/* Asks the clipboard's owner for one type. Returns the pipe to read it from, or -1. */
int axle_data_control_receive(axle_data_control *control, const char *type, int64_t timeout,
                              axle_error *error);

/* Becomes the clipboard's owner, at most once. With no types it empties the clipboard. */
bool axle_data_control_offer(axle_data_control *control, const char *types, int size,
                             int64_t timeout, axle_error *error);

/*
 * Waits until a program asks for what is offered. Returns the pipe to write to, and sets `index` to
 * the type's place in the list. Returns -1 once the offer has been replaced, the compositor has
 * gone, or axle_data_control_stop was called.
 */
int axle_data_control_await_request(axle_data_control *control, int *index);

/* Any thread may call this one. */
void axle_data_control_stop(axle_data_control *control);

#ifdef __cplusplus
}
#endif

#endif
