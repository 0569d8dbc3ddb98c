/* The keymap that a virtual keyboard brings along, with spare keys for any other character. */
#ifndef AXLE_WAYLAND_INPUT_OWN_KEYMAP_H
#define AXLE_WAYLAND_INPUT_OWN_KEYMAP_H

#include "keys/key_encoder.h"

typedef struct axle_own_keymap {
  struct xkb_keymap *keymap; /* with no key bound */
  char *text;
  axle_layout *layout;
  unsigned spare_levels;
} axle_own_keymap;

/* Compiles a layout of xkeyboard-config's. Returns NULL on failure. */
struct xkb_keymap *axle_keymap_named(const char *layout, const char *variant, const char *options,
                                     axle_error *error);

/* Takes over `keymap`. Free `own` after a failure too. */
bool axle_own_keymap_init(axle_own_keymap *own, struct xkb_keymap *keymap, axle_error *error);

/* Returns a file with the keymap and those bindings, or -1. */
int axle_own_keymap_write(const axle_own_keymap *own, const axle_bindings *bindings,
                          uint32_t *size);

void axle_own_keymap_free(axle_own_keymap *own);

#endif
