/* Reads the properties of top-level windows. */
#ifndef AXLE_X11_WINDOWS_WINDOW_PROPERTIES_H
#define AXLE_X11_WINDOWS_WINDOW_PROPERTIES_H

#include "x11/connection/batch_connection.h"

/*
 * Fills in each window of `list` from its id and top_level, and drops those that have gone or are
 * invisible. Returns how many are left, or -1.
 */
int axle_windows_read_properties(axle_windows *windows, axle_window_info *list, int count,
                                 axle_error *error);

/* Takes a property that holds the four widths of a border. Returns zeros if it is not set. */
axle_extents axle_windows_take_extents(axle_windows *windows, unsigned sequence);

/* Copies a title as UTF-8 with a NUL, cut between characters if it does not fit. */
void axle_copy_title(char *title, size_t size, const uint8_t *text, size_t length, bool latin1);

#endif
