/* The flag that stops a call on a keyboard or a mouse, with an eventfd that wakes its waits. */
#include "base/interrupt.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

axle_interrupt *axle_interrupt_new(axle_error *error) {
  axle_interrupt *interrupt = calloc(1, sizeof *interrupt);
  if (interrupt && (interrupt->fd = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) >= 0)
    return interrupt;
  axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot set up input: %s. Close unused desktops.",
            strerror(errno));
  free(interrupt);
  return NULL;
}

void axle_interrupt_free(axle_interrupt *interrupt) {
  if (interrupt)
    close(interrupt->fd);
  free(interrupt);
}

void axle_interrupt_raise(axle_interrupt *interrupt) {
  interrupt->raised = true;
  eventfd_write(interrupt->fd, 1);
}

void axle_interrupt_clear(axle_interrupt *interrupt) {
  eventfd_t ignored;
  interrupt->raised = false;
  eventfd_read(interrupt->fd, &ignored);
}
