/* Writes received messages as the tagged records that axle/dbus.h describes. Each function returns
 * false, and writes nothing, if the record does not fit. */
#ifndef AXLE_DBUS_RECORD_H
#define AXLE_DBUS_RECORD_H

#include <dbus/dbus.h>

#include "buffer.h"

bool axle_dbus_record_reply(axle_buffer *out, uint32_t index, DBusMessage *reply);
bool axle_dbus_record_signal(axle_buffer *out, DBusMessage *signal);

/* Records an error that arose on this side. It may pass the buffer's limit, by its own few bytes.
 */
bool axle_dbus_record_error(axle_buffer *out, uint32_t index, const char *name);

#endif
