/* The part of libwayland-client's binary interface that Axle uses. It is loaded at run time. */
#ifndef AXLE_WAYLAND_LIBRARY_H
#define AXLE_WAYLAND_LIBRARY_H

#include <stddef.h>
#include <stdint.h>

#include "axle/error.h"

/* The client's side of a protocol object. The display is one too. */
typedef struct axle_wl_proxy axle_wl_proxy;

/*
 * A request or an event. The signature has a letter for each argument: i and u for integers, f for
 * 24.8 fixed point, s for a string, o for an object, n for a new one, a for an array and h for a
 * file descriptor. A ? lets the next one be NULL, and a leading number is the first version.
 */
typedef struct axle_wl_message {
  const char *name;
  const char *signature;
  /* One for each argument. Only an event's n needs an entry; otherwise use AXLE_WL_UNTYPED. */
  const struct axle_wl_interface *const *types;
} axle_wl_message;

/* A message's place in its list is its opcode. The events must be all that the version has. */
typedef struct axle_wl_interface {
  const char *name;
  int version;
  int request_count;
  const axle_wl_message *requests;
  int event_count;
  const axle_wl_message *events;
} axle_wl_interface;

extern const axle_wl_interface *const AXLE_WL_UNTYPED[8];

/* Fills a count and a list of an interface from an array. */
#define AXLE_WL_MESSAGES(array) (int)(sizeof(array) / sizeof *(array)), (array)

/* An event's argument, named by its letter. The handler owns an `h` and the `o` of an n. */
typedef union axle_wl_argument {
  int32_t i;
  uint32_t u;
  const char *s;
  axle_wl_proxy *o;
  int32_t h;
} axle_wl_argument;

/* Takes all the events of an object, and returns 0. */
typedef int axle_wl_handler(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                            const axle_wl_message *message, axle_wl_argument *arguments);

typedef struct axle_wl_library {
  /* Queues a request. */
  void (*send)(axle_wl_proxy *proxy, uint32_t opcode, ...);

  /* Queues a request that has an n, for which pass NULL. Returns NULL if memory has run out. */
  axle_wl_proxy *(*create)(axle_wl_proxy *proxy, uint32_t opcode,
                           const axle_wl_interface *interface, uint32_t version, ...);

  /* Frees a proxy and sends nothing. Disconnecting frees none. */
  void (*destroy)(axle_wl_proxy *proxy);

  uint32_t (*version)(axle_wl_proxy *proxy);
  int (*add_dispatcher)(axle_wl_proxy *proxy, axle_wl_handler *handler, void *data, void *unused);

  axle_wl_proxy *(*connect_to_fd)(int fd);
  void (*disconnect)(axle_wl_proxy *display);
  int (*flush)(axle_wl_proxy *display);
  int (*prepare_read)(axle_wl_proxy *display);
  int (*read_events)(axle_wl_proxy *display);
  void (*cancel_read)(axle_wl_proxy *display);
  int (*dispatch_pending)(axle_wl_proxy *display);
  int (*get_error)(axle_wl_proxy *display);
  uint32_t (*get_protocol_error)(axle_wl_proxy *display, const axle_wl_interface **interface,
                                 uint32_t *id);

  /* The library describes the core protocol. */
  const axle_wl_interface *registry, *callback, *seat, *keyboard, *output, *shm, *shm_pool, *buffer;
} axle_wl_library;

/* Valid once axle_wl_load has succeeded. */
extern axle_wl_library axle_wl;

bool axle_wl_load(axle_error *error);

/* Sends an object's events to `handler`. It does nothing if `proxy` is NULL. */
void axle_wl_listen(axle_wl_proxy *proxy, axle_wl_handler *handler, void *data);

/* Frees a proxy unless it is NULL, and sends nothing. */
void axle_wl_free(axle_wl_proxy *proxy);

#endif
