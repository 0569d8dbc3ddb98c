/* Operations that keyboards and mice share, with the fallbacks for a driver's optional entries. */
#ifndef AXLE_DRIVER_DEVICE_H
#define AXLE_DRIVER_DEVICE_H

#include "driver/driver.h"

/* Forgets that the last call stalled or cleaned up. */
void axle_device_reset(axle_device *device);

/*
 * Starts a call and takes the desktop's input lock, because all injected input shares one keyboard
 * state and one pointer. axle_device_end_call must follow, also on failure.
 */
bool axle_device_begin_call(axle_device *device, axle_error *error);

/* Starts a call that releases a key or a button, and so goes ahead even without the lock. */
void axle_device_begin_release(axle_device *device);

/* Unlocks, and returns when the server has handled everything that the call sent. */
void axle_device_end_call(axle_device *device);

/* Whether a wait must end because of an interrupt. */
bool axle_device_is_interrupted(const axle_device *device);

/* Whether the call may go on: nobody has interrupted it, and the server is there and answers. */
bool axle_device_check(axle_device *device, axle_error *error);

/* Sends what is buffered and waits. Fails early when axle_device_check would. */
bool axle_device_sleep_until(axle_device *device, int64_t deadline, axle_error *error);

axle_app_window axle_device_focused_window(axle_device *device);
axle_app_window axle_device_window_under_pointer(axle_device *device);

/* Waits until the window has handled its input. Returns false after `timeout` or an interrupt. */
bool axle_device_await_window(axle_device *device, axle_app_window window, int64_t timeout);

/* Waits a limited time for the window manager, if there is one. */
void axle_device_await_manager(axle_device *device);

#endif
