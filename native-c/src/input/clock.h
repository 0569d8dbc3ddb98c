/* Time in nanoseconds, and the inside of the flag that cuts a wait short. */
#ifndef AXLE_INPUT_CLOCK_H
#define AXLE_INPUT_CLOCK_H

#include <stdatomic.h>
#include <stdint.h>

#include "axle/interrupt.h"

#define AXLE_MILLISECOND INT64_C(1000000)
#define AXLE_SECOND (1000 * AXLE_MILLISECOND)

struct axle_interrupt {
  atomic_bool raised;
  int fd; /* readable while raised */
};

/* The monotonic clock, which all the processes of a machine share. */
int64_t axle_now(void);

/* `time`, stretched by the machine's load: for waits on an answer that may never come. */
int64_t axle_patience(int64_t time);

#endif
