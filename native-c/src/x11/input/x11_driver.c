/* Opens X11 keyboards and mice, and fills the tables that both kinds of device use. */
#include "x11/input/x11_driver.h"

#include <stdlib.h>

#include "x11/input/foreign_modifiers.h"
#include "x11/input/input_lock.h"
#include "x11/input/x11_device.h"
#include "x11/input/xdnd_monitor.h"
#include "x11/input/xtest_keyboard.h"
#include "x11/input/xtest_pointer.h"
#include "x11/sync/application_sync.h"
#include "x11/sync/window_lookup.h"
#include "x11/sync/window_manager_sync.h"

static void close_device(axle_device *device) {
  free(axle_x11_device_of(device)->layout);
  axle_x11_disconnect(axle_x11_connection_of(device));
  free(device);
}

static bool check_server(axle_device *device, axle_error *error) {
  return axle_x11_check_server(axle_x11_connection_of(device), error);
}

static bool await_events(axle_device *device, int64_t deadline) {
  return axle_x11_wait(axle_x11_connection_of(device), deadline, -1);
}

static void round_trip(axle_device *device) {
  axle_x11_sync(axle_x11_connection_of(device));
}

static bool lock(axle_device *device, int64_t deadline, axle_error *error) {
  return axle_x11_lock_input(axle_x11_connection_of(device), deadline, error);
}

static void unlock(axle_device *device) {
  axle_x11_unlock_input(axle_x11_connection_of(device));
}

static const axle_connection_ops CONNECTION = {.close = close_device,
                                               .check = check_server,
                                               .wait = await_events,
                                               .sync = round_trip,
                                               .lock = lock,
                                               .unlock = unlock};

static axle_app_window focused(axle_device *device) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  axle_app_window window = axle_x11_focused_window(connection);
  window.is_silent = window.id == connection->silent_window;
  return window;
}

static axle_app_window under_pointer(axle_device *device) {
  return axle_x11_window_under_pointer(axle_x11_connection_of(device));
}

static bool await_window(axle_device *device, axle_app_window window, int64_t timeout) {
  return axle_x11_sync_application(axle_x11_connection_of(device), window, timeout);
}

static void await_manager(axle_device *device) {
  axle_x11_sync_window_manager(axle_x11_connection_of(device));
}

static const axle_window_ops WINDOWS = {.focused = focused,
                                        .under_pointer = under_pointer,
                                        .await_window = await_window,
                                        .await_manager = await_manager};

static axle_device *open_device(const char *kind, bool only_watches, const char *display,
                                const char *authority_file, axle_interrupt *interrupt,
                                axle_error *error) {
  axle_x11_device *opened = calloc(1, sizeof *opened);
  if (!opened) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for a %s.", kind);
    return NULL;
  }
  opened->connection.device = (axle_device){.connection = &CONNECTION,
                                            .windows = &WINDOWS,
                                            .modifiers = &AXLE_X11_MODIFIERS,
                                            .interrupt = interrupt};
  opened->connection.only_watches = only_watches;
  if (axle_x11_connect(&opened->connection, display, authority_file, error))
    return &opened->connection.device;
  free(opened);
  return NULL;
}

axle_device *axle_x11_open_keyboard(const char *display, const char *authority_file,
                                    axle_interrupt *interrupt, axle_error *error) {
  axle_device *device = open_device("keyboard", false, display, authority_file, interrupt, error);
  if (!device)
    return NULL;
  device->keyboard = &AXLE_XTEST_KEYBOARD;
  if (axle_x11_watch_keymap(axle_x11_connection_of(device), error))
    return device;
  close_device(device);
  return NULL;
}

axle_device *axle_x11_open_mouse(const char *display, const char *authority_file,
                                 axle_interrupt *interrupt, axle_error *error) {
  axle_device *device = open_device("mouse", false, display, authority_file, interrupt, error);
  if (!device)
    return NULL;
  device->pointer = &AXLE_XTEST_POINTER;
  device->dnd = &AXLE_XDND_MONITOR;
  return device;
}

axle_device *axle_x11_open_watcher(const char *display, const char *authority_file,
                                   axle_interrupt *interrupt, axle_error *error) {
  return open_device("connection", true, display, authority_file, interrupt, error);
}
