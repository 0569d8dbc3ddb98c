/* Loads libwayland-client. */
#include "wayland/library.h"

#include "base/shared_library.h"

const axle_wl_interface *const AXLE_WL_UNTYPED[8] = {NULL};

axle_wl_library axle_wl;

static const axle_import IMPORTS[] = {
    {"wl_proxy_marshal", &axle_wl.send},
    {"wl_proxy_marshal_constructor_versioned", &axle_wl.create},
    {"wl_proxy_destroy", &axle_wl.destroy},
    {"wl_proxy_get_version", &axle_wl.version},
    {"wl_proxy_add_dispatcher", &axle_wl.add_dispatcher},
    {"wl_display_connect_to_fd", &axle_wl.connect_to_fd},
    {"wl_display_disconnect", &axle_wl.disconnect},
    {"wl_display_flush", &axle_wl.flush},
    {"wl_display_prepare_read", &axle_wl.prepare_read},
    {"wl_display_read_events", &axle_wl.read_events},
    {"wl_display_cancel_read", &axle_wl.cancel_read},
    {"wl_display_dispatch_pending", &axle_wl.dispatch_pending},
    {"wl_display_get_error", &axle_wl.get_error},
    {"wl_display_get_protocol_error", &axle_wl.get_protocol_error},
    {"wl_registry_interface", &axle_wl.registry},
    {"wl_callback_interface", &axle_wl.callback},
    {"wl_seat_interface", &axle_wl.seat},
    {"wl_keyboard_interface", &axle_wl.keyboard},
    {"wl_output_interface", &axle_wl.output},
    {"wl_shm_interface", &axle_wl.shm},
    {"wl_shm_pool_interface", &axle_wl.shm_pool},
    {"wl_buffer_interface", &axle_wl.buffer},
};

bool axle_wl_load(axle_error *error) {
  static axle_shared_library library = {.file = "libwayland-client.so.0",
                                        .package = "libwayland-client0",
                                        .purpose = "A Wayland session",
                                        .imports = IMPORTS,
                                        .import_count = sizeof IMPORTS / sizeof *IMPORTS};
  return axle_shared_library_load(&library, error);
}

void axle_wl_listen(axle_wl_proxy *proxy, axle_wl_handler *handler, void *data) {
  if (proxy)
    axle_wl.add_dispatcher(proxy, handler, data, NULL);
}

void axle_wl_free(axle_wl_proxy *proxy) {
  if (proxy)
    axle_wl.destroy(proxy);
}
