/* Refuses input whose meaning someone else's modifier would change. */
#ifndef AXLE_INPUT_MODIFIER_GUARD_H
#define AXLE_INPUT_MODIFIER_GUARD_H

#include "driver/device.h"

/* `pressed` has the keys that this call holds. `has_typed` says whether it has sent any. */
bool axle_guard_keys(axle_device *device, const bool *pressed, bool has_typed, axle_error *error);

/* Call it before a button goes down or the wheel turns. */
bool axle_guard_buttons(axle_device *device, axle_error *error);

#endif
