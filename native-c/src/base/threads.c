/* Lists threads, and reads their states and their counts of context switches. */
#include "base/threads.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

size_t axle_read_process_file(int id, const char *name, char *text, size_t size) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", id, name);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t length = file < 0 ? 0 : read(file, text, size - 1);
  if (file >= 0)
    close(file);
  length = length < 0 ? 0 : length;
  text[length] = '\0';
  return (size_t)length;
}

static void add(axle_threads *threads, int id) {
  if (threads->count < AXLE_MOST_THREADS)
    threads->ids[threads->count++] = id;
}

void axle_threads_add_main(axle_threads *threads, int pid) {
  add(threads, pid);
}

static bool is_bus_thread(int id) {
  char name[32];
  axle_read_process_file(id, "comm", name, sizeof name);
  return !strcmp(name, "gdbus\n") || !strcmp(name, "QDBusConnection\n");
}

void axle_threads_add_bus(axle_threads *threads, int pid) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/task", pid);
  DIR *folder = opendir(path);
  if (!folder)
    return;
  for (struct dirent *entry; (entry = readdir(folder));) {
    int id = atoi(entry->d_name);
    if (id > 0 && is_bus_thread(id))
      add(threads, id);
  }
  closedir(folder);
}

static const char *field(const char *status, const char *label) {
  const char *found = strstr(status, label);
  return found ? found + strlen(label) : "";
}

axle_activity axle_threads_activity(const axle_threads *threads) {
  axle_activity activity = {.asleep = true};
  for (size_t i = 0; i < threads->count; i++) {
    char status[8192];
    axle_read_process_file(threads->ids[i], "status", status, sizeof status);
    /* Running, waiting for a disk, stopped, or stopped by a debugger. */
    activity.asleep &= !strspn(field(status, "\nState:\t"), "RDTt");
    activity.runs += strtoull(field(status, "\nvoluntary_ctxt_switches:"), NULL, 10);
  }
  return activity;
}
