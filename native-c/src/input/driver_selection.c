/* Chooses the input driver. No other file outside a driver's folder names a driver. */
#include "input/driver_selection.h"

#include "x11/input/x11_driver.h"

axle_device *axle_open_keyboard_device(const char *display, const char *authority_file,
                                       axle_interrupt *interrupt, axle_error *error) {
  return axle_x11_open_keyboard(display, authority_file, interrupt, error);
}

axle_device *axle_open_mouse_device(const char *display, const char *authority_file,
                                    axle_interrupt *interrupt, axle_error *error) {
  return axle_x11_open_mouse(display, authority_file, interrupt, error);
}
