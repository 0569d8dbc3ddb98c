/* Follows wl_output for each output's mode, and xdg-output for its place in the layout. */
#include "wayland/outputs.h"

#include <math.h>
#include <string.h>

enum { OUTPUT_GEOMETRY, OUTPUT_MODE };
enum { CURRENT_MODE = 1 };
enum { MANAGER_GET_OUTPUT = 1 };
enum { XDG_POSITION, XDG_SIZE };

static const axle_wl_message MANAGER_REQUESTS[] = {{"destroy", "", AXLE_WL_UNTYPED},
                                                   {"get_xdg_output", "no", AXLE_WL_UNTYPED}};
static const axle_wl_interface MANAGER = {"zxdg_output_manager_v1", 1,
                                          AXLE_WL_MESSAGES(MANAGER_REQUESTS), 0, NULL};

static const axle_wl_message XDG_REQUESTS[] = {{"destroy", "", AXLE_WL_UNTYPED}};
static const axle_wl_message XDG_EVENTS[] = {{"logical_position", "ii", AXLE_WL_UNTYPED},
                                             {"logical_size", "ii", AXLE_WL_UNTYPED},
                                             {"done", "", AXLE_WL_UNTYPED}};
static const axle_wl_interface XDG_OUTPUT = {"zxdg_output_v1", 1, AXLE_WL_MESSAGES(XDG_REQUESTS),
                                             AXLE_WL_MESSAGES(XDG_EVENTS)};

static int on_output(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                     const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  axle_wl_output *output = data;
  if (opcode == OUTPUT_GEOMETRY) {
    output->transform = arguments[7].i;
  } else if (opcode == OUTPUT_MODE && arguments[0].u & CURRENT_MODE) {
    output->mode_width = arguments[1].i;
    output->mode_height = arguments[2].i;
  }
  return 0;
}

static int on_xdg_output(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                         const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  axle_wl_box *box = data;
  if (opcode == XDG_POSITION) {
    box->x = arguments[0].i;
    box->y = arguments[1].i;
  } else if (opcode == XDG_SIZE) {
    box->width = arguments[0].i;
    box->height = arguments[1].i;
  }
  return 0;
}

static void forget(axle_wl_output *output) {
  axle_wl_free(output->xdg);
  axle_wl_free(output->proxy);
  *output = (axle_wl_output){0};
}

static bool is_offered(const axle_wl_connection *connection, uint32_t name) {
  for (size_t i = 0; i < connection->global_count; i++)
    if (connection->globals[i].name == name)
      return true;
  return false;
}

static axle_wl_output *slot_of(axle_wl_outputs *outputs, uint32_t name) {
  for (int i = 0; i < AXLE_WL_MOST_OUTPUTS; i++)
    if (outputs->slots[i].name == name)
      return &outputs->slots[i];
  return NULL;
}

/* Returns whether it has bound a new output, whose description is then on its way. */
static bool follow_globals(axle_wl_outputs *outputs, axle_wl_connection *connection) {
  for (int i = 0; i < AXLE_WL_MOST_OUTPUTS; i++)
    if (!is_offered(connection, outputs->slots[i].name))
      forget(&outputs->slots[i]);
  bool has_bound = false;
  for (size_t i = 0; i < connection->global_count; i++) {
    const axle_wl_global *global = &connection->globals[i];
    axle_wl_output *output = slot_of(outputs, 0);
    if (!output || strcmp(global->interface, axle_wl.output->name) ||
        slot_of(outputs, global->name) ||
        !(output->proxy = axle_wl_bind_global(connection, global, axle_wl.output, 2)))
      continue;
    output->name = global->name;
    output->xdg =
        axle_wl.create(outputs->manager, MANAGER_GET_OUTPUT, &XDG_OUTPUT, 1, NULL, output->proxy);
    axle_wl_listen(output->proxy, on_output, output);
    axle_wl_listen(output->xdg, on_xdg_output, &output->logical);
    has_bound = true;
  }
  return has_bound;
}

/* The logical size is rounded. Wayland counts scales in 120ths, which gives the true one back. */
static double scale_of(const axle_wl_output *output) {
  int width = output->transform & 1 ? output->mode_height : output->mode_width;
  return round(120.0 * width / output->logical.width) / 120;
}

axle_wl_box axle_wl_box_join(axle_wl_box a, axle_wl_box b) {
  int x = a.x < b.x ? a.x : b.x;
  int y = a.y < b.y ? a.y : b.y;
  int right = a.x + a.width > b.x + b.width ? a.x + a.width : b.x + b.width;
  int bottom = a.y + a.height > b.y + b.height ? a.y + a.height : b.y + b.height;
  return (axle_wl_box){x, y, right - x, bottom - y};
}

void axle_wl_outputs_measure(axle_wl_outputs *outputs) {
  outputs->layout = (axle_wl_box){0};
  outputs->scale = 0;
  for (int i = 0; i < AXLE_WL_MOST_OUTPUTS; i++) {
    const axle_wl_output *output = &outputs->slots[i];
    if (output->logical.width <= 0 || output->logical.height <= 0)
      continue;
    outputs->layout = outputs->layout.width ? axle_wl_box_join(outputs->layout, output->logical)
                                            : output->logical;
    outputs->scale = fmax(outputs->scale, scale_of(output));
  }
  outputs->width = (int)lround(outputs->layout.width * outputs->scale);
  outputs->height = (int)lround(outputs->layout.height * outputs->scale);
}

bool axle_wl_outputs_update(axle_wl_outputs *outputs, axle_wl_connection *connection,
                            int64_t deadline, axle_error *error) {
  if (!outputs->manager && !(outputs->manager = axle_wl_bind(connection, &MANAGER, 1)))
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "The Wayland compositor at %s does not say where its outputs are: it lacks "
                     "%s. Use sway, KWin or GNOME Shell.",
                     connection->socket, MANAGER.name);
  follow_globals(outputs, connection);
  do {
    if (!axle_wl_round_trip(connection, deadline, error))
      return false;
  } while (follow_globals(outputs, connection));
  axle_wl_outputs_measure(outputs);
  return outputs->width > 0 ||
         axle_fail(error, AXLE_ERROR_NO_DESKTOP,
                   "The Wayland compositor at %s has no output. Connect or enable a monitor.",
                   connection->socket);
}

void axle_wl_outputs_free(axle_wl_outputs *outputs) {
  for (int i = 0; i < AXLE_WL_MOST_OUTPUTS; i++)
    forget(&outputs->slots[i]);
  axle_wl_free(outputs->manager);
  outputs->manager = NULL;
}
