/* Tells from /proc whether other processes have work to do. */
#ifndef AXLE_BASE_THREADS_H
#define AXLE_BASE_THREADS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { AXLE_MOST_THREADS = 64 };

typedef struct axle_threads {
  size_t count;
  int ids[AXLE_MOST_THREADS];
} axle_threads;

typedef struct axle_activity {
  bool asleep;   /* each thread waits for something to do, or has ended */
  uint64_t runs; /* changes whenever one of them has run */
} axle_activity;

/* Reads the start of /proc/ID/NAME, ends it with a NUL, and returns its length: 0 on failure. */
size_t axle_read_process_file(int id, const char *name, char *text, size_t size);

void axle_threads_add_main(axle_threads *threads, int pid);

/* Adds the threads in which GLib and Qt read and write a process's D-Bus connections. */
void axle_threads_add_bus(axle_threads *threads, int pid);

/* Adds the threads of a process whose names begin with `start`. */
void axle_threads_add_named(axle_threads *threads, int pid, const char *start);

void axle_threads_add_all(axle_threads *threads, const axle_threads *others);

axle_activity axle_threads_activity(const axle_threads *threads);

/* Whether all slept at one moment. */
bool axle_threads_are_idle(const axle_threads *threads);

#endif
