/* An index of a keymap: for each keysym, the keystrokes that produce it. */
#ifndef AXLE_KEYS_LAYOUT_H
#define AXLE_KEYS_LAYOUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <xkbcommon/xkbcommon.h>

#include "axle/error.h"

enum { AXLE_KEY_CODES = 256, AXLE_GROUPS = 4, AXLE_NUM_LOCK = 1 << 4 };

/* A shifter is a key that is held to reach a level. A set of them is a mask of 1 << these. */
enum { AXLE_SHIFT, AXLE_LEVEL3, AXLE_LEVEL5, AXLE_SHIFTERS };

typedef struct axle_stroke {
  xkb_keysym_t symbol;
  uint8_t code;
  uint8_t group;
  uint8_t shifters;
  uint8_t locks; /* 0 or AXLE_NUM_LOCK */
} axle_stroke;

typedef struct axle_shifter {
  xkb_keysym_t symbol;
  uint8_t code; /* 0 if the group has no such key */
  uint8_t mask; /* the modifiers that it sets */
} axle_shifter;

typedef struct axle_layout {
  axle_shifter shifters[AXLE_GROUPS][AXLE_SHIFTERS];
  bool unused[AXLE_KEY_CODES]; /* key codes that give no keysym */
  bool case_is_unknown;        /* Caps Lock may be on, so a letter is of use only in a shortcut */
  const char *doubt; /* what is not known about the keyboard and rules keys out, or NULL */
  size_t stroke_count;
  axle_stroke strokes[]; /* in order of symbol */
} axle_layout;

/* A context that ignores the environment's default layout and prints nothing. */
struct xkb_context *axle_layout_context(void);

/* Returns NULL on failure. Free the result with free. */
axle_layout *axle_layout_new(struct xkb_keymap *keymap, axle_error *error);

/* Compiles a keymap's text from the start of a file. Returns NULL if it is not one. */
struct xkb_keymap *axle_keymap_read(int fd, size_t size);

/*
 * The simplest stroke for `symbol` when `group` and `locks` are active, or NULL if the layout has
 * none. It is of another group only if `group` has none. With `unshifted`, only strokes of a single
 * key count.
 */
const axle_stroke *axle_layout_find(const axle_layout *layout, xkb_keysym_t symbol, unsigned group,
                                    unsigned locks, bool unshifted);

#endif
