/* Opens a keyboard or a mouse with the driver that suits the desktop. */
#ifndef AXLE_INPUT_DRIVER_SELECTION_H
#define AXLE_INPUT_DRIVER_SELECTION_H

#include "axle/wayland_session.h"
#include "driver/driver.h"

/* Each returns NULL on failure. Free the result with its connection's `close`. */
axle_device *axle_open_keyboard_device(const char *display, const char *authority_file,
                                       axle_interrupt *interrupt, axle_error *error);
axle_device *axle_open_mouse_device(const char *display, const char *authority_file,
                                    axle_interrupt *interrupt, axle_error *error);
axle_device *axle_open_wayland_device(const axle_wayland_session *session, bool is_keyboard,
                                      axle_interrupt *interrupt, axle_error *error);

#endif
