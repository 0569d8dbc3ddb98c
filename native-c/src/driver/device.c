/* Starts and ends calls on a device, and waits for its server and its windows. */
#include "driver/device.h"

#define LOCK_TIMEOUT (60 * AXLE_SECOND)

void axle_device_reset(axle_device *device) {
  device->cleaning_up = device->stalled = false;
}

static bool lock(axle_device *device, int64_t deadline, axle_error *error) {
  if (!axle_device_check(device, error) ||
      (device->connection->lock && !device->connection->lock(device, deadline, error)))
    return false;
  device->has_lock = true;
  return axle_device_check(device, error);
}

bool axle_device_begin_call(axle_device *device, axle_error *error) {
  axle_device_reset(device);
  return lock(device, axle_now() + LOCK_TIMEOUT, error);
}

void axle_device_begin_release(axle_device *device) {
  axle_error error;
  if (axle_device_begin_call(device, &error) || error.kind != AXLE_ERROR_INTERRUPTED)
    return;
  device->cleaning_up = true;
  lock(device, axle_now() + AXLE_SECOND, &error);
  device->cleaning_up = false;
}

void axle_device_end_call(axle_device *device) {
  if (device->has_lock && device->connection->unlock)
    device->connection->unlock(device);
  device->has_lock = false;
  device->connection->sync(device);
}

bool axle_device_is_interrupted(const axle_device *device) {
  return device->interrupt->raised && !device->cleaning_up;
}

bool axle_device_check(axle_device *device, axle_error *error) {
  if (axle_device_is_interrupted(device))
    return axle_fail(error, AXLE_ERROR_INTERRUPTED, "Interrupted while sending input.");
  return device->connection->check(device, error);
}

bool axle_device_sleep_until(axle_device *device, int64_t deadline, axle_error *error) {
  while (device->connection->wait(device, deadline))
    continue;
  return axle_device_check(device, error);
}

axle_app_window axle_device_focused_window(axle_device *device) {
  return device->windows ? device->windows->focused(device) : (axle_app_window){0};
}

axle_app_window axle_device_window_under_pointer(axle_device *device) {
  return device->windows ? device->windows->under_pointer(device) : (axle_app_window){0};
}

bool axle_device_await_window(axle_device *device, axle_app_window window, int64_t timeout) {
  if (device->windows)
    return !window.id || device->windows->await_window(device, window, timeout);
  device->connection->sync(device);
  return true;
}

void axle_device_await_manager(axle_device *device) {
  if (device->windows && device->windows->await_manager)
    device->windows->await_manager(device);
}
