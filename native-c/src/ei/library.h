/* The part of libei 1's binary interface that Axle uses. It is loaded at run time. */
#ifndef AXLE_EI_LIBRARY_H
#define AXLE_EI_LIBRARY_H

#include <stddef.h>
#include <stdint.h>

#include "axle/error.h"

struct ei;
struct ei_device;
struct ei_event;
struct ei_keymap;
struct ei_region;
struct ei_seat;
struct ei_touch;

enum {
  AXLE_EI_ABSOLUTE_POINTER = 1 << 1,
  AXLE_EI_KEYS = 1 << 2,
  AXLE_EI_TOUCH = 1 << 3,
  AXLE_EI_SCROLL = 1 << 4,
  AXLE_EI_BUTTONS = 1 << 5
};

enum {
  AXLE_EI_DISCONNECTED = 2,
  AXLE_EI_SEAT_ADDED = 3,
  AXLE_EI_DEVICE_ADDED = 5,
  AXLE_EI_DEVICE_REMOVED,
  AXLE_EI_DEVICE_PAUSED,
  AXLE_EI_DEVICE_RESUMED,
  AXLE_EI_MODIFIERS
};

typedef void axle_ei_logger(struct ei *context, int priority, const char *message, void *place);

/* Each has the name of libei's function, less "ei_". */
typedef struct axle_ei_library {
  struct ei *(*new_sender)(void *data);
  struct ei *(*unref)(struct ei *context);
  void (*configure_name)(struct ei *context, const char *name);
  void (*log_set_handler)(struct ei *context, axle_ei_logger *logger);
  int (*setup_backend_fd)(struct ei *context, int fd);
  int (*get_fd)(struct ei *context);
  void (*dispatch)(struct ei *context);
  uint64_t (*now)(struct ei *context);

  struct ei_event *(*get_event)(struct ei *context);
  struct ei_event *(*event_unref)(struct ei_event *event);
  int (*event_get_type)(struct ei_event *event);
  struct ei_seat *(*event_get_seat)(struct ei_event *event);
  struct ei_device *(*event_get_device)(struct ei_event *event);
  uint32_t (*event_keyboard_get_xkb_mods_locked)(struct ei_event *event);
  uint32_t (*event_keyboard_get_xkb_group)(struct ei_event *event);

  void (*seat_bind_capabilities)(struct ei_seat *seat, ...);

  struct ei_device *(*device_ref)(struct ei_device *device);
  struct ei_device *(*device_unref)(struct ei_device *device);
  bool (*device_has_capability)(struct ei_device *device, int capability);
  void (*device_start_emulating)(struct ei_device *device, uint32_t sequence);
  void (*device_frame)(struct ei_device *device, uint64_t time);
  void (*device_keyboard_key)(struct ei_device *device, uint32_t key, bool down);
  void (*device_pointer_motion_absolute)(struct ei_device *device, double x, double y);
  void (*device_button_button)(struct ei_device *device, uint32_t button, bool down);
  void (*device_scroll_delta)(struct ei_device *device, double x, double y);
  void (*device_scroll_discrete)(struct ei_device *device, int32_t x, int32_t y);

  struct ei_keymap *(*device_keyboard_get_keymap)(struct ei_device *device);
  int (*keymap_get_fd)(struct ei_keymap *keymap);
  size_t (*keymap_get_size)(struct ei_keymap *keymap);

  struct ei_region *(*device_get_region)(struct ei_device *device, size_t index);
  uint32_t (*region_get_x)(struct ei_region *region);
  uint32_t (*region_get_y)(struct ei_region *region);
  uint32_t (*region_get_width)(struct ei_region *region);
  uint32_t (*region_get_height)(struct ei_region *region);
  double (*region_get_physical_scale)(struct ei_region *region);
  bool (*region_contains)(struct ei_region *region, double x, double y);

  struct ei_touch *(*device_touch_new)(struct ei_device *device);
  struct ei_device *(*touch_get_device)(struct ei_touch *touch);
  void (*touch_down)(struct ei_touch *touch, double x, double y);
  void (*touch_motion)(struct ei_touch *touch, double x, double y);
  void (*touch_up)(struct ei_touch *touch);
  struct ei_touch *(*touch_unref)(struct ei_touch *touch);
} axle_ei_library;

/* Valid once axle_ei_load has succeeded. */
extern axle_ei_library axle_libei;

bool axle_ei_load(axle_error *error);

#endif
