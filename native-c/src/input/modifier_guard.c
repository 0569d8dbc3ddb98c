/* Waits a moment for a foreign modifier to come up, and names it if it does not. */
#include "input/modifier_guard.h"

/* A command that a hot key starts may get here before the user has let go. */
#define TIME_TO_LET_GO (500 * AXLE_MILLISECOND)
#define POLL (10 * AXLE_MILLISECOND)

static const char *name_of(xkb_keysym_t symbol) {
  switch (symbol) {
  case XKB_KEY_Shift_L:
  case XKB_KEY_Shift_R:
    return "Shift";
  case XKB_KEY_Control_L:
  case XKB_KEY_Control_R:
    return "Control";
  case XKB_KEY_Alt_L:
  case XKB_KEY_Alt_R:
    return "Alt";
  case XKB_KEY_Super_L:
  case XKB_KEY_Super_R:
    return "Super";
  case XKB_KEY_ISO_Level3_Shift:
    return "AltGr";
  case XKB_KEY_Caps_Lock:
    return "Caps Lock";
  default:
    return NULL;
  }
}

static bool await_release(axle_device *device, const bool *pressed, const char *outcome,
                          axle_foreign_modifiers *found, axle_error *error) {
  *found = (axle_foreign_modifiers){0};
  int64_t deadline = axle_now() + TIME_TO_LET_GO;
  while (device->modifiers && (*found = device->modifiers->find_foreign(device, pressed)).held &&
         axle_now() < deadline)
    if (!axle_device_sleep_until(device, axle_now() + POLL, error))
      return false;
  if (!found->held)
    return true;
  char symbol_name[64];
  xkb_keysym_get_name(found->held, symbol_name, sizeof symbol_name);
  return axle_fail(error, AXLE_ERROR_SYSTEM,
                   "%s is held down, on a keyboard or by another program, and would change the "
                   "input. Release it, or press it once if it is stuck. %s",
                   name_of(found->held) ? name_of(found->held) : symbol_name, outcome);
}

bool axle_guard_keys(axle_device *device, const bool *pressed, bool has_typed, axle_error *error) {
  axle_foreign_modifiers found;
  return await_release(device, pressed,
                       has_typed ? "Only the first keys were typed." : "Nothing was typed.", &found,
                       error);
}

bool axle_guard_buttons(axle_device *device, axle_error *error) {
  const char *outcome = "The mouse pressed nothing.";
  axle_foreign_modifiers found;
  return await_release(device, NULL, outcome, &found, error) &&
         (!found.locked ||
          axle_fail(error, AXLE_ERROR_SYSTEM,
                    "%s is locked on the keyboard, and would change the input. Press it once to "
                    "unlock it. %s",
                    name_of(found.locked), outcome));
}
