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

static bool mentions(axle_link *link, xcb_window_t window, axle_atom name, const char *word) {
  xcb_get_property_reply_t *text = axle_link_property(link, window, name);
  bool found = text && memmem(xcb_get_property_value(text),
                              (size_t)xcb_get_property_value_length(text), word, strlen(word));
  free(text);
  return found;
}

static bool is_awt_window(axle_link *link, xcb_window_t window) {
  enum { MOST_CHILDREN = 8 };
  xcb_query_tree_reply_t *tree = axle_link_reply(link, xcb_query_tree(link->x, window).sequence);
  bool found = false;
  for (int i = 0; tree && !found && i < tree->children_len && i < MOST_CHILDREN; i++)
    found = mentions(link, xcb_query_tree_children(tree)[i], AXLE_WM_CLASS, "FocusProxy");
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

bool axle_receiver_contains(axle_link *link, axle_receiver receiver, axle_point point) {
  xcb_translate_coordinates_cookie_t translation = xcb_translate_coordinates(
      link->x, link->root, receiver.id, (int16_t)point.x, (int16_t)point.y);
  xcb_get_geometry_reply_t *size =
      axle_link_reply(link, xcb_get_geometry(link->x, receiver.id).sequence);
  xcb_translate_coordinates_reply_t *local = axle_link_reply(link, translation.sequence);
  bool inside = size && local && local->dst_x >= 0 && local->dst_y >= 0 &&
                local->dst_x < size->width && local->dst_y < size->height;
  free(size);
  free(local);
  return inside;
}

/* Firefox and Chromium say "browser", Electron "browser-window", and Chromium's web apps "pop-up".
 */
static bool is_browser(axle_link *link, xcb_window_t window) {
  return mentions(link, window, AXLE_WM_WINDOW_ROLE, "browser") ||
         mentions(link, window, AXLE_WM_WINDOW_ROLE, "pop-up");
}

bool axle_receiver_acts_late(axle_link *link, axle_receiver receiver) {
  return receiver.is_awt || (receiver.id && is_browser(link, receiver.id));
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
