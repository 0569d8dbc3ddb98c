/* Runs xcb_connect on a thread of its own, so that the caller can stop waiting for it. */
#include "x11/connection/handshake.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct handshake {
  Xauth *cookie;
  xcb_connection_t *connection;
  int screen;
  /* The caller and the thread each leave once, and the second to do so frees all. */
  atomic_bool one_has_left;
  char name[];
} handshake;

static void leave(handshake *shared) {
  if (!atomic_exchange(&shared->one_has_left, true))
    return;
  if (shared->connection)
    xcb_disconnect(shared->connection);
  XauDisposeAuth(shared->cookie);
  free(shared);
}

static void *connect_in_thread(void *argument) {
  handshake *shared = argument;
  const Xauth *cookie = shared->cookie;
  if (cookie) {
    xcb_auth_info_t auth = {cookie->name_length, cookie->name, cookie->data_length, cookie->data};
    shared->connection =
        xcb_connect_to_display_with_auth_info(shared->name, &auth, &shared->screen);
  } else {
    shared->connection = xcb_connect(shared->name, &shared->screen);
  }
  leave(shared);
  return NULL;
}

static bool ends_in_time(pthread_t thread) {
  struct timespec deadline;
  clock_gettime(CLOCK_MONOTONIC, &deadline);
  deadline.tv_sec += AXLE_HANDSHAKE_SECONDS;
  if (pthread_clockjoin_np(thread, NULL, CLOCK_MONOTONIC, &deadline) == 0)
    return true;
  pthread_detach(thread);
  return false;
}

xcb_connection_t *axle_display_handshake(const char *name, Xauth *cookie, int *screen) {
  handshake *shared = calloc(1, sizeof *shared + strlen(name) + 1);
  if (!shared) {
    XauDisposeAuth(cookie);
    return NULL;
  }
  shared->cookie = cookie;
  strcpy(shared->name, name);
  pthread_t thread;
  xcb_connection_t *connection = NULL;
  if (pthread_create(&thread, NULL, connect_in_thread, shared) != 0) {
    shared->one_has_left = true;
  } else if (ends_in_time(thread)) {
    connection = shared->connection;
    shared->connection = NULL;
    *screen = shared->screen;
  }
  leave(shared);
  return connection;
}
