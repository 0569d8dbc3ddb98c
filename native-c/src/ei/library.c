/* Loads libei. */
#include "ei/library.h"

#include "base/shared_library.h"

axle_ei_library axle_libei;

#define IMPORT(name)                                                                               \
  { "ei_" #name, &axle_libei.name }

static const axle_import IMPORTS[] = {
    IMPORT(new_sender),
    IMPORT(unref),
    IMPORT(configure_name),
    IMPORT(log_set_handler),
    IMPORT(setup_backend_fd),
    IMPORT(get_fd),
    IMPORT(dispatch),
    IMPORT(now),
    IMPORT(get_event),
    IMPORT(event_unref),
    IMPORT(event_get_type),
    IMPORT(event_get_seat),
    IMPORT(event_get_device),
    IMPORT(event_keyboard_get_xkb_mods_locked),
    IMPORT(event_keyboard_get_xkb_group),
    IMPORT(seat_bind_capabilities),
    IMPORT(device_ref),
    IMPORT(device_unref),
    IMPORT(device_has_capability),
    IMPORT(device_start_emulating),
    IMPORT(device_frame),
    IMPORT(device_keyboard_key),
    IMPORT(device_pointer_motion_absolute),
    IMPORT(device_button_button),
    IMPORT(device_scroll_delta),
    IMPORT(device_scroll_discrete),
    IMPORT(device_keyboard_get_keymap),
    IMPORT(keymap_get_fd),
    IMPORT(keymap_get_size),
    IMPORT(device_get_region),
    IMPORT(region_get_x),
    IMPORT(region_get_y),
    IMPORT(region_get_width),
    IMPORT(region_get_height),
    IMPORT(region_get_physical_scale),
    IMPORT(region_contains),
    IMPORT(device_touch_new),
    IMPORT(touch_get_device),
    IMPORT(touch_down),
    IMPORT(touch_motion),
    IMPORT(touch_up),
    IMPORT(touch_unref),
};

bool axle_ei_load(axle_error *error) {
  static axle_shared_library library = {.file = "libei.so.1",
                                        .package = "libei1",
                                        .purpose = "Input on this Wayland compositor",
                                        .imports = IMPORTS,
                                        .import_count = sizeof IMPORTS / sizeof *IMPORTS};
  return axle_shared_library_load(&library, error);
}
