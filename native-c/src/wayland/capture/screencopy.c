/* Copies each output that an area touches into shared memory, over a connection of its own. */
#include "axle/screencopy.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "wayland/capture/frame.h"

enum { MANAGER_CAPTURE_OUTPUT };
enum { FRAME_COPY };
enum { FRAME_BUFFER, FRAME_FLAGS, FRAME_READY, FRAME_FAILED };
enum { SHM_CREATE_POOL };
enum { POOL_CREATE_BUFFER };
enum { WITHOUT_POINTER = 0, Y_INVERTED = 1 };

static const axle_wl_message MANAGER_REQUESTS[] = {{"capture_output", "nio", AXLE_WL_UNTYPED}};
static const axle_wl_interface MANAGER = {"zwlr_screencopy_manager_v1", 1,
                                          AXLE_WL_MESSAGES(MANAGER_REQUESTS), 0, NULL};

static const axle_wl_message FRAME_REQUESTS[] = {{"copy", "o", AXLE_WL_UNTYPED}};
static const axle_wl_message FRAME_EVENTS[] = {{"buffer", "uuuu", AXLE_WL_UNTYPED},
                                               {"flags", "u", AXLE_WL_UNTYPED},
                                               {"ready", "uuu", AXLE_WL_UNTYPED},
                                               {"failed", "", AXLE_WL_UNTYPED}};
static const axle_wl_interface FRAME = {"zwlr_screencopy_frame_v1", 1,
                                        AXLE_WL_MESSAGES(FRAME_REQUESTS),
                                        AXLE_WL_MESSAGES(FRAME_EVENTS)};

typedef struct camera {
  axle_wl_connection connection;
  axle_wl_outputs outputs;
  axle_wl_proxy *manager, *shm;
  int64_t deadline;
  axle_error *error;
} camera;

/* The copy of one output. */
typedef struct shot {
  axle_wl_proxy *proxy, *pool, *buffer;
  axle_frame frame;
  void *memory;
  size_t size;
  bool is_answered, has_failed;
} shot;

static int on_frame(void *data, axle_wl_proxy *proxy, uint32_t opcode,
                    const axle_wl_message *message, axle_wl_argument *arguments) {
  (void)proxy, (void)message;
  shot *copy = data;
  if (opcode == FRAME_FLAGS) {
    copy->frame.is_upside_down = arguments[0].u & Y_INVERTED;
  } else if (opcode != FRAME_BUFFER) {
    copy->has_failed = opcode == FRAME_FAILED;
    copy->is_answered = true;
  } else if (!copy->memory) {
    copy->frame.format = arguments[0].u;
    copy->frame.width = arguments[1].i;
    copy->frame.height = arguments[2].i;
    copy->frame.stride = arguments[3].i;
    copy->is_answered = true;
  }
  return 0;
}

static bool await_answer(camera *cam, shot *copy) {
  if (!copy->has_failed) {
    copy->is_answered = false;
    if (!axle_wl_await(&cam->connection, &copy->is_answered, cam->deadline, cam->error))
      return false;
  }
  return !copy->has_failed ||
         axle_fail(cam->error, AXLE_ERROR_SYSTEM,
                   "The Wayland compositor at %s refused to copy a monitor's picture. See whether "
                   "the monitor is turned on.",
                   cam->connection.socket);
}

static bool is_readable(const axle_frame *frame) {
  int64_t row = (int64_t)frame->width * axle_frame_pixel_size(frame->format);
  return row > 0 && row <= frame->stride && frame->height > 0 &&
         (int64_t)frame->stride * frame->height <= INT32_MAX;
}

static bool make_buffer(camera *cam, shot *copy) {
  const axle_frame *frame = &copy->frame;
  if (!is_readable(frame))
    return axle_fail(cam->error, AXLE_ERROR_UNSUPPORTED,
                     "Axle cannot read the compositor's picture of %dx%d pixels in the format "
                     "0x%08x. Set the monitor to 8 bits for each colour.",
                     frame->width, frame->height, frame->format);
  copy->size = (size_t)frame->stride * frame->height;
  int fd = memfd_create("axle-screenshot", MFD_CLOEXEC);
  void *memory = fd < 0 || ftruncate(fd, (off_t)copy->size)
                     ? MAP_FAILED
                     : mmap(NULL, copy->size, PROT_READ, MAP_SHARED, fd, 0);
  if (memory != MAP_FAILED) {
    copy->frame.bytes = copy->memory = memory;
    copy->pool =
        axle_wl.create(cam->shm, SHM_CREATE_POOL, axle_wl.shm_pool, 1, NULL, fd, (int)copy->size);
  }
  if (copy->pool)
    copy->buffer = axle_wl.create(copy->pool, POOL_CREATE_BUFFER, axle_wl.buffer, 1, NULL, 0,
                                  frame->width, frame->height, frame->stride, frame->format);
  if (!copy->buffer)
    axle_fail(cam->error, AXLE_ERROR_SYSTEM, "There is no room for a screenshot: %s.",
              strerror(errno));
  if (fd >= 0)
    close(fd);
  return copy->buffer;
}

static axle_wl_box place_of(const axle_wl_outputs *outputs, axle_wl_box logical) {
  return (axle_wl_box){(int)lround((logical.x - outputs->layout.x) * outputs->scale),
                       (int)lround((logical.y - outputs->layout.y) * outputs->scale),
                       (int)lround(logical.width * outputs->scale),
                       (int)lround(logical.height * outputs->scale)};
}

static bool copy_output(camera *cam, const axle_wl_output *output, axle_wl_box area,
                        uint32_t *pixels) {
  axle_wl_box place = place_of(&cam->outputs, output->logical);
  axle_wl_box part = axle_frame_overlap(place, area);
  if (part.width <= 0 || part.height <= 0)
    return true;
  shot copy = {.frame.transform = output->transform};
  copy.proxy = axle_wl.create(cam->manager, MANAGER_CAPTURE_OUTPUT, &FRAME, 1, NULL,
                              WITHOUT_POINTER, output->proxy);
  axle_wl_listen(copy.proxy, on_frame, &copy);
  bool ok = await_answer(cam, &copy) && make_buffer(cam, &copy);
  if (ok) {
    axle_wl.send(copy.proxy, FRAME_COPY, copy.buffer);
    ok = await_answer(cam, &copy);
  }
  if (ok)
    axle_frame_draw(&copy.frame, place, area, pixels);
  axle_wl_free(copy.proxy);
  axle_wl_free(copy.buffer);
  axle_wl_free(copy.pool);
  if (copy.memory)
    munmap(copy.memory, copy.size);
  return ok;
}

static bool copy_outputs(camera *cam, axle_wl_box area, uint32_t *pixels) {
  if (!axle_wl_outputs_update(&cam->outputs, &cam->connection, cam->deadline, cam->error))
    return false;
  /* Rounding may make the caller's screen a pixel larger. */
  if (area.x + area.width > cam->outputs.width + 1 ||
      area.y + area.height > cam->outputs.height + 1)
    return axle_fail(cam->error, AXLE_ERROR_ARGUMENT,
                     "The area %d,%d %dx%d is not wholly on the screen, which is %dx%d.", area.x,
                     area.y, area.width, area.height, cam->outputs.width, cam->outputs.height);
  for (int i = 0; i < AXLE_WL_MOST_OUTPUTS; i++)
    if (!copy_output(cam, &cam->outputs.slots[i], area, pixels))
      return false;
  return true;
}

int axle_screencopy_take(const char *socket, int x, int y, int width, int height, uint32_t *pixels,
                         int64_t timeout, axle_error *error) {
  camera cam = {.deadline = axle_now() + timeout, .error = error};
  if (!axle_wl_connect(&cam.connection, socket, error))
    return -1;
  cam.manager = axle_wl_bind(&cam.connection, &MANAGER, 1);
  cam.shm = axle_wl_bind(&cam.connection, axle_wl.shm, 1);
  int result = 0;
  if (cam.manager && cam.shm)
    result = copy_outputs(&cam, (axle_wl_box){x, y, width, height}, pixels) ? 1 : -1;
  axle_wl_outputs_free(&cam.outputs);
  axle_wl_free(cam.manager);
  axle_wl_free(cam.shm);
  axle_wl_disconnect(&cam.connection);
  return result;
}
