#include "axle/data_control.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "wayland/connection.h"

enum { MANAGER_CREATE_SOURCE, MANAGER_GET_DEVICE };
enum { DEVICE_SET_SELECTION };
enum { DEVICE_OFFER, DEVICE_SELECTION, DEVICE_FINISHED, DEVICE_PRIMARY_SELECTION };
enum { SOURCE_ADD_TYPE };
enum { SOURCE_SEND, SOURCE_CANCELLED };
enum { OFFER_RECEIVE, OFFER_DESTROY };
enum { MOST_REQUESTS = 256 };

static const axle_wl_message OFFER_REQUESTS[] = {{"receive", "sh", AXLE_WL_UNTYPED},
                                                 {"destroy", "", AXLE_WL_UNTYPED}};
static const axle_wl_message OFFER_EVENTS[] = {{"offer", "s", AXLE_WL_UNTYPED}};
static const axle_wl_interface OFFER = {"data_control_offer", 1, AXLE_WL_MESSAGES(OFFER_REQUESTS),
                                        AXLE_WL_MESSAGES(OFFER_EVENTS)};

static const axle_wl_message SOURCE_REQUESTS[] = {{"offer", "s", AXLE_WL_UNTYPED}};
static const axle_wl_message SOURCE_EVENTS[] = {{"send", "sh", AXLE_WL_UNTYPED},
                                                {"cancelled", "", AXLE_WL_UNTYPED}};
static const axle_wl_interface SOURCE = {
    "data_control_source", 1, AXLE_WL_MESSAGES(SOURCE_REQUESTS), AXLE_WL_MESSAGES(SOURCE_EVENTS)};

static const axle_wl_interface *const AN_OFFER[] = {&OFFER};
static const axle_wl_message DEVICE_REQUESTS[] = {{"set_selection", "?o", AXLE_WL_UNTYPED}};
static const axle_wl_message DEVICE_EVENTS[] = {{"data_offer", "n", AN_OFFER},
                                                {"selection", "?o", AXLE_WL_UNTYPED},
                                                {"finished", "", AXLE_WL_UNTYPED},
                                                {"primary_selection", "?o", AXLE_WL_UNTYPED}};
static const axle_wl_interface DEVICE = {
    "data_control_device", 1, AXLE_WL_MESSAGES(DEVICE_REQUESTS), AXLE_WL_MESSAGES(DEVICE_EVENTS)};

/* The standard protocol and its forerunner from wlroots differ only in their names. */
static const axle_wl_message MANAGER_REQUESTS[] = {{"create_data_source", "n", AXLE_WL_UNTYPED},
                                                   {"get_data_device", "no", AXLE_WL_UNTYPED}};
static const axle_wl_interface WLR_MANAGER = {"zwlr_data_control_manager_v1", 1,
                                              AXLE_WL_MESSAGES(MANAGER_REQUESTS), 0, NULL};
static const axle_wl_interface EXT_MANAGER = {"ext_data_control_manager_v1", 1,
                                              AXLE_WL_MESSAGES(MANAGER_REQUESTS), 0, NULL};

typedef struct type_list {
  int size;
  bool is_cut_short;
  char names[AXLE_DATA_CONTROL_TYPES_SIZE];
} type_list;

typedef struct offer {
  axle_wl_proxy *proxy;
  type_list types;
} offer;

typedef struct request {
  int fd, index;
} request;

struct axle_data_control {
  axle_wl_connection connection;
  axle_wl_proxy *manager, *seat, *device, *source;
  offer announced; /* the next event says what it is for */
  offer selection;
  int selection_count; /* how often the compositor has named one */
  type_list own;
  request requests[MOST_REQUESTS];
  int request_count;
  atomic_bool is_over;
  int stop_fd;
};

static void add_type(type_list *list, const char *type) {
  size_t size = strlen(type) + 1;
  if (size > sizeof list->names - list->size) {
    list->is_cut_short = true;
    return;
  }
  memcpy(list->names + list->size, type, size);
  list->size += (int)size;
}

static int index_of(const type_list *list, const char *type) {
  for (int at = 0, index = 0; at < list->size; at += (int)strlen(list->names + at) + 1, index++)
    if (!strcmp(list->names + at, type))
      return index;
  return -1;
}

static void drop(offer *gone) {
  if (gone->proxy)
    axle_wl.send(gone->proxy, OFFER_DESTROY);
  axle_wl_free(gone->proxy);
  memset(gone, 0, sizeof *gone);
}

static int on_offer(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                    const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)opcode, (void)message;
  axle_data_control *control = data;
  offer *target = proxy == control->selection.proxy ? &control->selection : &control->announced;
  add_type(&target->types, arguments[0].s);
  return 0;
}

static int on_device(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                     const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  axle_data_control *control = data;
  if (opcode == DEVICE_OFFER) {
    drop(&control->announced);
    control->announced.proxy = arguments[0].o;
    axle_wl_listen(arguments[0].o, on_offer, control);
  } else if (opcode == DEVICE_SELECTION) {
    control->selection_count++;
    drop(&control->selection);
    if (arguments[0].o && arguments[0].o == control->announced.proxy) {
      control->selection = control->announced;
      control->announced.proxy = NULL;
    }
  } else if (opcode == DEVICE_FINISHED) {
    control->is_over = true;
  }
  return 0;
}

static int on_source(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                     const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  axle_data_control *control = data;
  if (opcode == SOURCE_CANCELLED) {
    control->is_over = true;
    return 0;
  }
  request asked = {arguments[1].h, index_of(&control->own, arguments[0].s)};
  if (asked.index >= 0 && control->request_count < MOST_REQUESTS)
    control->requests[control->request_count++] = asked;
  else
    close(asked.fd);
  return 0;
}

static bool fail_system(axle_error *error) {
  return axle_fail(error, AXLE_ERROR_SYSTEM, "Axle cannot use the clipboard: %s.", strerror(errno));
}

static bool start(axle_data_control *control, const char *socket, int64_t deadline,
                  axle_error *error) {
  axle_wl_connection *connection = &control->connection;
  if ((control->stop_fd = eventfd(0, EFD_CLOEXEC)) < 0)
    return fail_system(error);
  if (!axle_wl_connect(connection, socket, error))
    return false;
  control->seat = axle_wl_bind(connection, axle_wl.seat, 1);
  if (!(control->manager = axle_wl_bind(connection, &WLR_MANAGER, 1)))
    control->manager = axle_wl_bind(connection, &EXT_MANAGER, 1);
  if (!control->seat || !control->manager)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "The Wayland compositor at %s does not share its clipboard: it lacks %s.",
                     socket, control->seat ? EXT_MANAGER.name : "a seat");
  control->device =
      axle_wl.create(control->manager, MANAGER_GET_DEVICE, &DEVICE, 1, NULL, control->seat);
  if (!control->device)
    return fail_system(error);
  axle_wl_listen(control->device, on_device, control);
  return axle_wl_round_trip(connection, deadline, error) &&
         (!control->selection.types.is_cut_short ||
          axle_fail(error, AXLE_ERROR_LIMIT, "The clipboard has more types than Axle can list."));
}

axle_data_control *axle_data_control_open(const char *socket, int64_t timeout, axle_error *error) {
  axle_data_control *control = calloc(1, sizeof *control);
  if (!control) {
    fail_system(error);
  } else if (!start(control, socket, axle_now() + timeout, error)) {
    axle_data_control_close(control);
    control = NULL;
  }
  return control;
}

void axle_data_control_close(axle_data_control *control) {
  for (int i = 0; i < control->request_count; i++)
    close(control->requests[i].fd);
  axle_wl_proxy *proxies[] = {control->announced.proxy, control->selection.proxy, control->source,
                              control->device,          control->manager,         control->seat};
  for (size_t i = 0; i < sizeof proxies / sizeof *proxies; i++)
    axle_wl_free(proxies[i]);
  axle_wl_disconnect(&control->connection);
  if (control->stop_fd >= 0)
    close(control->stop_fd);
  free(control);
}

int axle_data_control_types(const axle_data_control *control, char *types) {
  const type_list *list = &control->selection.types;
  memcpy(types, list->names, (size_t)list->size);
  return list->size;
}

int axle_data_control_receive(axle_data_control *control, const char *type, int64_t timeout,
                              axle_error *error) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC)) {
    fail_system(error);
    return -1;
  }
  /* An offer that was replaced answers with nothing, which must not pass for its content. */
  if (control->selection.proxy)
    axle_wl.send(control->selection.proxy, OFFER_RECEIVE, type, ends[1]);
  close(ends[1]);
  if (axle_wl_round_trip(&control->connection, axle_now() + timeout, error) &&
      (control->selection_count <= 1 ||
       axle_fail(error, AXLE_ERROR_SYSTEM, "The clipboard changed while Axle was reading it.")))
    return ends[0];
  close(ends[0]);
  return -1;
}

bool axle_data_control_offer(axle_data_control *control, const char *types, int size,
                             int64_t timeout, axle_error *error) {
  for (int at = 0; at < size; at += (int)strlen(types + at) + 1)
    add_type(&control->own, types + at);
  if (control->own.is_cut_short)
    return axle_fail(error, AXLE_ERROR_LIMIT, "There are too many types for the clipboard.");
  if (size > 0 && !(control->source =
                        axle_wl.create(control->manager, MANAGER_CREATE_SOURCE, &SOURCE, 1, NULL)))
    return fail_system(error);
  axle_wl_listen(control->source, on_source, control);
  for (int at = 0; at < size; at += (int)strlen(types + at) + 1)
    axle_wl.send(control->source, SOURCE_ADD_TYPE, types + at);
  axle_wl.send(control->device, DEVICE_SET_SELECTION, control->source);
  return axle_wl_round_trip(&control->connection, axle_now() + timeout, error);
}

int axle_data_control_await_request(axle_data_control *control, int *index) {
  while (!control->request_count && !control->is_over)
    if (!axle_wl_wait(&control->connection, axle_now() + AXLE_WL_TIMEOUT, control->stop_fd) &&
        !axle_wl_check(&control->connection, &(axle_error){0}))
      return -1;
  if (!control->request_count)
    return -1;
  request next = control->requests[--control->request_count];
  *index = next.index;
  return next.fd;
}

void axle_data_control_stop(axle_data_control *control) {
  control->is_over = true;
  eventfd_write(control->stop_fd, 1);
}
