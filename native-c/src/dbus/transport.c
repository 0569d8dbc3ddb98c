/* Opens a libdbus connection to a local socket, and polls it. */
#include "dbus/transport.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/eventfd.h>
#include <time.h>
#include <unistd.h>

static dbus_bool_t add_watch(DBusWatch *watch, void *data) {
  axle_transport *transport = data;
  for (int i = 0; i < AXLE_TRANSPORT_WATCHES; i++) {
    if (!transport->watches[i]) {
      transport->watches[i] = watch;
      return TRUE;
    }
  }
  return FALSE;
}

static void remove_watch(DBusWatch *watch, void *data) {
  axle_transport *transport = data;
  for (int i = 0; i < AXLE_TRANSPORT_WATCHES; i++) {
    if (transport->watches[i] == watch)
      transport->watches[i] = NULL;
  }
}

/* Applications name their own peer address, and other transports start programs or reach hosts. */
static bool is_local_socket(const char *address) {
  for (const char *entry = address; *entry;) {
    if (strncmp(entry, "unix:", strlen("unix:")) != 0)
      return false;
    const char *end = strchr(entry, ';');
    if (!end)
      break;
    entry = end + 1;
  }
  return *address != 0;
}

bool axle_transport_open(axle_transport *transport, const char *address, axle_error *error) {
  *transport = (axle_transport){.wake_fd = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)};
  if (transport->wake_fd < 0 || !dbus_threads_init_default()) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "Cannot open a D-Bus connection: %s", strerror(errno));
    return false;
  }
  if (!address || !is_local_socket(address)) {
    axle_fail(error, AXLE_ERROR_NO_DESKTOP, "The D-Bus address \"%s\" is not a local socket",
              address ? address : "");
    return false;
  }
  DBusError cause = DBUS_ERROR_INIT;
  transport->connection = dbus_connection_open_private(address, &cause);
  if (!transport->connection) {
    axle_fail(error, AXLE_ERROR_NO_DESKTOP, "%s", cause.message);
    dbus_error_free(&cause);
    return false;
  }
  dbus_connection_set_exit_on_disconnect(transport->connection, FALSE);
  if (dbus_connection_set_watch_functions(transport->connection, add_watch, remove_watch, NULL,
                                          transport, NULL))
    return true;
  axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while opening a D-Bus connection");
  return false;
}

void axle_transport_close(axle_transport *transport) {
  if (transport->connection) {
    dbus_connection_close(transport->connection);
    dbus_connection_unref(transport->connection);
  }
  if (transport->wake_fd >= 0)
    close(transport->wake_fd);
}

static struct pollfd poll_entry(DBusWatch *watch) {
  if (!watch || !dbus_watch_get_enabled(watch))
    return (struct pollfd){.fd = -1};
  unsigned flags = dbus_watch_get_flags(watch);
  int events =
      (flags & DBUS_WATCH_READABLE ? POLLIN : 0) | (flags & DBUS_WATCH_WRITABLE ? POLLOUT : 0);
  return (struct pollfd){.fd = dbus_watch_get_unix_fd(watch), .events = (short)events};
}

static unsigned watch_flags(short events) {
  return (events & POLLIN ? DBUS_WATCH_READABLE : 0u) |
         (events & POLLOUT ? DBUS_WATCH_WRITABLE : 0u) |
         (events & POLLHUP ? DBUS_WATCH_HANGUP : 0u) |
         (events & (POLLERR | POLLNVAL) ? DBUS_WATCH_ERROR : 0u);
}

bool axle_transport_poll(axle_transport *transport, int wait_ms) {
  struct pollfd entries[AXLE_TRANSPORT_WATCHES + 1];
  struct pollfd *wake = &entries[AXLE_TRANSPORT_WATCHES];
  for (int i = 0; i < AXLE_TRANSPORT_WATCHES; i++)
    entries[i] = poll_entry(transport->watches[i]);
  *wake = (struct pollfd){.fd = transport->wake_fd, .events = POLLIN};
  int ready = poll(entries, AXLE_TRANSPORT_WATCHES + 1, wait_ms);
  if (ready <= 0)
    return ready < 0 && errno == EINTR;
  for (int i = 0; i < AXLE_TRANSPORT_WATCHES; i++) {
    /* Handling one watch can remove the other. */
    if (entries[i].revents && transport->watches[i])
      dbus_watch_handle(transport->watches[i], watch_flags(entries[i].revents));
  }
  eventfd_t ignored;
  return !wake->revents || eventfd_read(transport->wake_fd, &ignored) != 0;
}

void axle_transport_pause(axle_transport *transport) {
  static const struct timespec MOMENT = {.tv_nsec = 300 * 1000};
  struct pollfd entries[AXLE_TRANSPORT_WATCHES];
  for (int i = 0; i < AXLE_TRANSPORT_WATCHES; i++)
    entries[i] = poll_entry(transport->watches[i]);
  if (poll(entries, AXLE_TRANSPORT_WATCHES, 0) == 0)
    nanosleep(&MOMENT, NULL);
}

void axle_transport_wake(axle_transport *transport) {
  eventfd_write(transport->wake_fd, 1);
}
