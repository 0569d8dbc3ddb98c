/* Writes received messages as the tagged records that axle/dbus.h describes. Each function returns
 * false, and writes nothing, if the record does not fit. */
#ifndef AXLE_DBUS_MESSAGE_ENCODER_H
#define AXLE_DBUS_MESSAGE_ENCODER_H

#include <dbus/dbus.h>

#include "dbus/buffer.h"

bool axle_dbus_encode_reply(axle_buffer *out, uint32_t index, DBusMessage *reply);
bool axle_dbus_encode_signal(axle_buffer *out, DBusMessage *signal);

/* Encodes an error that arose on this side. It may pass the buffer's limit by a few bytes. */
bool axle_dbus_encode_error(axle_buffer *out, uint32_t index, const char *name);

#endif
