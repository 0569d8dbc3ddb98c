/* The input driver for X11. This header includes none of X11's, so any file may use it. */
#ifndef AXLE_X11_INPUT_X11_DRIVER_H
#define AXLE_X11_INPUT_X11_DRIVER_H

#include "driver/driver.h"

/* Each returns NULL on failure. */
axle_device *axle_x11_open_keyboard(const char *display, const char *authority_file,
                                    axle_interrupt *interrupt, axle_error *error);
axle_device *axle_x11_open_mouse(const char *display, const char *authority_file,
                                 axle_interrupt *interrupt, axle_error *error);

/* A device on Xwayland that only finds windows and waits for them. */
axle_device *axle_x11_open_watcher(const char *display, const char *authority_file,
                                   axle_interrupt *interrupt, axle_error *error);

#endif
