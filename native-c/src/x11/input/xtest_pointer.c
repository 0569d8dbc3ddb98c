/* Sends motion and buttons through XTEST, and reads the pointer's position and settings. */
#include "x11/input/xtest_pointer.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/xtest.h>

#include "x11/input/x11_device.h"

static axle_point screen_size(axle_device *device) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_get_geometry_reply_t *root =
      axle_x11_reply(connection, xcb_get_geometry(connection->xcb, connection->root).sequence);
  axle_point size = {root ? root->width : 0, root ? root->height : 0};
  free(root);
  return size;
}

static void move(axle_device *device, axle_point to) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_test_fake_input(connection->xcb, XCB_MOTION_NOTIFY, false, XCB_CURRENT_TIME, connection->root,
                      (int16_t)to.x, (int16_t)to.y, 0);
}

/* A left-handed user's mapping applies to injected buttons too, so it must be undone. */
static unsigned button_code(axle_device *device, int button) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_get_pointer_mapping_reply_t *mapping =
      axle_x11_reply(connection, xcb_get_pointer_mapping(connection->xcb).sequence);
  unsigned physical = 0;
  for (unsigned i = 0; mapping && !physical && i < mapping->map_len && i < AXLE_BUTTONS; i++)
    if (xcb_get_pointer_mapping_map(mapping)[i] == button)
      physical = i + 1;
  free(mapping);
  return physical;
}

static void send_button(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  axle_x11_fake_input(axle_x11_connection_of(device), down ? XCB_BUTTON_PRESS : XCB_BUTTON_RELEASE,
                      (uint8_t)code, delay_ms);
}

static axle_point position(axle_device *device) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_query_pointer_reply_t *pointer =
      axle_x11_reply(connection, xcb_query_pointer(connection->xcb, connection->root).sequence);
  axle_point point = {pointer ? pointer->root_x : 0, pointer ? pointer->root_y : 0};
  free(pointer);
  return point;
}

/* The code of a Shift key, or 0 if Shift is in effect already. */
static uint8_t shift_to_press(axle_x11_connection *connection) {
  unsigned pointer_request = xcb_query_pointer(connection->xcb, connection->root).sequence;
  xcb_get_modifier_mapping_reply_t *modifiers =
      axle_x11_reply(connection, xcb_get_modifier_mapping(connection->xcb).sequence);
  xcb_query_pointer_reply_t *pointer = axle_x11_reply(connection, pointer_request);
  bool needed = pointer && !(pointer->mask & XCB_MOD_MASK_SHIFT);
  uint8_t code = needed && modifiers && modifiers->keycodes_per_modifier
                     ? xcb_get_modifier_mapping_keycodes(modifiers)[0]
                     : 0;
  free(pointer);
  free(modifiers);
  return code;
}

static void hold_shift(axle_device *device, bool down) {
  axle_x11_device *mouse = axle_x11_device_of(device);
  uint8_t code = down ? shift_to_press(&mouse->connection) : mouse->held_shift;
  if (code)
    axle_x11_fake_input(&mouse->connection, down ? XCB_KEY_PRESS : XCB_KEY_RELEASE, code, 0);
  mouse->held_shift = down ? code : 0;
}

/* An XSETTINGS integer is its padded name, a serial number and the value. */
static int64_t double_click_time(axle_device *device) {
  static const char NAME[20] = "Net/DoubleClickTime";
  enum { VALUE_OFFSET = sizeof NAME + 4, LONGEST_MILLISECONDS = 5000 };
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_window_t owner = axle_x11_selection_owner(connection, AXLE_XSETTINGS_OWNER);
  xcb_get_property_reply_t *settings =
      owner ? axle_x11_property(connection, owner, AXLE_XSETTINGS) : NULL;
  if (!settings)
    return 0;
  const char *bytes = xcb_get_property_value(settings);
  size_t length = (size_t)xcb_get_property_value_length(settings);
  const char *name = memmem(bytes, length, NAME, strlen(NAME));
  uint32_t milliseconds = 0;
  if (name && (size_t)(name - bytes) + VALUE_OFFSET + sizeof milliseconds <= length)
    memcpy(&milliseconds, name + VALUE_OFFSET, sizeof milliseconds);
  free(settings);
  return milliseconds <= LONGEST_MILLISECONDS ? milliseconds * AXLE_MILLISECOND : 0;
}

/* The history is a property of the root window, where every process finds it. */
static axle_press_history load_presses(axle_device *device) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  axle_press_history history = {0};
  xcb_get_property_reply_t *stored =
      axle_x11_property(connection, connection->root, AXLE_LAST_PRESSES);
  if (stored && xcb_get_property_value_length(stored) == sizeof history)
    memcpy(&history, xcb_get_property_value(stored), sizeof history);
  free(stored);
  return history;
}

static void store_presses(axle_device *device, const axle_press_history *history) {
  axle_x11_connection *connection = axle_x11_connection_of(device);
  xcb_change_property(connection->xcb, XCB_PROP_MODE_REPLACE, connection->root,
                      connection->atoms[AXLE_LAST_PRESSES], XCB_ATOM_CARDINAL, 8, sizeof *history,
                      history);
}

const axle_pointer_ops AXLE_XTEST_POINTER = {.screen_size = screen_size,
                                             .move = move,
                                             .button_code = button_code,
                                             .send_button = send_button,
                                             .position = position,
                                             .hold_shift = hold_shift,
                                             .double_click_time = double_click_time,
                                             .load_presses = load_presses,
                                             .store_presses = store_presses};
