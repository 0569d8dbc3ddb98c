/* The fields of an axle_interrupt, for the code that waits on one. */
#ifndef AXLE_BASE_INTERRUPT_H
#define AXLE_BASE_INTERRUPT_H

#include <stdatomic.h>

#include "axle/interrupt.h"

struct axle_interrupt {
  atomic_bool raised;
  int fd; /* readable while raised */
};

#endif
