/* Changes single keys of the server's keymap through XKB. */
#include "x11/input/spare_keycodes.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/xkb.h>

enum { TWO_LEVEL_TYPE = 1, XTEST_KEYBOARD = 5 };

typedef struct stored_key {
  uint32_t code;
  xkb_keysym_t symbols[AXLE_SPARE_LEVELS];
} stored_key;

static xcb_xkb_get_map_reply_t *get_map(axle_x11_connection *connection, uint16_t device,
                                        uint16_t parts) {
  return axle_x11_reply(connection, xcb_xkb_get_map(connection->xcb, device, parts, 0, 0, 0, 0, 0,
                                                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
                                        .sequence);
}

/* Whether Shift, Level3 and both lead to levels 2, 3 and 4, whatever else is held or locked. */
static bool has_four_plain_levels(const xcb_xkb_key_type_t *type, uint8_t shift, uint8_t level3) {
  const xcb_xkb_kt_map_entry_t *entries = (const void *)(type + 1);
  const uint8_t masks[AXLE_SPARE_LEVELS] = {0, shift, level3, shift | level3};
  int matches = 0;
  for (int i = 0; i < type->nMapEntries; i++)
    matches += entries[i].active && entries[i].level > 0 && entries[i].level < AXLE_SPARE_LEVELS &&
               entries[i].mods_mask == masks[entries[i].level];
  return type->numLevels == AXLE_SPARE_LEVELS && type->mods_mask == (shift | level3) &&
         !type->hasPreserve && matches == AXLE_SPARE_LEVELS - 1;
}

/* Changing only the injecting keyboard spares a physical one, which may have another layout. */
static uint16_t choose_device(axle_x11_connection *connection) {
  xcb_xkb_get_device_info_reply_t *info = axle_x11_reply(
      connection,
      xcb_xkb_get_device_info(connection->xcb, XTEST_KEYBOARD, 0, 0, 0, 0, 0, 0).sequence);
  const char *name = "XTEST keyboard";
  bool found =
      info && memmem(xcb_xkb_get_device_info_name(info), info->nameLen, name, strlen(name));
  free(info);
  return found ? XTEST_KEYBOARD : XCB_XKB_ID_USE_CORE_KBD;
}

void axle_spare_keycodes_prepare(axle_spare_keycodes *spares, axle_x11_connection *connection,
                                 const axle_layout *layout) {
  if (!spares->device)
    spares->device = choose_device(connection);
  spares->type = TWO_LEVEL_TYPE;
  spares->levels = 2;
  uint8_t level3 = 0;
  for (int group = 0; group < AXLE_GROUPS; group++)
    level3 |= layout->shifters[group][AXLE_LEVEL3].mask;
  xcb_xkb_get_map_reply_t *map = get_map(connection, spares->device, XCB_XKB_MAP_PART_KEY_TYPES);
  const xcb_xkb_key_type_t *type = map ? (const void *)(map + 1) : NULL;
  for (int i = 0; map && level3 && i < map->nTypes && spares->levels == 2; i++) {
    if (has_four_plain_levels(type, XCB_MOD_MASK_SHIFT, level3)) {
      spares->type = (uint8_t)i;
      spares->levels = AXLE_SPARE_LEVELS;
    }
    type = (const void *)((const char *)type + xcb_xkb_key_type_sizeof(type));
  }
  free(map);
}

void axle_spare_keycodes_load(axle_spare_keycodes *spares, axle_x11_connection *connection) {
  memset(&spares->installed, 0, sizeof spares->installed);
  xcb_get_property_reply_t *stored =
      axle_x11_property(connection, connection->root, AXLE_BORROWED_KEYS);
  size_t count = stored ? (size_t)xcb_get_property_value_length(stored) / sizeof(stored_key) : 0;
  for (size_t i = 0; i < count; i++) {
    const stored_key *key = (const stored_key *)xcb_get_property_value(stored) + i;
    if (key->code < AXLE_KEY_CODES)
      memcpy(spares->installed.symbols[key->code], key->symbols, sizeof key->symbols);
  }
  free(stored);
}

static void store_bindings(axle_x11_connection *connection, const axle_bindings *bindings) {
  stored_key keys[AXLE_KEY_CODES];
  uint32_t count = 0;
  for (uint32_t code = 0; code < AXLE_KEY_CODES; code++)
    if (bindings->symbols[code][0]) {
      keys[count].code = code;
      memcpy(keys[count++].symbols, bindings->symbols[code], sizeof keys->symbols);
    }
  xcb_atom_t name = connection->atoms[AXLE_BORROWED_KEYS];
  if (count == 0)
    xcb_delete_property(connection->xcb, connection->root, name);
  else
    xcb_change_property(connection->xcb, XCB_PROP_MODE_REPLACE, connection->root, name,
                        XCB_ATOM_CARDINAL, 32, count * (uint32_t)(sizeof *keys / 4), keys);
}

static size_t size_of(const xcb_xkb_key_sym_map_t *key) {
  return sizeof *key + key->nSyms * sizeof(xkb_keysym_t);
}

static xkb_keysym_t first_symbol(const xcb_xkb_key_sym_map_t *key) {
  return key->nSyms ? *(const xkb_keysym_t *)(key + 1) : XKB_KEY_NoSymbol;
}

static const xcb_xkb_key_sym_map_t *key_in(const xcb_xkb_get_map_reply_t *map, unsigned code) {
  const char *key = (const char *)(map + 1);
  for (unsigned at = map->firstKeySym; at < code; at++)
    key += size_of((const void *)key);
  return (const void *)key;
}

/* Someone may have loaded another layout since, and then the key is no longer ours. */
static bool must_change(const axle_spare_keycodes *spares, const xcb_xkb_get_map_reply_t *map,
                        const axle_bindings *wanted, unsigned code) {
  const xkb_keysym_t *installed = spares->installed.symbols[code];
  if (!memcmp(installed, wanted->symbols[code], sizeof wanted->symbols[code]))
    return false;
  xkb_keysym_t present = first_symbol(key_in(map, code));
  return present ? present == installed[0] : wanted->symbols[code][0] != XKB_KEY_NoSymbol;
}

static void write_key(xcb_xkb_key_sym_map_t *key, const axle_spare_keycodes *spares,
                      const xkb_keysym_t *symbols) {
  *key = (xcb_xkb_key_sym_map_t){0};
  if (!symbols[0])
    return;
  *key = (xcb_xkb_key_sym_map_t){{spares->type}, 1, spares->levels, spares->levels};
  memcpy(key + 1, symbols, spares->levels * sizeof *symbols);
}

/* A request covers a range of keys, so those between ours are sent as they are. */
static bool set_keys(const axle_spare_keycodes *spares, axle_x11_connection *connection,
                     const xcb_xkb_get_map_reply_t *map, const axle_bindings *wanted,
                     unsigned first, unsigned last) {
  char *keys = malloc(4 * (size_t)map->length + sizeof *wanted);
  if (!keys)
    return false;
  size_t size = 0;
  unsigned symbol_count = 0;
  for (unsigned code = first; code <= last; code++) {
    xcb_xkb_key_sym_map_t *key = (void *)(keys + size);
    if (must_change(spares, map, wanted, code))
      write_key(key, spares, wanted->symbols[code]);
    else
      memcpy(key, key_in(map, code), size_of(key_in(map, code)));
    size += size_of(key);
    symbol_count += key->nSyms;
  }
  xcb_void_cookie_t request = xcb_xkb_set_map_checked(
      connection->xcb, spares->device, XCB_XKB_MAP_PART_KEY_SYMS, 0, map->minKeyCode,
      map->maxKeyCode, 0, 0, (uint8_t)first, (uint8_t)(last - first + 1), (uint16_t)symbol_count, 0,
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, keys);
  free(keys);
  store_bindings(connection, wanted);
  axle_x11_sync(connection);
  xcb_generic_error_t *refusal =
      connection->device.stalled ? NULL : xcb_request_check(connection->xcb, request);
  bool accepted = !refusal;
  free(refusal);
  return accepted;
}

/* Returns the first key that it changed, 0 if none needed it, or -1 on failure. */
static int change_keys(const axle_spare_keycodes *spares, axle_x11_connection *connection,
                       const axle_bindings *wanted) {
  xcb_xkb_get_map_reply_t *map = get_map(connection, spares->device, XCB_XKB_MAP_PART_KEY_SYMS);
  if (!map)
    return -1;
  unsigned first = 0;
  unsigned last = 0;
  for (unsigned code = map->firstKeySym; code < map->firstKeySym + (unsigned)map->nKeySyms; code++)
    if (must_change(spares, map, wanted, code)) {
      first = first ? first : code;
      last = code;
    }
  if (!first)
    store_bindings(connection, wanted);
  bool done = !first || set_keys(spares, connection, map, wanted, first, last);
  free(map);
  return done ? (int)first : -1;
}

static bool core_keyboard_shows(axle_x11_connection *connection, const axle_bindings *wanted,
                                unsigned code) {
  xcb_xkb_get_map_reply_t *map =
      get_map(connection, XCB_XKB_ID_USE_CORE_KBD, XCB_XKB_MAP_PART_KEY_SYMS);
  bool shows = !map || code < map->firstKeySym || code - map->firstKeySym >= map->nKeySyms ||
               first_symbol(key_in(map, code)) == wanted->symbols[code][0];
  free(map);
  return shows;
}

bool axle_spare_keycodes_bind(axle_spare_keycodes *spares, axle_x11_connection *connection,
                              const axle_bindings *wanted, axle_error *error) {
  int changed = change_keys(spares, connection, wanted);
  /* Applications read the core keyboard. An old server does not pass the change on to it. */
  if (changed > 0 && !core_keyboard_shows(connection, wanted, (unsigned)changed)) {
    spares->device = XCB_XKB_ID_USE_CORE_KBD;
    changed = change_keys(spares, connection, wanted);
  }
  if (changed >= 0) {
    spares->installed = *wanted;
    return true;
  }
  return axle_device_check(&connection->device, error) &&
         axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "The X server refused to bind a spare key, so only what is on the keyboard "
                   "layout can be typed. Use a layout that has the characters, or a private "
                   "desktop.");
}
