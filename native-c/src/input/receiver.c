#include "input/receiver.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST_WINDOW = 64 };

static bool has_property(axle_link *link, xcb_window_t window, axle_atom name) {
  xcb_get_property_reply_t *property = axle_link_property(link, window, name);
  bool exists = property;
  free(property);
  return exists;
}

static bool is_awt_focus_proxy(axle_link *link, xcb_window_t window) {
  const char *name = "FocusProxy";
  xcb_get_property_reply_t *class = axle_link_property(link, window, AXLE_WM_CLASS);
  bool found = class && memmem(xcb_get_property_value(class),
                               (size_t)xcb_get_property_value_length(class), name, strlen(name));
  free(class);
  return found;
}

static bool is_awt_window(axle_link *link, xcb_window_t window) {
  enum { MOST_CHILDREN = 8 };
  xcb_query_tree_reply_t *tree = axle_link_reply(link, xcb_query_tree(link->x, window).sequence);
  bool found = false;
  for (int i = 0; tree && !found && i < tree->children_len && i < MOST_CHILDREN; i++)
    found = is_awt_focus_proxy(link, xcb_query_tree_children(tree)[i]);
  free(tree);
  return found;
}

static axle_receiver as_receiver(axle_link *link, xcb_window_t window) {
  axle_receiver receiver = {.id = window,
                            .answers_pings =
                                axle_link_lists(link, window, AXLE_WM_PROTOCOLS, AXLE_NET_WM_PING)};
  /* Qt marks even its top-level windows as fit for embedding. */
  if (receiver.answers_pings)
    receiver.is_qt = has_property(link, window, AXLE_XEMBED_INFO);
  else if (has_property(link, window, AXLE_WM_STATE) ||
           has_property(link, window, AXLE_WM_PROTOCOLS))
    receiver.is_awt = is_awt_window(link, window);
  else
    receiver.id = XCB_NONE;
  return receiver;
}

axle_receiver axle_receiver_under_pointer(axle_link *link) {
  axle_receiver receiver = {0};
  xcb_window_t window = link->root;
  for (int depth = 0; window && !receiver.id && depth < DEEPEST_WINDOW; depth++) {
    xcb_query_pointer_reply_t *pointer =
        axle_link_reply(link, xcb_query_pointer(link->x, window).sequence);
    window = pointer ? pointer->child : XCB_NONE;
    free(pointer);
    if (window)
      receiver = as_receiver(link, window);
  }
  return receiver;
}

static axle_receiver receiver_around(axle_link *link, xcb_window_t window) {
  for (int depth = 0; window && window != link->root && depth < DEEPEST_WINDOW; depth++) {
    axle_receiver receiver = as_receiver(link, window);
    if (receiver.id)
      return receiver;
    xcb_query_tree_reply_t *tree = axle_link_reply(link, xcb_query_tree(link->x, window).sequence);
    window = tree ? tree->parent : XCB_NONE;
    free(tree);
  }
  return (axle_receiver){0};
}

axle_receiver axle_receiver_of_keys(axle_link *link) {
  xcb_get_input_focus_reply_t *reply = axle_link_reply(link, xcb_get_input_focus(link->x).sequence);
  xcb_window_t focus = reply ? reply->focus : XCB_NONE;
  free(reply);
  if (focus == XCB_INPUT_FOCUS_POINTER_ROOT || focus == link->root)
    return axle_receiver_under_pointer(link);
  return receiver_around(link, focus);
}

void axle_receiver_announce_keymap(axle_link *link, axle_receiver receiver) {
  const xcb_setup_t *setup = xcb_get_setup(link->x);
  xcb_mapping_notify_event_t change = {.response_type = XCB_MAPPING_NOTIFY,
                                       .request = XCB_MAPPING_KEYBOARD,
                                       .first_keycode = setup->min_keycode,
                                       .count =
                                           (uint8_t)(setup->max_keycode - setup->min_keycode + 1)};
  if (receiver.answers_pings && !receiver.is_qt)
    axle_link_send(link, receiver.id, &change, sizeof change);
}

void axle_receiver_follow(axle_link *link, axle_receiver receiver) {
  link->awaited = receiver.id;
  axle_link_listen(link, receiver.id, XCB_EVENT_MASK_STRUCTURE_NOTIFY);
  void *geometry = axle_link_reply(link, xcb_get_geometry(link->x, receiver.id).sequence);
  link->awaited_gone = !geometry && !link->stalled;
  free(geometry);
}

void axle_receiver_ignore(axle_link *link, axle_receiver receiver) {
  axle_link_listen(link, receiver.id, XCB_EVENT_MASK_NO_EVENT);
}
