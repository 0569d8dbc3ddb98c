/* What a tap asks the server about windows. A failure is left in the tap's `failure`. */
#ifndef AXLE_X11_TAP_WINDOW_QUERIES_H
#define AXLE_X11_TAP_WINDOW_QUERIES_H

#include "x11/tap/tap_state.h"

/* Whether the tap's process made that resource. */
bool axle_tap_owns(void *tap, uint32_t resource);

/* Whether the point lies in a window of the tap's process. */
bool axle_tap_owns_point(axle_tap *tap, int16_t x, int16_t y);

bool axle_tap_is_tool_tip(axle_tap *tap, xcb_window_t window);

#endif
