/*
 * Moves with a button down so that drag and drop works: the source must notice the drag, and the
 * target must have accepted it, before the button comes up.
 */
#ifndef AXLE_INPUT_DRAG_H
#define AXLE_INPUT_DRAG_H

#include "input/pointer.h"
#include "input/watch.h"

typedef struct axle_drag {
  bool under_way;
  axle_receiver source;
  bool source_acts_late;
  axle_watch watch;
  const xcb_atom_t *atoms;
  bool carries_data; /* the source has started drag and drop */
  bool start_awaited;
  bool answer_due; /* the source has told a target of a move or of the drop */
  bool target_hangs;
  bool target_answers;
  bool accepted;
} axle_drag;

/* The first travel starts the drag; a button is down at the pointer. */
bool axle_drag_travel(axle_drag *drag, axle_link *link, axle_point to, axle_motion motion,
                      axle_error *error);

/* Stays on the spot until the button can come up. */
bool axle_drag_settle(axle_drag *drag, axle_link *link, axle_error *error);

/* After the release: lets the data pass to the target. Does nothing if no drag is under way. */
void axle_drag_end(axle_drag *drag, axle_link *link);

#endif
