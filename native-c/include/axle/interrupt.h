/* A flag that any thread can raise to stop a call on a keyboard or a mouse. */
#ifndef AXLE_INTERRUPT_H
#define AXLE_INTERRUPT_H

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct axle_interrupt axle_interrupt;

axle_interrupt *axle_interrupt_new(axle_error *error);
void axle_interrupt_free(axle_interrupt *interrupt);

/* Calls clean up and fail with AXLE_ERROR_INTERRUPTED from now until the flag is cleared. */
void axle_interrupt_raise(axle_interrupt *interrupt);
void axle_interrupt_clear(axle_interrupt *interrupt);

#ifdef __cplusplus
}
#endif

#endif
