/* Connects to a compositor, keeps the list of its globals, and waits for its events. */
#include "wayland/connection.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { DISPLAY_SYNC, DISPLAY_GET_REGISTRY };
enum { REGISTRY_BIND };
enum { REGISTRY_GLOBAL, REGISTRY_GLOBAL_REMOVE };

static int on_registry(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                       const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  axle_wl_connection *connection = data;
  if (opcode == REGISTRY_GLOBAL && connection->global_count < AXLE_WL_MOST_GLOBALS) {
    axle_wl_global *global = &connection->globals[connection->global_count++];
    *global = (axle_wl_global){.name = arguments[0].u, .version = arguments[2].u};
    snprintf(global->interface, sizeof global->interface, "%s", arguments[1].s);
  } else if (opcode == REGISTRY_GLOBAL_REMOVE) {
    size_t kept = 0;
    for (size_t i = 0; i < connection->global_count; i++)
      if (connection->globals[i].name != arguments[0].u)
        connection->globals[kept++] = connection->globals[i];
    connection->global_count = kept;
  }
  return 0;
}

/* Does not block, so a compositor that accepts nobody cannot hold it up. */
static int open_socket(const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  if (strlen(path) >= sizeof address.sun_path) {
    errno = ENAMETOOLONG;
    return -1;
  }
  strcpy(address.sun_path, path);
  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  if (fd < 0 || connect(fd, (struct sockaddr *)&address, sizeof address) == 0)
    return fd;
  int cause = errno;
  close(fd);
  errno = cause;
  return -1;
}

bool axle_wl_connect(axle_wl_connection *connection, const char *socket, axle_error *error) {
  memset(connection, 0, sizeof *connection);
  if (!axle_wl_load(error))
    return false;
  snprintf(connection->socket, sizeof connection->socket, "%s", socket);
  if ((connection->fd = open_socket(socket)) < 0 ||
      !(connection->display = axle_wl.connect_to_fd(connection->fd)))
    return axle_fail(error, AXLE_ERROR_NO_DESKTOP,
                     "Cannot connect to the Wayland compositor at %.200s: %m. Check that it runs, "
                     "and WAYLAND_DISPLAY and XDG_RUNTIME_DIR.",
                     socket);
  connection->registry =
      axle_wl.create(connection->display, DISPLAY_GET_REGISTRY, axle_wl.registry, 1, NULL);
  axle_wl_listen(connection->registry, on_registry, connection);
  if (axle_wl_round_trip(connection, axle_now() + AXLE_WL_TIMEOUT, error))
    return true;
  axle_wl_disconnect(connection);
  return false;
}

void axle_wl_disconnect(axle_wl_connection *connection) {
  if (!connection->display)
    return;
  axle_wl_free(connection->registry);
  axle_wl.disconnect(connection->display);
  connection->display = connection->registry = NULL;
}

const axle_wl_global *axle_wl_find(const axle_wl_connection *connection, const char *interface) {
  for (size_t i = 0; i < connection->global_count; i++)
    if (!strcmp(connection->globals[i].interface, interface))
      return &connection->globals[i];
  return NULL;
}

axle_wl_proxy *axle_wl_bind_global(axle_wl_connection *connection, const axle_wl_global *global,
                                   const axle_wl_interface *interface, uint32_t version) {
  version = version < global->version ? version : global->version;
  return axle_wl.create(connection->registry, REGISTRY_BIND, interface, version, global->name,
                        interface->name, version, NULL);
}

axle_wl_proxy *axle_wl_bind(axle_wl_connection *connection, const axle_wl_interface *interface,
                            uint32_t version) {
  const axle_wl_global *global = axle_wl_find(connection, interface->name);
  return global ? axle_wl_bind_global(connection, global, interface, version) : NULL;
}

static bool has_failed(const axle_wl_connection *connection) {
  return connection->has_hung_up || axle_wl.get_error(connection->display);
}

bool axle_wl_check(axle_wl_connection *connection, axle_error *error) {
  if (!has_failed(connection))
    return true;
  const axle_wl_interface *interface = NULL;
  uint32_t id;
  uint32_t code = axle_wl.get_protocol_error(connection->display, &interface, &id);
  if (interface)
    return axle_fail(error, AXLE_ERROR_SYSTEM,
                     "The Wayland compositor at %s rejected a request to %s with error %u, and "
                     "closed the connection. Its log may say why.",
                     connection->socket, interface->name, code);
  return axle_fail(error, AXLE_ERROR_NO_DESKTOP,
                   "The Wayland compositor at %s has closed the connection. If it has ended, start "
                   "the desktop again.",
                   connection->socket);
}

bool axle_wl_wait(axle_wl_connection *connection, int64_t deadline, int other_fd) {
  axle_wl_proxy *display = connection->display;
  if (has_failed(connection))
    return false;
  bool is_full = axle_wl.flush(display) < 0 && errno == EAGAIN;
  if (axle_wl.prepare_read(display) == 0) {
    struct pollfd fds[] = {{connection->fd, is_full ? POLLIN | POLLOUT : POLLIN, 0},
                           {other_fd, POLLIN, 0}};
    int64_t left = deadline - axle_now();
    left = left < 0 ? 0 : left;
    ppoll(fds, 2, &(struct timespec){left / AXLE_SECOND, left % AXLE_SECOND}, NULL);
    if (fds[0].revents & ~POLLOUT)
      connection->has_hung_up = axle_wl.read_events(display) < 0;
    else
      axle_wl.cancel_read(display);
  }
  axle_wl.dispatch_pending(display);
  return !has_failed(connection) && axle_now() < deadline;
}

bool axle_wl_await(axle_wl_connection *connection, const bool *done, int64_t deadline,
                   axle_error *error) {
  int64_t start = axle_now();
  while (!*done && axle_wl_wait(connection, deadline, -1))
    continue;
  return axle_wl_check(connection, error) &&
         (*done || axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                             "The Wayland compositor at %s has not answered for %.1f s. See "
                             "whether it hangs or is stopped.",
                             connection->socket, (double)(axle_now() - start) / AXLE_SECOND));
}

static int on_done(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                   const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)opcode, (void)message, (void)arguments;
  *(bool *)data = true;
  return 0;
}

axle_wl_proxy *axle_wl_request_sync(axle_wl_connection *connection, bool *done) {
  axle_wl_proxy *callback =
      axle_wl.create(connection->display, DISPLAY_SYNC, axle_wl.callback, 1, NULL);
  axle_wl_listen(callback, on_done, done);
  return callback;
}

bool axle_wl_round_trip(axle_wl_connection *connection, int64_t deadline, axle_error *error) {
  bool done = false;
  axle_wl_proxy *callback = axle_wl_request_sync(connection, &done);
  bool answered = axle_wl_await(connection, &done, deadline, error);
  axle_wl_free(callback);
  return answered;
}
