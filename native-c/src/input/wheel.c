#include "input/wheel.h"

#include <stdlib.h>

#include "input/pointer.h"

enum { WHEEL_UP = 4, WHEEL_LEFT = 6, NOTCHES_PER_BARRIER = 50 };

/* `backwards` is the button for negative notches; the next one is for positive ones. */
static bool turn(axle_link *link, int backwards, int notches, axle_error *error) {
  if (notches == 0)
    return true;
  uint8_t button = axle_pointer_button(link, backwards + (notches > 0), error);
  for (int64_t left = llabs(notches); button && left-- > 0;) {
    axle_link_fake(link, XCB_BUTTON_PRESS, button);
    axle_link_fake(link, XCB_BUTTON_RELEASE, button);
    if (left % NOTCHES_PER_BARRIER == 0)
      axle_pointer_await_delivery(link, axle_receiver_under_pointer(link), 1);
    if (!axle_link_check(link, error))
      return false;
  }
  return button;
}

/* The code of a Shift key, or 0 if Shift is in effect already. */
static uint8_t shift_to_press(axle_link *link) {
  unsigned pointer_request = xcb_query_pointer(link->x, link->root).sequence;
  xcb_get_modifier_mapping_reply_t *modifiers =
      axle_link_reply(link, xcb_get_modifier_mapping(link->x).sequence);
  xcb_query_pointer_reply_t *pointer = axle_link_reply(link, pointer_request);
  bool needed = pointer && !(pointer->mask & XCB_MOD_MASK_SHIFT);
  uint8_t code = needed && modifiers && modifiers->keycodes_per_modifier
                     ? xcb_get_modifier_mapping_keycodes(modifiers)[0]
                     : 0;
  free(pointer);
  free(modifiers);
  return code;
}

/* AWT takes the sideways wheel for extra buttons. Swing scrolls sideways on Shift and the wheel. */
static bool turn_with_shift(axle_link *link, int notches, axle_error *error) {
  uint8_t shift = shift_to_press(link);
  if (shift)
    axle_link_fake(link, XCB_KEY_PRESS, shift);
  bool turned = turn(link, WHEEL_UP, notches, error);
  if (shift)
    axle_link_fake(link, XCB_KEY_RELEASE, shift);
  return turned;
}

bool axle_wheel_turn(axle_link *link, int dx, int dy, axle_error *error) {
  if (!turn(link, WHEEL_UP, dy, error))
    return false;
  if (dx && axle_receiver_under_pointer(link).is_awt)
    return turn_with_shift(link, dx, error);
  return turn(link, WHEEL_LEFT, dx, error);
}
