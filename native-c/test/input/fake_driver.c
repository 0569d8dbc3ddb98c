/* Implements every table of the driver interface on the global fake desktop. */
#include "fake_driver.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "driver/device.h"
#include "input/driver_selection.h"

#define UNUSED __attribute__((unused))

/* The driver's button codes are the kernel's, so that a test fails if a plain number is sent. */
enum { BUTTON_BASE = 0x10f };

typedef struct fake_device {
  axle_device device;
  axle_connection_ops connection;
  axle_keyboard_ops keyboard;
  axle_pointer_ops pointer;
  struct xkb_keymap *keymap;
  axle_layout *layout;
} fake_device;

fake_desktop fake;

__attribute__((format(printf, 1, 2))) static void log_word(const char *format, ...) {
  size_t length = strlen(fake.log);
  assert_true(length + 100 < sizeof fake.log);
  if (length > 0)
    fake.log[length++] = ' ';
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(fake.log + length, sizeof fake.log - length, format, arguments);
  va_end(arguments);
}

static void count_event(axle_device *device, uint32_t delay_ms) {
  if (delay_ms)
    log_word("~%u", delay_ms);
  if (++fake.event_count == fake.interrupt_at_event)
    axle_interrupt_raise(fake.interrupt);
  device->stalled |= fake.event_count == fake.stall_at_event;
}

static void close_device(axle_device *device) {
  fake_device *own = (fake_device *)device;
  xkb_keymap_unref(own->keymap);
  free(own->layout);
  free(own);
}

static bool check(axle_device *device, axle_error *error) {
  return !device->stalled || axle_fail(error, AXLE_ERROR_NOT_RESPONDING, "The server is stopped.");
}

static bool await_events(axle_device *device, int64_t deadline) {
  if (axle_device_is_interrupted(device) || device->stalled || axle_now() >= deadline)
    return false;
  poll(NULL, 0, 1);
  return true;
}

static void round_trip(UNUSED axle_device *device) {
  if (fake.is_minimal)
    log_word("sync");
}

static bool lock(UNUSED axle_device *device, UNUSED int64_t deadline, UNUSED axle_error *error) {
  log_word("lock");
  return fake.is_locked = true;
}

static void unlock(UNUSED axle_device *device) {
  log_word("unlock");
  fake.is_locked = false;
}

static const axle_layout *load_layout(axle_device *device, unsigned *spare_levels,
                                      UNUSED axle_error *error) {
  *spare_levels = AXLE_SPARE_LEVELS;
  return ((fake_device *)device)->layout;
}

/* A key is named for its binding, or else for its first level in the first group. */
static void send_key(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  const xkb_keysym_t *symbols = fake.keyboard.bindings.symbols[code];
  if (!symbols[0])
    assert_int_equal(
        xkb_keymap_key_get_syms_by_level(((fake_device *)device)->keymap, code, 0, 0, &symbols), 1);
  char name[64];
  xkb_keysym_get_name(symbols[0], name, sizeof name);
  count_event(device, delay_ms);
  log_word("%c%s", down ? '+' : '-', name);
  fake.keyboard.down[code] = down;
}

static void set_locks(UNUSED axle_device *device, unsigned locks) {
  if (locks != fake.keyboard.locks)
    log_word("locks=%u", fake.keyboard.locks = locks);
}

static void set_group(UNUSED axle_device *device, unsigned group) {
  if (group != fake.keyboard.group)
    log_word("group=%u", fake.keyboard.group = group);
}

static void read_state(UNUSED axle_device *device, axle_keyboard_state *state) {
  *state = fake.keyboard;
}

static int count_bound_keys(void) {
  int count = 0;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    count += fake.keyboard.bindings.symbols[code][0] != XKB_KEY_NoSymbol;
  return count;
}

static bool bind_keys(UNUSED axle_device *device, const axle_bindings *bindings,
                      axle_error *error) {
  if (fake.refuses_bindings)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED, "The server refused the bindings.");
  fake.keyboard.bindings = *bindings;
  log_word("bound=%d", count_bound_keys());
  return true;
}

static void announce_keymap(UNUSED axle_device *device, UNUSED axle_app_window window) {
  log_word("announce");
}

static axle_point screen_size(UNUSED axle_device *device) {
  return (axle_point){800, 600};
}

static void move(axle_device *device, axle_point to) {
  count_event(device, 0);
  log_word("%d,%d", to.x, to.y);
  fake.position = to;
}

static unsigned button_code(UNUSED axle_device *device, int button) {
  assert_in_range(button, 1, AXLE_BUTTONS);
  return BUTTON_BASE + (unsigned)button;
}

static void send_button(axle_device *device, unsigned code, bool down, uint32_t delay_ms) {
  assert_in_range(code, BUTTON_BASE + 1, BUTTON_BASE + AXLE_BUTTONS);
  count_event(device, delay_ms);
  log_word("%cB%u", down ? '+' : '-', code - BUTTON_BASE);
  fake.buttons[code - BUTTON_BASE] = down;
  fake.last_press_time = down ? axle_now() : fake.last_press_time;
}

static axle_point position(UNUSED axle_device *device) {
  fake.position_reads++;
  return fake.position;
}

static void hold_shift(UNUSED axle_device *device, bool down) {
  log_word("%cShift", down ? '+' : '-');
}

static bool has_touch(UNUSED axle_device *device) {
  return true;
}

static bool touch(axle_device *device, const axle_exact_point fingers[2]) {
  count_event(device, 0);
  if (fingers)
    log_word("%.0f,%.0f&%.0f,%.0f", fingers[0].x, fingers[0].y, fingers[1].x, fingers[1].y);
  else
    log_word("lift");
  return true;
}

static axle_press_history load_presses(UNUSED axle_device *device) {
  return fake.presses;
}

static void store_presses(UNUSED axle_device *device, const axle_press_history *history) {
  fake.presses = *history;
}

static axle_app_window only_window(UNUSED axle_device *device) {
  return (axle_app_window){.id = 1, .quirks = fake.quirks, .is_pop_up = fake.window_is_pop_up};
}

static bool await_window(axle_device *device, UNUSED axle_app_window window,
                         UNUSED int64_t timeout) {
  log_word("await");
  return !fake.window_hangs && !axle_device_is_interrupted(device);
}

static const axle_window_ops WINDOWS = {only_window, only_window, await_window, NULL, NULL};

static axle_quirks content_quirks(UNUSED axle_device *device, axle_app_window source) {
  return source.quirks;
}

static bool contains(UNUSED axle_device *device, UNUSED axle_app_window window,
                     UNUSED axle_point point) {
  return true;
}

static void start_dnd(UNUSED axle_device *device) {
  log_word("watch");
}

static void read_dnd(UNUSED axle_device *device, axle_dnd_status *status) {
  status->carries_data = status->target_answers = true;
  status->accepted = --fake.dnd_reads_until_accepted <= 0;
}

static void stop_dnd(UNUSED axle_device *device) {
  log_word("unwatch");
}

static const axle_dnd_ops DND = {content_quirks, contains,     start_dnd,
                                 read_dnd,       await_events, stop_dnd};

static void add_optional_entries(fake_device *own) {
  own->connection.lock = lock;
  own->connection.unlock = unlock;
  own->keyboard.set_group = set_group;
  own->keyboard.read_state = read_state;
  own->keyboard.bind_keys = bind_keys;
  own->keyboard.announce_keymap = announce_keymap;
  own->pointer.position = position;
  own->pointer.hold_shift = hold_shift;
  own->pointer.has_touch = has_touch;
  own->pointer.touch = touch;
  own->pointer.load_presses = load_presses;
  own->pointer.store_presses = store_presses;
  own->device.windows = &WINDOWS;
  own->device.dnd = &DND;
}

static fake_device *open_device(axle_interrupt *interrupt) {
  fake_device *own = malloc(sizeof *own);
  *own = (fake_device){.device = {.connection = &own->connection, .interrupt = interrupt},
                       .connection = {.close = close_device,
                                      .check = check,
                                      .wait = await_events,
                                      .sync = round_trip},
                       .keyboard = {.keys_per_batch = fake.keys_per_batch,
                                    .load_layout = load_layout,
                                    .send_key = send_key,
                                    .set_locks = set_locks},
                       .pointer = {.screen_size = screen_size,
                                   .move = move,
                                   .button_code = button_code,
                                   .send_button = send_button}};
  if (!fake.is_minimal)
    add_optional_entries(own);
  return own;
}

axle_device *axle_open_keyboard_device(UNUSED const char *display,
                                       UNUSED const char *authority_file, axle_interrupt *interrupt,
                                       axle_error *error) {
  fake_device *own = open_device(interrupt);
  struct xkb_context *context = axle_layout_context();
  xkb_context_include_path_append_default(context);
  struct xkb_rule_names names = {.rules = "evdev", .model = "pc105", .layout = fake.layout};
  own->keymap = xkb_keymap_new_from_names(context, &names, XKB_KEYMAP_COMPILE_NO_FLAGS);
  xkb_context_unref(context);
  assert_non_null(own->keymap);
  own->layout = axle_layout_new(own->keymap, error);
  own->device.keyboard = &own->keyboard;
  return &own->device;
}

axle_device *axle_open_mouse_device(UNUSED const char *display, UNUSED const char *authority_file,
                                    axle_interrupt *interrupt, UNUSED axle_error *error) {
  fake_device *own = open_device(interrupt);
  own->device.pointer = &own->pointer;
  return &own->device;
}

axle_device *axle_open_wayland_device(UNUSED const axle_wayland_session *session, bool is_keyboard,
                                      axle_interrupt *interrupt, axle_error *error) {
  return (is_keyboard ? axle_open_keyboard_device : axle_open_mouse_device)("", NULL, interrupt,
                                                                            error);
}

int fake_start(UNUSED void **state) {
  axle_error error;
  fake = (fake_desktop){
      .layout = "us", .keys_per_batch = AXLE_BATCH_TOKENS, .interrupt = axle_interrupt_new(&error)};
  return !fake.interrupt;
}

int fake_stop(UNUSED void **state) {
  axle_interrupt_free(fake.interrupt);
  assert_null(memchr(fake.keyboard.down, true, sizeof fake.keyboard.down));
  assert_null(memchr(fake.buttons, true, sizeof fake.buttons));
  assert_int_equal(count_bound_keys(), 0);
  assert_false(fake.is_locked);
  return 0;
}

void assert_log(const char *expected) {
  assert_string_equal(fake.log, expected);
  fake.log[0] = '\0';
}

void assert_log_ends(const char *expected) {
  size_t length = strlen(fake.log);
  size_t skipped = length > strlen(expected) ? length - strlen(expected) : 0;
  assert_string_equal(fake.log + skipped, expected);
  fake.log[0] = '\0';
}
