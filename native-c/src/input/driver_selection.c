/* Chooses the input driver. No other file outside a driver's folder names a driver. */
#include "input/driver_selection.h"

#include "ei/ei_driver.h"
#include "seat/delivery.h"
#include "wayland/input/wlr_driver.h"
#include "x11/input/x11_driver.h"

axle_device *axle_open_keyboard_device(const char *display, const char *authority_file,
                                       axle_interrupt *interrupt, axle_error *error) {
  return axle_x11_open_keyboard(display, authority_file, interrupt, error);
}

axle_device *axle_open_mouse_device(const char *display, const char *authority_file,
                                    axle_interrupt *interrupt, axle_error *error) {
  return axle_x11_open_mouse(display, authority_file, interrupt, error);
}

axle_device *axle_open_wayland_device(const axle_wayland_session *session, bool is_keyboard,
                                      axle_interrupt *interrupt, axle_error *error) {
  axle_seat *seat = axle_seat_open(session, interrupt, error);
  if (!seat)
    return NULL;
  axle_device *device = &seat->device;
  seat->open_watcher = axle_x11_open_watcher;
  device->windows = &AXLE_SEAT_WINDOWS;
  if (axle_wlr_is_offered(seat) ? axle_wlr_attach(seat, session, is_keyboard, error)
                                : axle_ei_attach(seat, is_keyboard, error)) {
    axle_delivery_introduce(seat);
    if (axle_device_check(device, error))
      return device;
  }
  device->connection->close(device);
  return NULL;
}
