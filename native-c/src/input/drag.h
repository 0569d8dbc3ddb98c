/*
 * Moves with a button down so that drag and drop works: the source must notice the drag, and the
 * target must have accepted it, before the button comes up.
 */
#ifndef AXLE_INPUT_DRAG_H
#define AXLE_INPUT_DRAG_H

#include "input/pointer.h"

/* All zeros stand for no drag. */
typedef struct axle_drag {
  bool under_way;
  axle_pointer *pointer;
  axle_app_window source;
  bool starts_late;
  bool start_awaited;
  bool target_hangs;
  axle_dnd_status status;
} axle_drag;

/* Moves the pointer while a button is down. The first move starts the drag. */
bool axle_drag_move(axle_drag *drag, axle_pointer *pointer, axle_point to, axle_motion motion,
                    axle_error *error);

/* Stays on the spot until the button can come up. Does nothing if no drag is under way. */
bool axle_drag_prepare_drop(axle_drag *drag, axle_error *error);

/* Ends a drag after its button has come up, and lets the data pass to the target. */
void axle_drag_end(axle_drag *drag);

#endif
