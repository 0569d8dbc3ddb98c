/* Searches /proc. IBus leaves no mark on the X server unless it serves XIM too. */
#include "x11/sync/ibus_lookup.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The last field of /proc/loadavg, or 0. It changes with every new process or thread. */
static long newest_pid(void) {
  long pid = 0;
  FILE *file = fopen("/proc/loadavg", "re");
  if (file && fscanf(file, "%*s %*s %*s %*s %ld", &pid) != 1)
    pid = 0;
  if (file)
    fclose(file);
  return pid;
}

static int display_number(const char *display) {
  const char *colon = strrchr(display, ':');
  return colon ? atoi(colon + 1) : -1;
}

static bool runs_on(int pid, const char *display) {
  enum { LONGEST_ENVIRONMENT = 1 << 17 };
  char *variables = malloc(LONGEST_ENVIRONMENT);
  size_t length =
      variables ? axle_read_process_file(pid, "environ", variables, LONGEST_ENVIRONMENT) : 0;
  bool same = false;
  for (size_t at = 0; at < length; at += strlen(variables + at) + 1)
    same |= !strncmp(variables + at, "DISPLAY=", strlen("DISPLAY=")) &&
            display_number(variables + at) == display_number(display);
  free(variables);
  return same;
}

static int next_process(DIR *processes) {
  for (struct dirent *entry; (entry = readdir(processes));)
    if (atoi(entry->d_name) > 0)
      return atoi(entry->d_name);
  return 0;
}

static int find_daemon(DIR *processes, const char *display) {
  for (int pid; (pid = next_process(processes));) {
    char name[32];
    axle_read_process_file(pid, "comm", name, sizeof name);
    if (!strcmp(name, "ibus-daemon\n") && runs_on(pid, display))
      return pid;
  }
  return 0;
}

/* The daemon starts the engines and the XIM server, but also panels and a store of settings. */
static bool carries_keys(int pid, int daemon, const char *display) {
  char stat[128];
  axle_read_process_file(pid, "stat", stat, sizeof stat);
  const char *after_name = strrchr(stat, ')');
  int parent = 0;
  if (!after_name || sscanf(after_name, ") %*c %d", &parent) != 1 || strstr(stat, "(ibus-ui-") ||
      strstr(stat, "(ibus-extension") || strstr(stat, "(ibus-dconf"))
    return false;
  return parent == daemon || (strstr(stat, "(ibus-") && runs_on(pid, display));
}

static void add_process(axle_threads *threads, int pid) {
  axle_threads_add_main(threads, pid);
  axle_threads_add_bus(threads, pid);
}

bool axle_ibus_find(axle_ibus *ibus, const char *display) {
  long newest = newest_pid();
  if (newest && newest == ibus->newest_pid && ibus->daemon.count == 0)
    return false;
  *ibus = (axle_ibus){.newest_pid = newest};
  DIR *processes = opendir("/proc");
  if (!processes)
    return false;
  int daemon = find_daemon(processes, display);
  if (daemon) {
    add_process(&ibus->daemon, daemon);
    rewinddir(processes);
    for (int pid; (pid = next_process(processes));)
      if (carries_keys(pid, daemon, display))
        add_process(&ibus->all, pid);
  }
  closedir(processes);
  return ibus->daemon.count > 0;
}
