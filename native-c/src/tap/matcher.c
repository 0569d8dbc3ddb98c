#include "tap/matcher.h"

#include <string.h>

/* The start of an XInput 2 device event. Its types for keys and buttons are the core's. */
typedef struct xinput_event {
  uint8_t response_type, extension;
  uint16_t sequence;
  uint32_t length;
  uint16_t event_type, device;
  uint32_t time, detail;
} xinput_event;

void axle_matcher_add(axle_matcher *matcher, const void *device_event) {
  memcpy(&matcher->recent[matcher->next], device_event, AXLE_RECORDED_EVENT_SIZE);
  matcher->next = (matcher->next + 1) % AXLE_MATCHER_SIZE;
}

xcb_key_press_event_t *axle_matcher_find(axle_matcher *matcher, const void *delivered,
                                         uint8_t xinput_opcode) {
  xcb_key_press_event_t core;
  xinput_event wanted;
  memcpy(&core, delivered, sizeof core);
  memcpy(&wanted, delivered, sizeof wanted);
  if (core.response_type != XCB_GE_GENERIC || wanted.extension != xinput_opcode) {
    wanted =
        (xinput_event){.event_type = core.response_type, .time = core.time, .detail = core.detail};
  }
  if (wanted.event_type < XCB_KEY_PRESS || wanted.event_type > XCB_BUTTON_RELEASE) {
    return NULL;
  }
  /* Newest first: the same key may have gone to another process in the same millisecond. */
  for (unsigned age = 1; age <= AXLE_MATCHER_SIZE; age++) {
    xcb_key_press_event_t *event =
        &matcher->recent[(matcher->next + AXLE_MATCHER_SIZE - age) % AXLE_MATCHER_SIZE];
    if (event->response_type == wanted.event_type && event->time == wanted.time &&
        event->detail == wanted.detail) {
      return event;
    }
  }
  return NULL;
}
