/* The monotonic clock. Times are in nanoseconds unless a name says otherwise. */
#ifndef AXLE_BASE_CLOCK_H
#define AXLE_BASE_CLOCK_H

#include <stdint.h>

#define AXLE_MILLISECOND INT64_C(1000000)
#define AXLE_SECOND (1000 * AXLE_MILLISECOND)

/* All the processes of a machine share this clock. */
int64_t axle_now(void);
int64_t axle_now_ms(void);

/* Lengthens `time` on a busy machine. Use it to wait for an answer that may never come. */
int64_t axle_scale_by_load(int64_t time);

#endif
