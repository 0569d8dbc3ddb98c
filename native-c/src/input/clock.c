#include "input/clock.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <time.h>
#include <unistd.h>

int64_t axle_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * AXLE_SECOND + now.tv_nsec;
}

int64_t axle_patience(int64_t time) {
  double load = 0;
  getloadavg(&load, 1);
  double stretch = load / (double)sysconf(_SC_NPROCESSORS_ONLN);
  return (int64_t)((double)time * fmin(fmax(stretch, 1), 8));
}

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
