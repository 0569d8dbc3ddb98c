/* Reads the window manager's check window, and whether the manager is still alive. */
#include "x11/windows/window_manager.h"

#include <stdlib.h>

axle_manager_query axle_windows_ask_manager(axle_windows *windows) {
  xcb_window_t root = windows->screen->root;
  axle_manager_query asked;
  asked.check =
      axle_windows_ask_property(windows, root, windows->atoms[ATOM__NET_SUPPORTING_WM_CHECK], 1);
  asked.root_attributes = xcb_get_window_attributes(windows->connection, root).sequence;
  return asked;
}

/* The property outlives a manager that was killed. Its redirection of the root does not. */
xcb_window_t axle_windows_take_manager(axle_windows *windows, axle_manager_query asked) {
  xcb_window_t manager = XCB_WINDOW_NONE;
  axle_windows_take_words(windows, asked.check, &manager, 1);
  xcb_get_window_attributes_reply_t *root = axle_windows_take_reply(windows, asked.root_attributes);
  bool running = root && root->all_event_masks & XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT;
  free(root);
  return running ? manager : XCB_WINDOW_NONE;
}
