/*
 * Puts the coder's bindings into the server's keymap. Each change costs the window manager about
 * 0.1 s, so all keys change in one request. What is borrowed is noted on the root window, where
 * the next caller finds it if this one is killed.
 */
#ifndef AXLE_INPUT_SPARE_KEYS_H
#define AXLE_INPUT_SPARE_KEYS_H

#include "input/link.h"
#include "keys/coder.h"

typedef struct axle_spare_keys {
  uint16_t device;
  uint8_t type; /* the index of the key type that borrowed keys get */
  uint8_t levels;
  axle_bindings installed;
} axle_spare_keys;

/* Chooses the device, and the key type with the most levels that the layout can reach. */
void axle_spare_keys_prepare(axle_spare_keys *spares, axle_link *link, const axle_layout *layout);

/* Reads what earlier calls left installed. */
void axle_spare_keys_recall(axle_spare_keys *spares, axle_link *link);

bool axle_spare_keys_install(axle_spare_keys *spares, axle_link *link, const axle_bindings *wanted,
                             axle_error *error);

/* Gives back all the borrowed keys but those that are down. */
bool axle_spare_keys_give_back(axle_spare_keys *spares, axle_link *link,
                               const bool down[AXLE_KEY_CODES], axle_error *error);

#endif
