/*
 * Sees how much a compositor has sent that its clients have yet to read. A compositor disconnects
 * a client whose socket is full.
 */
#ifndef AXLE_SEAT_BACKLOG_H
#define AXLE_SEAT_BACKLOG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { AXLE_MOST_CLIENTS = 512 };

typedef struct axle_backlog_entry {
  uint32_t inode; /* of the client's end */
  uint32_t bytes;
} axle_backlog_entry;

typedef struct axle_backlog {
  size_t count;
  axle_backlog_entry clients[AXLE_MOST_CLIENTS];
} axle_backlog;

/* For the server that listens at that path. It is empty if the kernel does not tell. */
axle_backlog axle_backlog_read(const char *path);

uint32_t axle_backlog_largest(const char *path);

bool axle_backlog_has_client(const axle_backlog *backlog, int pid);

/* Whether process `pid` has more to read than `before`. 0 stands for any process but this one. */
bool axle_backlog_has_grown(const axle_backlog *before, const char *path, int pid);

#endif
