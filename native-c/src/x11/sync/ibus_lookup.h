/* Finds the processes of the IBus input method that serves a display. */
#ifndef AXLE_X11_SYNC_IBUS_LOOKUP_H
#define AXLE_X11_SYNC_IBUS_LOOKUP_H

#include "base/threads.h"

typedef struct axle_ibus {
  axle_threads daemon; /* every key passes through these; there are none without IBus */
  axle_threads all;    /* with those of the engines, the XIM server and the portal */
  long newest_pid;     /* on the machine, at the last search */
} axle_ibus;

/* Brings `ibus`, which starts as zeros, up to date. Returns whether IBus runs. */
bool axle_ibus_find(axle_ibus *ibus, const char *display);

#endif
