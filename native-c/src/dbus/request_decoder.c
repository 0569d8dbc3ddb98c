/* Checks one of the caller's encoded requests, and builds a D-Bus message from it. */
#include "dbus/request_decoder.h"

#include <stdbool.h>
#include <string.h>

/* Variants can nest without end; the bus drops a connection that nests too deeply. */
enum { MAX_DEPTH = 16 };

typedef struct {
  const uint8_t *next;
  size_t left;
} cursor;

static bool read_bytes(cursor *in, void *out, size_t size) {
  if (in->left < size)
    return false;
  memcpy(out, in->next, size);
  in->next += size;
  in->left -= size;
  return true;
}

static const char *read_text(cursor *in) {
  uint32_t length;
  if (!read_bytes(in, &length, sizeof length) || in->left <= length)
    return NULL;
  const char *text = (const char *)in->next;
  if (memchr(text, 0, (size_t)length + 1) != text + length)
    return NULL;
  in->next += length + 1;
  in->left -= length + 1;
  return text;
}

static bool append_value(cursor *in, DBusSignatureIter *type, DBusMessageIter *out, int depth);

static bool append_sequence(cursor *in, DBusSignatureIter *types, DBusMessageIter *out, int depth) {
  do {
    if (!append_value(in, types, out, depth))
      return false;
  } while (dbus_signature_iter_next(types));
  return true;
}

static bool close_container(DBusMessageIter *out, DBusMessageIter *inner, bool filled) {
  if (filled)
    return dbus_message_iter_close_container(out, inner);
  dbus_message_iter_abandon_container(out, inner);
  return false;
}

static bool append_array(cursor *in, DBusSignatureIter *type, DBusMessageIter *out, int depth) {
  uint32_t count;
  if (!read_bytes(in, &count, sizeof count))
    return false;
  DBusSignatureIter item;
  dbus_signature_iter_recurse(type, &item);
  char *signature = dbus_signature_iter_get_signature(&item);
  DBusMessageIter inner;
  bool ok = signature && dbus_message_iter_open_container(out, DBUS_TYPE_ARRAY, signature, &inner);
  dbus_free(signature);
  if (!ok)
    return false;
  for (uint32_t i = 0; ok && i < count; i++)
    ok = append_value(in, &item, &inner, depth);
  return close_container(out, &inner, ok);
}

static bool append_variant(cursor *in, DBusMessageIter *out, int depth) {
  const char *signature = read_text(in);
  DBusMessageIter inner;
  if (!signature || !dbus_signature_validate_single(signature, NULL) ||
      !dbus_message_iter_open_container(out, DBUS_TYPE_VARIANT, signature, &inner))
    return false;
  DBusSignatureIter type;
  dbus_signature_iter_init(&type, signature);
  return close_container(out, &inner, append_value(in, &type, &inner, depth));
}

static bool append_fields(cursor *in, DBusSignatureIter *type, DBusMessageIter *out, int depth) {
  DBusMessageIter inner;
  int code = dbus_signature_iter_get_current_type(type);
  if (!dbus_message_iter_open_container(out, code, NULL, &inner))
    return false;
  DBusSignatureIter fields;
  dbus_signature_iter_recurse(type, &fields);
  return close_container(out, &inner, append_sequence(in, &fields, &inner, depth));
}

static bool append_value(cursor *in, DBusSignatureIter *type, DBusMessageIter *out, int depth) {
  if (depth > MAX_DEPTH)
    return false;
  int code = dbus_signature_iter_get_current_type(type);
  uint32_t word;
  double real;
  const char *text;
  switch (code) {
  case DBUS_TYPE_BOOLEAN:
    return read_bytes(in, &word, sizeof word) && word <= 1 &&
           dbus_message_iter_append_basic(out, code, &word);
  case DBUS_TYPE_INT32:
  case DBUS_TYPE_UINT32:
    return read_bytes(in, &word, sizeof word) && dbus_message_iter_append_basic(out, code, &word);
  case DBUS_TYPE_DOUBLE:
    return read_bytes(in, &real, sizeof real) && dbus_message_iter_append_basic(out, code, &real);
  case DBUS_TYPE_STRING:
    text = read_text(in);
    return text && dbus_validate_utf8(text, NULL) &&
           dbus_message_iter_append_basic(out, code, &text);
  case DBUS_TYPE_OBJECT_PATH:
    text = read_text(in);
    return text && dbus_validate_path(text, NULL) &&
           dbus_message_iter_append_basic(out, code, &text);
  case DBUS_TYPE_ARRAY:
    return append_array(in, type, out, depth + 1);
  case DBUS_TYPE_VARIANT:
    return append_variant(in, out, depth + 1);
  case DBUS_TYPE_STRUCT:
  case DBUS_TYPE_DICT_ENTRY:
    return append_fields(in, type, out, depth + 1);
  default:
    return false;
  }
}

static bool append_arguments(cursor *in, const char *signature, DBusMessage *message) {
  if (!*signature)
    return true;
  DBusSignatureIter types;
  DBusMessageIter out;
  dbus_signature_iter_init(&types, signature);
  dbus_message_iter_init_append(message, &out);
  return append_sequence(in, &types, &out, 0);
}

/* The other end hangs up on a message to the reserved local path or interface. */
static bool is_reserved(const char *path, const char *interface) {
  return strncmp(path, DBUS_PATH_LOCAL, strlen(DBUS_PATH_LOCAL)) == 0 ||
         strncmp(interface, DBUS_INTERFACE_LOCAL, strlen(DBUS_INTERFACE_LOCAL)) == 0;
}

DBusMessage *axle_dbus_decode_request(const uint8_t *request, size_t size) {
  cursor in = {request, size};
  const char *destination = read_text(&in);
  const char *path = read_text(&in);
  const char *interface = read_text(&in);
  const char *member = read_text(&in);
  const char *signature = read_text(&in);
  if (!destination || !path || !interface || !member || !signature)
    return NULL;
  if ((*destination && !dbus_validate_bus_name(destination, NULL)) ||
      !dbus_validate_path(path, NULL) || !dbus_validate_interface(interface, NULL) ||
      !dbus_validate_member(member, NULL) || !dbus_signature_validate(signature, NULL) ||
      is_reserved(path, interface))
    return NULL;
  DBusMessage *message =
      dbus_message_new_method_call(*destination ? destination : NULL, path, interface, member);
  if (!message)
    return NULL;
  if (append_arguments(&in, signature, message) && in.left == 0)
    return message;
  dbus_message_unref(message);
  return NULL;
}
