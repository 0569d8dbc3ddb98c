/* Finds, in /proc, the threads that input passes on its way from a compositor to a widget. */
#ifndef AXLE_SEAT_INPUT_ROUTE_H
#define AXLE_SEAT_INPUT_ROUTE_H

#include "base/threads.h"
#include "driver/toolkit_quirks.h"
#include "seat/backlog.h"

enum { AXLE_MOST_BYSTANDERS = 512 };

typedef struct axle_input_route {
  axle_threads compositor; /* those that handle input after it has answered; often none */
  axle_threads input_method;
  axle_threads xwayland;
} axle_input_route;

typedef struct axle_recipient {
  int pid;
  axle_threads threads;
  axle_quirks quirks;
  bool is_client;     /* of the compositor itself, not of Xwayland */
  bool has_main_loop; /* its main thread waits for events in poll or the like */
  bool is_restless;   /* it has not slept for a whole wait */
} axle_recipient;

/* A session's processes are those whose XDG_RUNTIME_DIR holds its socket. */
axle_input_route axle_route_find(const char *socket, int compositor);

/* Lists the session's processes, apart from this one and the compositor. Returns their number. */
size_t axle_route_list_bystanders(const char *socket, int compositor,
                                  int pids[AXLE_MOST_BYSTANDERS]);

axle_recipient axle_recipient_of(int pid);

/* Whether one of a compositor's clients has the quirk `needs_hex_entry`. */
bool axle_route_has_hex_client(const axle_backlog *clients);

/* Whether its main thread sleeps in the middle of some work. */
bool axle_recipient_is_blocked(const axle_recipient *recipient);

/* Whether GTK would talk to an input method by itself, and not through the compositor. */
bool axle_process_has_input_module(int pid);

/* Whether a signal or a debugger has stopped the process. */
bool axle_process_is_stopped(int pid);

/* Whether the path of a file that the process has mapped contains `part`. */
bool axle_process_has_library(int pid, const char *part);

#endif
