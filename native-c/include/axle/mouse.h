/*
 * Moves and clicks on a display. One thread at a time may use a mouse; calls on all the keyboards
 * and mice of one display take turns, also across processes. Times are in nanoseconds, and buttons
 * count from 1. A point off the screen is an AXLE_ERROR_ARGUMENT, raised before anything moves.
 */
#ifndef AXLE_MOUSE_H
#define AXLE_MOUSE_H

#include <stdint.h>

#include "axle/interrupt.h"
#include "axle/wayland_session.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Easing.java lists these in the same order. */
typedef enum axle_easing { AXLE_LINEAR, AXLE_EASE_IN, AXLE_EASE_OUT, AXLE_EASE_IN_OUT } axle_easing;

typedef struct axle_mouse axle_mouse;

/* `interrupt` must outlive the mouse. Moves take no time at first. Returns NULL on failure. */
axle_mouse *axle_mouse_open(const char *display, const char *authority_file,
                            axle_interrupt *interrupt, axle_error *error);
axle_mouse *axle_mouse_open_wayland(const axle_wayland_session *session, axle_interrupt *interrupt,
                                    axle_error *error);

/* Releases the buttons that axle_mouse_down left down. */
void axle_mouse_close(axle_mouse *mouse);

void axle_mouse_set_motion(axle_mouse *mouse, int64_t duration, int frame_rate, int easing);
bool axle_mouse_position(axle_mouse *mouse, int *x, int *y, axle_error *error);

/* While a button is held, the move is a drag. */
bool axle_mouse_move(axle_mouse *mouse, int x, int y, axle_error *error);

/* Moves, steps aside and back as tool tips need, and waits for the application to see it. */
bool axle_mouse_hover(axle_mouse *mouse, int x, int y, axle_error *error);

/* Clicks `count` times as one gesture, and keeps the last press down for `hold`. */
bool axle_mouse_click(axle_mouse *mouse, int x, int y, int button, int count, int64_t hold,
                      axle_error *error);

/* If it fails halfway, the pointer goes back to the start before the button comes up. */
bool axle_mouse_drag(axle_mouse *mouse, int from_x, int from_y, int to_x, int to_y, int button,
                     axle_error *error);

/* A quick drag that lets go at full speed. It stops at the screen's edge. */
bool axle_mouse_flick(axle_mouse *mouse, int x, int y, int dx, int dy, axle_error *error);

/* Turns the wheel by notches; positive ones scroll right and down. */
bool axle_mouse_scroll(axle_mouse *mouse, int dx, int dy, axle_error *error);

/* Whether the desktop gives the mouse a touch screen. It is false on failure too. */
bool axle_mouse_has_touch(axle_mouse *mouse, axle_error *error);

/*
 * Moves the pointer to (x, y), and puts a finger `from_radius` to the left and to the right of it.
 * They go to `to_radius` while they turn clockwise by `degrees`. They come up however it ends.
 */
bool axle_mouse_touch(axle_mouse *mouse, int x, int y, double from_radius, double to_radius,
                      double degrees, axle_error *error);

/* Returns 1 if the button went down, 0 if it was held, -1 on failure. */
int axle_mouse_down(axle_mouse *mouse, int button, axle_error *error);

/* Releases a button that axle_mouse_down holds, even when interrupted. */
bool axle_mouse_up(axle_mouse *mouse, int button, axle_error *error);

#ifdef __cplusplus
}
#endif

#endif
