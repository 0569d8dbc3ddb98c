/* Turns an encoded request into a message. */
#ifndef AXLE_DBUS_REQUEST_DECODER_H
#define AXLE_DBUS_REQUEST_DECODER_H

#include <dbus/dbus.h>
#include <stddef.h>
#include <stdint.h>

/* Returns NULL if the request is not valid. libdbus aborts the process when it is handed a bad
 * name, path, signature or string, so each is checked here first. */
DBusMessage *axle_dbus_decode_request(const uint8_t *request, size_t size);

#endif
