/*
 * Builds the index of a keymap by pressing keys on a simulated keyboard, so that options which move
 * or redefine modifiers need no code of their own.
 */
#include "keys/layout.h"

#include <stdlib.h>
#include <unistd.h>

#include "keys/keysyms.h"

/* Code 8 stands for no key in the kernel, and some toolkits drop it. */
enum { FIRST_CODE = 9, SHIFTER_SETS = 1 << AXLE_SHIFTERS };

static void ignore_log(struct xkb_context *context, enum xkb_log_level level, const char *format,
                       va_list arguments) {
  (void)context, (void)level, (void)format, (void)arguments;
}

struct xkb_context *axle_layout_context(void) {
  struct xkb_context *context =
      xkb_context_new(XKB_CONTEXT_NO_ENVIRONMENT_NAMES | XKB_CONTEXT_NO_DEFAULT_INCLUDES);
  if (context)
    xkb_context_set_log_fn(context, ignore_log);
  return context;
}

struct xkb_keymap *axle_keymap_read(int fd, size_t size) {
  struct xkb_context *context = axle_layout_context();
  char *text = calloc(size + 1, 1);
  struct xkb_keymap *keymap =
      context && text && pread(fd, text, size, 0) > 0
          ? xkb_keymap_new_from_string(context, text, XKB_KEYMAP_FORMAT_TEXT_V1,
                                       XKB_KEYMAP_COMPILE_NO_FLAGS)
          : NULL;
  free(text);
  xkb_context_unref(context);
  return keymap;
}

static void reset(struct xkb_state *state, unsigned group, unsigned locks) {
  xkb_state_update_mask(state, 0, 0, locks, 0, 0, group);
}

static bool is_at_rest(struct xkb_state *state, unsigned group, unsigned locks) {
  return xkb_state_serialize_mods(state, XKB_STATE_MODS_EFFECTIVE) == locks &&
         xkb_state_serialize_layout(state, XKB_STATE_LAYOUT_EFFECTIVE) == group;
}

static int shifter_of(xkb_keysym_t symbol) {
  switch (symbol) {
  case XKB_KEY_Shift_L:
  case XKB_KEY_Shift_R:
    return AXLE_SHIFT;
  case XKB_KEY_ISO_Level3_Shift:
    return AXLE_LEVEL3;
  case XKB_KEY_ISO_Level5_Shift:
    return AXLE_LEVEL5;
  default:
    return -1;
  }
}

static void find_shifters(axle_layout *layout, struct xkb_state *state, unsigned group) {
  for (unsigned code = FIRST_CODE; code < AXLE_KEY_CODES; code++) {
    reset(state, group, 0);
    xkb_keysym_t symbol = xkb_state_key_get_one_sym(state, code);
    int which = shifter_of(symbol);
    if (which < 0 || layout->shifters[group][which].code)
      continue;
    xkb_state_update_key(state, code, XKB_KEY_DOWN);
    uint8_t mask = (uint8_t)xkb_state_serialize_mods(state, XKB_STATE_MODS_DEPRESSED);
    xkb_state_update_key(state, code, XKB_KEY_UP);
    if (mask && is_at_rest(state, group, 0))
      layout->shifters[group][which] = (axle_shifter){symbol, (uint8_t)code, mask};
  }
}

/* Whether the keys of the set exist, and together set their modifiers and nothing else. */
static bool try_shifters(const axle_shifter *shifters, struct xkb_state *state, axle_stroke stroke,
                         unsigned *mask) {
  *mask = 0;
  for (int which = 0; which < AXLE_SHIFTERS; which++)
    if (stroke.shifters & 1 << which) {
      if (!shifters[which].code)
        return false;
      *mask |= shifters[which].mask;
    }
  reset(state, stroke.group, stroke.locks);
  for (int which = 0; which < AXLE_SHIFTERS; which++)
    if (stroke.shifters & 1 << which)
      xkb_state_update_key(state, shifters[which].code, XKB_KEY_DOWN);
  bool all_set = is_at_rest(state, stroke.group, stroke.locks | *mask);
  for (int which = AXLE_SHIFTERS; which-- > 0;)
    if (stroke.shifters & 1 << which)
      xkb_state_update_key(state, shifters[which].code, XKB_KEY_UP);
  return all_set && is_at_rest(state, stroke.group, stroke.locks);
}

static void add_strokes(axle_layout *layout, struct xkb_state *state, axle_stroke stroke) {
  unsigned mask;
  if (!try_shifters(layout->shifters[stroke.group], state, stroke, &mask))
    return;
  xkb_state_update_mask(state, mask, 0, stroke.locks, 0, 0, stroke.group);
  for (unsigned code = FIRST_CODE; code < AXLE_KEY_CODES; code++) {
    stroke.symbol = axle_symbol_canonical(xkb_state_key_get_one_sym(state, code));
    stroke.code = (uint8_t)code;
    /* A named key is the key itself, never a level of another. */
    if (stroke.symbol && (!stroke.shifters || axle_symbol_character(stroke.symbol)))
      layout->strokes[layout->stroke_count++] = stroke;
  }
}

static int by_symbol_then_code(const void *left, const void *right) {
  const axle_stroke *a = left;
  const axle_stroke *b = right;
  if (a->symbol != b->symbol)
    return a->symbol < b->symbol ? -1 : 1;
  return a->code != b->code ? a->code - b->code : a->group - b->group;
}

axle_layout *axle_layout_new(struct xkb_keymap *keymap, axle_error *error) {
  size_t most_strokes = AXLE_GROUPS * SHIFTER_SETS * 2 * AXLE_KEY_CODES;
  axle_layout *layout = calloc(1, sizeof *layout + most_strokes * sizeof *layout->strokes);
  struct xkb_state *state = xkb_state_new(keymap);
  if (!layout || !state) {
    free(layout);
    xkb_state_unref(state);
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for the keyboard layout.");
    return NULL;
  }
  for (uint8_t group = 0; group < xkb_keymap_num_layouts(keymap) && group < AXLE_GROUPS; group++) {
    find_shifters(layout, state, group);
    for (uint8_t shifters = 0; shifters < SHIFTER_SETS; shifters++) {
      add_strokes(layout, state, (axle_stroke){.group = group, .shifters = shifters});
      add_strokes(layout, state,
                  (axle_stroke){.group = group, .shifters = shifters, .locks = AXLE_NUM_LOCK});
    }
  }
  xkb_state_unref(state);
  qsort(layout->strokes, layout->stroke_count, sizeof *layout->strokes, by_symbol_then_code);
  for (unsigned code = FIRST_CODE; code < AXLE_KEY_CODES; code++)
    layout->unused[code] =
        code <= xkb_keymap_max_keycode(keymap) && xkb_keymap_num_layouts_for_key(keymap, code) == 0;
  return layout;
}

/* Prefers what a typist would do, since applications may look at key codes too. */
static unsigned effort(const axle_stroke *stroke, unsigned group, unsigned locks) {
  enum { LAST_CODE_OF_THE_MAIN_BLOCK = 65 };
  return 32u * (stroke->group != group) + 16u * (stroke->locks != locks) +
         8u * (stroke->code > LAST_CODE_OF_THE_MAIN_BLOCK) + stroke->shifters;
}

const axle_stroke *axle_layout_find(const axle_layout *layout, xkb_keysym_t symbol, unsigned group,
                                    unsigned locks, bool unshifted) {
  size_t low = 0;
  for (size_t high = layout->stroke_count; low < high;) {
    size_t middle = low + (high - low) / 2;
    if (layout->strokes[middle].symbol < symbol)
      low = middle + 1;
    else
      high = middle;
  }
  const axle_stroke *best = NULL;
  for (; low < layout->stroke_count && layout->strokes[low].symbol == symbol; low++) {
    const axle_stroke *stroke = &layout->strokes[low];
    if (!(unshifted && stroke->shifters) &&
        (!best || effort(stroke, group, locks) < effort(best, group, locks)))
      best = stroke;
  }
  return best;
}
