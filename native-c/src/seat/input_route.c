/* Tells processes and threads by their names, which the kernel cuts to 15 bytes. */
#include "seat/input_route.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int next_process(DIR *processes) {
  for (struct dirent *entry; processes && (entry = readdir(processes));)
    if (atoi(entry->d_name) > 0)
      return atoi(entry->d_name);
  if (processes)
    closedir(processes);
  return 0;
}

static bool starts_with(const char *text, const char *start) {
  return !strncmp(text, start, strlen(start));
}

/* With `is_whole` false, a variable need only begin with `wanted`. */
static bool has_variable(int pid, const char *wanted, bool is_whole) {
  enum { LONGEST_ENVIRONMENT = 1 << 17 };
  char *variables = malloc(LONGEST_ENVIRONMENT);
  size_t length =
      variables ? axle_read_process_file(pid, "environ", variables, LONGEST_ENVIRONMENT) : 0;
  bool found = false;
  for (size_t at = 0; at < length; at += strlen(variables + at) + 1)
    found |= is_whole ? !strcmp(variables + at, wanted) : starts_with(variables + at, wanted);
  free(variables);
  return found;
}

static bool is_in_session(int pid, const char *socket) {
  const char *slash = strrchr(socket, '/');
  char wanted[160];
  snprintf(wanted, sizeof wanted, "XDG_RUNTIME_DIR=%.*s", slash ? (int)(slash - socket) : 0,
           socket);
  return has_variable(pid, wanted, true);
}

bool axle_process_has_input_module(int pid) {
  return has_variable(pid, "GTK_IM_MODULE=ibus", false) ||
         has_variable(pid, "GTK_IM_MODULE=fcitx", false);
}

/* IBus also starts panels and a store of settings, which see no key. */
static bool carries_keys(const char *name) {
  return starts_with(name, "ibus-daemon") || starts_with(name, "ibus-engine") ||
         starts_with(name, "ibus-x11") || starts_with(name, "ibus-portal") ||
         starts_with(name, "fcitx");
}

axle_input_route axle_route_find(const char *socket, int compositor) {
  axle_input_route route = {0};
  DIR *processes = opendir("/proc");
  for (int pid; (pid = next_process(processes));) {
    char name[32];
    axle_read_process_file(pid, "comm", name, sizeof name);
    if (carries_keys(name) && is_in_session(pid, socket)) {
      axle_threads_add_main(&route.input_method, pid);
      axle_threads_add_bus(&route.input_method, pid);
    } else if (starts_with(name, "Xwayland") && is_in_session(pid, socket)) {
      axle_threads_add_main(&route.xwayland, pid);
    }
  }
  /* Mutter hands input to a thread, which hands it back. */
  axle_threads_add_named(&route.compositor, compositor, "Mutter Input");
  if (route.input_method.count)
    axle_threads_add_bus(&route.compositor, compositor);
  return route;
}

size_t axle_route_list_bystanders(const char *socket, int compositor,
                                  int pids[AXLE_MOST_BYSTANDERS]) {
  size_t count = 0;
  DIR *processes = opendir("/proc");
  for (int pid; (pid = next_process(processes));)
    if (count < AXLE_MOST_BYSTANDERS && pid != getpid() && pid != compositor &&
        is_in_session(pid, socket))
      pids[count++] = pid;
  return count;
}

axle_recipient axle_recipient_of(int pid) {
  axle_recipient recipient = {.pid = pid, .quirks.confirms_input = true};
  axle_threads *threads = &recipient.threads;
  for (const axle_toolkit *toolkit = AXLE_TOOLKITS;
       toolkit < AXLE_TOOLKITS + AXLE_TOOLKIT_COUNT && !threads->count; toolkit++) {
    for (int i = 0; i < AXLE_TOOLKIT_THREADS && toolkit->threads[i]; i++)
      axle_threads_add_named(threads, pid, toolkit->threads[i]);
    if (threads->count)
      recipient.quirks = toolkit->quirks;
  }
  char name[32];
  axle_read_process_file(pid, "comm", name, sizeof name);
  /* The thread that starts a JVM only waits for its end. */
  recipient.has_main_loop = strcmp(name, "java\n") && !recipient.quirks.rereads_window_state;
  axle_threads_add_main(threads, pid);
  axle_threads_add_bus(threads, pid);
  return recipient;
}

bool axle_route_has_hex_client(const axle_backlog *clients) {
  bool found = false;
  DIR *processes = opendir("/proc");
  for (int pid; (pid = next_process(processes));)
    found = found || (axle_recipient_of(pid).quirks.needs_hex_entry &&
                      axle_backlog_has_client(clients, pid));
  return found;
}

bool axle_recipient_is_blocked(const axle_recipient *recipient) {
  char function[64];
  axle_read_process_file(recipient->pid, "wchan", function, sizeof function);
  return recipient->has_main_loop && (strstr(function, "nanosleep") || strstr(function, "futex") ||
                                      strstr(function, "pipe_") || !strcmp(function, "do_wait"));
}

bool axle_process_is_stopped(int pid) {
  char stat[128];
  axle_read_process_file(pid, "stat", stat, sizeof stat);
  const char *after_name = strrchr(stat, ')');
  return after_name && (starts_with(after_name, ") T") || starts_with(after_name, ") t"));
}

bool axle_process_has_library(int pid, const char *part) {
  char line[512];
  snprintf(line, sizeof line, "/proc/%d/maps", pid);
  FILE *maps = fopen(line, "re");
  bool found = false;
  while (maps && !found && fgets(line, sizeof line, maps))
    found = strstr(line, part);
  if (maps)
    fclose(maps);
  return found;
}
