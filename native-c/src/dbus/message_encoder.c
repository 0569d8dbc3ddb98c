/* Encodes D-Bus replies and signals as tagged values for the caller. */
#include "dbus/message_encoder.h"

#include <string.h>

static void put_byte(axle_buffer *out, uint8_t byte) {
  axle_buffer_append(out, &byte, 1);
}

static void put_text(axle_buffer *out, const char *text) {
  uint32_t length = text ? (uint32_t)strlen(text) : 0;
  put_byte(out, 's');
  axle_buffer_append(out, &length, sizeof length);
  axle_buffer_append(out, text, length);
}

static void put_word(axle_buffer *out, uint32_t word) {
  put_byte(out, 'i');
  axle_buffer_append(out, &word, sizeof word);
}

static void put_basic(axle_buffer *out, DBusMessageIter *in, int type) {
  DBusBasicValue value;
  dbus_message_iter_get_basic(in, &value);
  switch (type) {
  case DBUS_TYPE_BOOLEAN:
    put_byte(out, 'b');
    put_byte(out, value.bool_val != 0);
    break;
  case DBUS_TYPE_BYTE:
    put_word(out, value.byt);
    break;
  case DBUS_TYPE_INT16:
    put_word(out, (uint32_t)value.i16);
    break;
  case DBUS_TYPE_UINT16:
    put_word(out, value.u16);
    break;
  case DBUS_TYPE_INT32:
  case DBUS_TYPE_UINT32:
    put_word(out, value.u32);
    break;
  case DBUS_TYPE_INT64:
  case DBUS_TYPE_UINT64:
  case DBUS_TYPE_DOUBLE:
    put_byte(out, type == DBUS_TYPE_DOUBLE ? 'd' : 'x');
    axle_buffer_append(out, value.bytes, sizeof value.bytes);
    break;
  default:
    put_text(out, value.str);
  }
}

/* libdbus has already refused messages that nest deeper than D-Bus allows. */
static void put_values(axle_buffer *out, DBusMessageIter *in) {
  int type;
  while (!out->overflowed && (type = dbus_message_iter_get_arg_type(in)) != DBUS_TYPE_INVALID) {
    if (type == DBUS_TYPE_UNIX_FD) {
      put_word(out, UINT32_MAX); /* Reading a descriptor would duplicate it. */
    } else if (dbus_type_is_basic(type)) {
      put_basic(out, in, type);
    } else {
      DBusMessageIter inner;
      dbus_message_iter_recurse(in, &inner);
      if (type != DBUS_TYPE_VARIANT)
        put_byte(out, '[');
      put_values(out, &inner);
      if (type != DBUS_TYPE_VARIANT)
        put_byte(out, ']');
    }
    dbus_message_iter_next(in);
  }
}

static void put_body(axle_buffer *out, DBusMessage *message) {
  DBusMessageIter in;
  if (dbus_message_iter_init(message, &in))
    put_values(out, &in);
}

static size_t begin_reply(axle_buffer *out, uint32_t index, const char *error_name) {
  size_t start = axle_buffer_begin_record(out);
  axle_buffer_append(out, &index, sizeof index);
  put_byte(out, error_name != NULL);
  if (error_name)
    put_text(out, error_name);
  return start;
}

bool axle_dbus_encode_reply(axle_buffer *out, uint32_t index, DBusMessage *reply) {
  bool failed = dbus_message_get_type(reply) == DBUS_MESSAGE_TYPE_ERROR;
  size_t start = begin_reply(out, index, failed ? dbus_message_get_error_name(reply) : NULL);
  put_body(out, reply);
  return axle_buffer_end_record(out, start);
}

bool axle_dbus_encode_error(axle_buffer *out, uint32_t index, const char *name) {
  size_t limit = out->limit;
  out->limit = SIZE_MAX / 2;
  bool written = axle_buffer_end_record(out, begin_reply(out, index, name));
  out->limit = limit;
  return written;
}

bool axle_dbus_encode_signal(axle_buffer *out, DBusMessage *signal) {
  size_t start = axle_buffer_begin_record(out);
  if (dbus_message_get_type(signal) == DBUS_MESSAGE_TYPE_METHOD_CALL)
    put_word(out, dbus_message_get_serial(signal));
  put_text(out, dbus_message_get_sender(signal));
  put_text(out, dbus_message_get_path(signal));
  put_text(out, dbus_message_get_interface(signal));
  put_text(out, dbus_message_get_member(signal));
  put_body(out, signal);
  return axle_buffer_end_record(out, start);
}
