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

static bool is_named(int id, const char *start, const char *other_start) {
  char name[32];
  axle_read_process_file(id, "comm", name, sizeof name);
  return !strncmp(name, start, strlen(start)) || !strncmp(name, other_start, strlen(other_start));
}

static void add_named(axle_threads *threads, int pid, const char *start, const char *other_start) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/task", pid);
  DIR *folder = opendir(path);
  if (!folder)
    return;
  for (struct dirent *entry; (entry = readdir(folder));) {
    int id = atoi(entry->d_name);
    if (id > 0 && is_named(id, start, other_start))
      add(threads, id);
  }
  closedir(folder);
}

void axle_threads_add_bus(axle_threads *threads, int pid) {
  add_named(threads, pid, "gdbus\n", "QDBusConnection\n");
}

void axle_threads_add_named(axle_threads *threads, int pid, const char *start) {
  add_named(threads, pid, start, start);
}

void axle_threads_add_all(axle_threads *threads, const axle_threads *others) {
  for (size_t i = 0; i < others->count; i++)
    add(threads, others->ids[i]);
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

/* Two equal looks prove it. In one, an event could slip between threads. */
bool axle_threads_are_idle(const axle_threads *threads) {
  axle_activity first = axle_threads_activity(threads);
  if (!first.asleep)
    return false;
  axle_activity second = axle_threads_activity(threads);
  return second.asleep && second.runs == first.runs;
}
