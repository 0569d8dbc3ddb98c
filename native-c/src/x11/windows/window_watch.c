/* Waits until a top-level window appears, goes, moves or takes the focus. */
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "x11/connection/batch_connection.h"
#include "x11/connection/display.h"

struct axle_window_watch {
  axle_windows *windows;
  int cancelled; /* an eventfd, readable for good once cancelled */
};

static bool subscribe(axle_windows *windows, axle_error *error) {
  /* Frames and pop-ups are children of the root, and the focus is one of its properties. */
  uint32_t events = XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY | XCB_EVENT_MASK_PROPERTY_CHANGE;
  xcb_change_window_attributes(windows->connection, windows->screen->root, XCB_CW_EVENT_MASK,
                               &events);
  return axle_windows_sync(windows, error);
}

axle_window_watch *axle_window_watch_new(const char *display, const char *authority_file,
                                         axle_error *error) {
  axle_window_watch *watch = calloc(1, sizeof *watch);
  if (!watch || (watch->cancelled = eventfd(0, EFD_CLOEXEC)) < 0) {
    axle_fail(error, AXLE_ERROR_SYSTEM,
              "Out of memory or file descriptors while watching windows.");
    free(watch);
    return NULL;
  }
  watch->windows = axle_windows_new(display, authority_file, error);
  if (!watch->windows || !subscribe(watch->windows, error)) {
    axle_window_watch_free(watch);
    return NULL;
  }
  return watch;
}

void axle_window_watch_free(axle_window_watch *watch) {
  if (watch) {
    axle_windows_free(watch->windows);
    close(watch->cancelled);
  }
  free(watch);
}

static bool take_changes(xcb_connection_t *connection) {
  bool changed = false;
  xcb_generic_event_t *event;
  while ((event = xcb_poll_for_event(connection))) {
    int kind = event->response_type & 0x7F;
    changed |= kind != XCB_CLIENT_MESSAGE && kind != XCB_MAPPING_NOTIFY;
    free(event);
  }
  return changed;
}

int axle_window_watch_wait(axle_window_watch *watch, axle_error *error) {
  xcb_connection_t *connection = watch->windows->connection;
  struct pollfd sources[] = {{.fd = watch->cancelled, .events = POLLIN},
                             {.fd = xcb_get_file_descriptor(connection), .events = POLLIN}};
  for (;;) {
    bool changed = take_changes(connection);
    if (!axle_display_check(connection, error)) {
      return -1;
    }
    if (poll(sources, 2, changed ? 0 : -1) < 0 && errno != EINTR) {
      axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot wait for windows: error %d.", errno);
      return -1;
    }
    if (sources[0].revents || changed) {
      return sources[0].revents ? 0 : 1;
    }
  }
}

void axle_window_watch_cancel(axle_window_watch *watch) {
  eventfd_write(watch->cancelled, 1);
}
