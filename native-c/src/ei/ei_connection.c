/* Handles libei's events. The compositor may add, pause, resume and remove devices at any time. */
#include "ei/ei_connection.h"

#include <linux/sockios.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MOST_UNCONFIRMED_FRAMES = 48 };

static void ignore_log(struct ei *context, int priority, const char *message, void *place) {
  (void)context, (void)priority, (void)message, (void)place;
}

bool axle_ei_connect(axle_seat *seat, int socket, axle_error *error) {
  axle_ei *ei = seat->driver;
  if (!(ei->context = axle_libei.new_sender(NULL))) {
    close(socket);
    return axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for libei.");
  }
  axle_libei.log_set_handler(ei->context, ignore_log);
  axle_libei.configure_name(ei->context, "Axle");
  int result = axle_libei.setup_backend_fd(ei->context, ei->socket = socket);
  return result == 0 ||
         axle_fail(error, AXLE_ERROR_SYSTEM, "libei cannot use the compositor's socket: %s.",
                   strerror(-result));
}

void axle_ei_disconnect(axle_ei *ei) {
  for (int i = 0; i < AXLE_EI_MOST_DEVICES; i++)
    if (ei->slots[i].device)
      axle_libei.device_unref(ei->slots[i].device);
  if (ei->context)
    axle_libei.unref(ei->context);
}

static axle_ei_slot *slot_of(axle_ei *ei, struct ei_device *device) {
  for (int i = 0; i < AXLE_EI_MOST_DEVICES; i++)
    if (ei->slots[i].device == device)
      return &ei->slots[i];
  return NULL;
}

/* A mouse has a keyboard too, for Shift. Capabilities that the seat lacks are ignored. */
static void bind(axle_seat *seat, struct ei_seat *offered) {
  if (seat->device.keyboard)
    axle_libei.seat_bind_capabilities(offered, AXLE_EI_KEYS, NULL);
  else
    axle_libei.seat_bind_capabilities(offered, AXLE_EI_ABSOLUTE_POINTER, AXLE_EI_BUTTONS,
                                      AXLE_EI_SCROLL, AXLE_EI_TOUCH, AXLE_EI_KEYS, NULL);
}

static void suspend(axle_seat *seat, axle_ei_slot *slot) {
  axle_ei *ei = seat->driver;
  bool is_keyboard = axle_libei.device_has_capability(slot->device, AXLE_EI_KEYS);
  bool is_pointer = axle_libei.device_has_capability(slot->device, AXLE_EI_ABSOLUTE_POINTER);
  ei->has_lost_device |= slot->is_resumed && (seat->device.keyboard || is_pointer || !is_keyboard);
  slot->is_resumed = false;
}

static void handle_device(axle_seat *seat, int type, struct ei_device *device) {
  axle_ei *ei = seat->driver;
  axle_ei_slot *slot = slot_of(ei, type == AXLE_EI_DEVICE_ADDED ? NULL : device);
  if (!slot)
    return;
  if (type == AXLE_EI_DEVICE_ADDED) {
    slot->device = axle_libei.device_ref(device);
    if (axle_libei.device_has_capability(device, AXLE_EI_KEYS)) {
      ei->keyboard_changed = true;
      ei->has_modifiers = false;
    }
  } else if (type == AXLE_EI_DEVICE_RESUMED) {
    slot->is_resumed = true;
    axle_libei.device_start_emulating(device, ++ei->sequence);
  } else {
    suspend(seat, slot);
  }
  if (type == AXLE_EI_DEVICE_REMOVED) {
    axle_libei.device_unref(device);
    slot->device = NULL;
  }
}

static void handle_events(axle_seat *seat) {
  axle_ei *ei = seat->driver;
  if (ei->is_disconnected)
    return;
  axle_libei.dispatch(ei->context);
  for (struct ei_event *event; (event = axle_libei.get_event(ei->context));
       axle_libei.event_unref(event)) {
    int type = axle_libei.event_get_type(event);
    if (type == AXLE_EI_DISCONNECTED) {
      ei->is_disconnected = true;
    } else if (type == AXLE_EI_SEAT_ADDED) {
      bind(seat, axle_libei.event_get_seat(event));
    } else if (type >= AXLE_EI_DEVICE_ADDED && type <= AXLE_EI_DEVICE_RESUMED) {
      handle_device(seat, type, axle_libei.event_get_device(event));
    } else if (type == AXLE_EI_MODIFIERS) {
      ei->has_modifiers = true;
      ei->reported_group = axle_libei.event_keyboard_get_xkb_group(event);
      ei->reported_locks = axle_libei.event_keyboard_get_xkb_mods_locked(event);
    }
  }
}

bool axle_ei_check(axle_device *device, axle_error *error) {
  axle_ei *ei = axle_ei_of(device);
  if (!axle_seat_check(device, error))
    return false;
  if (ei->is_disconnected)
    return axle_fail(error, AXLE_ERROR_NO_DESKTOP,
                     "The Wayland compositor at %s has closed Axle's connection for input, as it "
                     "does when it ends or its user stops remote control. Open the desktop again.",
                     axle_seat_of(device)->wayland.socket);
  return !ei->has_lost_device || !device->has_lock ||
         axle_fail(
             error, AXLE_ERROR_SYSTEM,
             "The compositor paused or replaced Axle's input device during the call, so a "
             "part of the input may be lost. Repeat it once layout and monitors stay the same.");
}

bool axle_ei_wait(axle_device *device, int64_t deadline) {
  axle_seat *seat = axle_seat_of(device);
  handle_events(seat);
  return axle_seat_wait(seat, deadline, axle_libei.get_fd(axle_ei_of(device)->context));
}

static bool is_unread(const axle_ei *ei) {
  int bytes = 0;
  return !ei->is_disconnected && ioctl(ei->socket, SIOCOUTQ, &bytes) == 0 && bytes > 0;
}

/*
 * libei has a ping only from version 1.4. But the compositor handles what it reads in the same turn
 * of its main loop, so a Wayland round trip that starts after the reading ends after the handling.
 */
void axle_ei_sync(axle_device *device) {
  axle_ei *ei = axle_ei_of(device);
  axle_error ignored;
  int64_t deadline = axle_now() + AXLE_WL_TIMEOUT;
  for (bool unread = true; unread && axle_seat_check(device, &ignored);) {
    handle_events(axle_seat_of(device));
    unread = is_unread(ei);
    axle_seat_sync(device);
    device->stalled |= unread && axle_now() > deadline;
  }
  handle_events(axle_seat_of(device));
  ei->unconfirmed = 0;
}

static bool reaches(struct ei_device *device, const axle_exact_point *at) {
  struct ei_region *region;
  for (size_t i = 0; (region = axle_libei.device_get_region(device, i)); i++)
    if (axle_libei.region_contains(region, at->x, at->y))
      return true;
  return false;
}

struct ei_device *axle_ei_find(axle_ei *ei, int capability, const axle_exact_point *at) {
  for (axle_ei_slot *slot = ei->slots; slot < ei->slots + AXLE_EI_MOST_DEVICES; slot++)
    if (slot->is_resumed && axle_libei.device_has_capability(slot->device, capability) &&
        (!at || reaches(slot->device, at)))
      return slot->device;
  return NULL;
}

void axle_ei_frame(axle_ei *ei, struct ei_device *device) {
  axle_libei.device_frame(device, axle_libei.now(ei->context));
  ei->unconfirmed++;
}

void axle_ei_make_room(axle_device *device) {
  if (axle_ei_of(device)->unconfirmed >= MOST_UNCONFIRMED_FRAMES)
    axle_ei_sync(device);
}
