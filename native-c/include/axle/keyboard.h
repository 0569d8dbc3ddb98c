/*
 * Types on a display. One thread at a time may use a keyboard; calls on all the keyboards and mice
 * of one display take turns, also across processes.
 */
#ifndef AXLE_KEYBOARD_H
#define AXLE_KEYBOARD_H

#include "axle/interrupt.h"
#include "axle/keys.h"
#include "axle/wayland_session.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct axle_keyboard axle_keyboard;

/* `interrupt` must outlive the keyboard. Returns NULL on failure. */
axle_keyboard *axle_keyboard_open(const char *display, const char *authority_file,
                                  axle_interrupt *interrupt, axle_error *error);
axle_keyboard *axle_keyboard_open_wayland(const axle_wayland_session *session,
                                          axle_interrupt *interrupt, axle_error *error);

/* Releases the keys that axle_keyboard_down left down. */
void axle_keyboard_close(axle_keyboard *keyboard);

/* How long the focused application may take to catch up. */
void axle_keyboard_set_timeout(axle_keyboard *keyboard, int64_t nanoseconds);

/*
 * Types `keys`, one every `pace` nanoseconds, and returns when the application has taken them. The
 * keymap, the group and the locks are put back, also on failure.
 */
bool axle_keyboard_type(axle_keyboard *keyboard, const axle_keys *keys, int64_t pace,
                        axle_error *error);

/*
 * Lists the characters of `keys` that this keyboard cannot type at present, and returns their
 * number, or -1 on failure. `characters` needs room for one per UTF-16 unit of the string.
 */
int axle_keyboard_find_lacking(axle_keyboard *keyboard, const axle_keys *keys, int32_t *characters,
                               axle_error *error);

/* `key` is one name or character. Returns 1 if it went down, 0 if it was held, -1 on failure. */
int axle_keyboard_down(axle_keyboard *keyboard, const axle_keys *key, axle_error *error);

/* Releases a key that axle_keyboard_down holds, even when interrupted. */
bool axle_keyboard_up(axle_keyboard *keyboard, const axle_keys *key, axle_error *error);

#ifdef __cplusplus
}
#endif

#endif
