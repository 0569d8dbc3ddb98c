/* What can be typed on a keyboard whose state is not wholly known. */
#ifndef AXLE_EI_CERTAIN_LAYOUT_H
#define AXLE_EI_CERTAIN_LAYOUT_H

#include "keys/layout.h"

typedef struct axle_doubts {
  unsigned groups; /* how many may be the active one; 0 if that is known */
  bool caps_lock;
  bool num_lock;
} axle_doubts;

/* Copies the strokes that no doubt affects. Returns NULL if memory has run out. Free it with free.
 */
axle_layout *axle_certain_layout(const axle_layout *whole, axle_doubts doubts);

#endif
