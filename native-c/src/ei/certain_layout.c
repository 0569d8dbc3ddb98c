/* Leaves out each stroke that would give something else in a state that the keyboard may be in. */
#include "ei/certain_layout.h"

#include <stdlib.h>

/* The strokes of one keysym lie together, from `first` on. */
static bool has(const axle_layout *layout, size_t first, axle_stroke wanted) {
  for (size_t i = first; i < layout->stroke_count && layout->strokes[i].symbol == wanted.symbol;
       i++) {
    const axle_stroke *stroke = &layout->strokes[i];
    if (stroke->code == wanted.code && stroke->group == wanted.group &&
        stroke->shifters == wanted.shifters && stroke->locks == wanted.locks)
      return true;
  }
  return false;
}

static bool is_certain(const axle_layout *layout, size_t first, axle_stroke stroke,
                       axle_doubts doubts) {
  axle_stroke other = stroke;
  other.locks ^= AXLE_NUM_LOCK;
  if (doubts.num_lock && !has(layout, first, other))
    return false;
  other = stroke;
  for (other.group = 0; other.group < doubts.groups; other.group++) {
    if (!has(layout, first, other))
      return false;
    for (int which = 0; which < AXLE_SHIFTERS; which++)
      if (stroke.shifters & 1 << which &&
          layout->shifters[other.group][which].code != layout->shifters[stroke.group][which].code)
        return false;
  }
  return true;
}

axle_layout *axle_certain_layout(const axle_layout *whole, axle_doubts doubts) {
  axle_layout *layout = malloc(sizeof *layout + whole->stroke_count * sizeof *whole->strokes);
  if (!layout)
    return NULL;
  *layout = *whole;
  layout->case_is_unknown = doubts.caps_lock;
  layout->doubt = doubts.groups      ? "which keyboard layout is active"
                  : doubts.caps_lock ? "whether Caps Lock is on"
                  : doubts.num_lock  ? "whether Num Lock is on"
                                     : NULL;
  layout->stroke_count = 0;
  for (size_t i = 0, first = 0; i < whole->stroke_count; i++) {
    if (whole->strokes[i].symbol != whole->strokes[first].symbol)
      first = i;
    if (is_certain(whole, first, whole->strokes[i], doubts))
      layout->strokes[layout->stroke_count++] = whole->strokes[i];
  }
  return layout;
}
