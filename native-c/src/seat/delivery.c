/*
 * No protocol says that an application has its input. But an event on its way always keeps some
 * thread awake, so it has arrived once all the threads on its route sleep. A main loop that never
 * sleeps is pinged instead: it handles at least one event between two answers.
 */
#include "seat/delivery.h"

#define SHORTEST_PAUSE (AXLE_MILLISECOND / 10)
#define LONGEST_PAUSE (10 * AXLE_MILLISECOND)
#define TIME_TO_FALL_ASLEEP (100 * AXLE_MILLISECOND)
#define TIME_BETWEEN_PINGS (2 * AXLE_MILLISECOND)
#define TIME_WITHOUT_PINGS (2 * AXLE_SECOND)
#define TIME_FOR_BYSTANDERS (500 * AXLE_MILLISECOND)

#define EVERYONE UINT32_MAX

/* Sleeps a little longer each time. Returns false at the deadline, or if the call must end. */
static bool pause_until(axle_seat *seat, int64_t *pause, int64_t deadline) {
  axle_error ignored;
  *pause = !*pause ? SHORTEST_PAUSE : *pause < LONGEST_PAUSE ? *pause + *pause / 2 : *pause;
  return axle_now() < deadline &&
         axle_device_sleep_until(&seat->device, axle_now() + *pause, &ignored);
}

static bool await_idle(axle_seat *seat, const axle_threads *threads, int64_t deadline) {
  for (int64_t pause = 0; !axle_threads_are_idle(threads);)
    if (!pause_until(seat, &pause, deadline))
      return false;
  return true;
}

static int64_t soon(int64_t time, int64_t deadline) {
  int64_t end = axle_now() + axle_scale_by_load(time);
  return end < deadline ? end : deadline;
}

static bool may_go_on(axle_seat *seat) {
  axle_error ignored;
  return axle_device_check(&seat->device, &ignored);
}

static const axle_input_route *route_of(axle_seat *seat) {
  if (!seat->knows_route)
    seat->route = axle_route_find(seat->wayland.socket, seat->compositor);
  seat->knows_route = true;
  return &seat->route;
}

static axle_recipient *recipient_of(axle_seat *seat, int pid) {
  if (seat->recipient.pid == pid)
    return &seat->recipient;
  seat->recipient = axle_recipient_of(pid);
  axle_quirks *quirks = &seat->recipient.quirks;
  seat->recipient.is_client = axle_backlog_has_client(&seat->backlog, pid);
  /* The list of clients is empty only if the kernel gives none. */
  quirks->needs_hex_entry &= seat->recipient.is_client || !seat->backlog.count;
  /* The compositor's own use of an input method keeps the order. A toolkit's module may not. */
  quirks->queues_keys_for_input_method |=
      seat->recipient.is_client && !axle_process_has_input_module(pid);
  return &seat->recipient;
}

static void await_compositor(axle_seat *seat, int64_t deadline) {
  axle_device *device = &seat->device;
  axle_threads helpers = route_of(seat)->compositor;
  axle_threads_add_all(&helpers, &route_of(seat)->input_method);
  axle_threads all = helpers;
  axle_threads_add_main(&all, seat->compositor);
  device->connection->sync(device);
  /* Its main loop takes a key from the input thread, and then from the input method. */
  for (size_t round = 0; helpers.count && round <= 2 * seat->events_in_flight; round++) {
    if (!await_idle(seat, &helpers, soon(AXLE_SECOND, deadline)) || axle_threads_are_idle(&all))
      break;
    axle_seat_sync(device);
    if (round % 8 == 0 && await_idle(seat, &all, axle_now() + TIME_BETWEEN_PINGS))
      break;
  }
  /* It may have written its answer to us before the events to the application. */
  axle_seat_sync(device);
}

static bool await_reading(axle_seat *seat, int pid, int64_t deadline) {
  for (int64_t pause = 0; axle_backlog_has_grown(&seat->backlog, seat->wayland.socket, pid);)
    if (!pause_until(seat, &pause, deadline))
      return false;
  return true;
}

static bool await_running(axle_seat *seat, int pid, int64_t deadline) {
  for (int64_t pause = 0; axle_process_is_stopped(pid);)
    if (!pause_until(seat, &pause, deadline))
      return false;
  return true;
}

static bool await_rest(axle_seat *seat, const axle_recipient *recipient,
                       const axle_threads *threads, int64_t deadline) {
  for (int64_t pause = 0; !axle_threads_are_idle(threads) || axle_recipient_is_blocked(recipient);)
    if (!pause_until(seat, &pause, deadline))
      return false;
  return true;
}

/* Returns NULL unless Xwayland runs already, since connecting would start it. */
static axle_device *watcher_of(axle_seat *seat) {
  axle_error ignored;
  if (!route_of(seat)->xwayland.count || !seat->display || !seat->display[0])
    return NULL;
  if (seat->watcher && !seat->has_tried_watcher) {
    axle_device_reset(seat->watcher);
    seat->watcher->connection->sync(seat->watcher);
    if (!seat->watcher->connection->check(seat->watcher, &ignored)) {
      seat->watcher->connection->close(seat->watcher);
      seat->watcher = NULL;
    }
  }
  if (!seat->watcher && !seat->has_tried_watcher)
    seat->watcher =
        seat->open_watcher(seat->display, seat->authority_file, seat->device.interrupt, &ignored);
  seat->has_tried_watcher = true;
  if (seat->watcher)
    seat->watcher->cleaning_up = seat->device.cleaning_up;
  return seat->watcher;
}

/* AWT sleeps on events that another of its threads has read, so its threads tell too little. */
static bool await_x11_window(axle_seat *seat, int64_t deadline) {
  axle_device *watcher = watcher_of(seat);
  if (!watcher)
    return true;
  axle_app_window window = seat->device.keyboard ? axle_device_focused_window(watcher)
                                                 : axle_device_window_under_pointer(watcher);
  bool is_worth_it = seat->device.keyboard || window.quirks.confirms_input;
  return !is_worth_it || axle_device_await_window(watcher, window, deadline - axle_now());
}

/* It sleeps while xkbcomp compiles a new keymap for it, with the keys still to be passed on. */
static bool await_xwayland(axle_seat *seat, int64_t deadline) {
  const axle_threads *servers = &route_of(seat)->xwayland;
  for (size_t i = 0; i < servers->count; i++) {
    axle_recipient server = {.pid = servers->ids[i], .has_main_loop = true};
    axle_threads_add_main(&server.threads, server.pid);
    if (!await_reading(seat, server.pid, deadline))
      return false;
    await_rest(seat, &server, &server.threads, soon(TIME_WITHOUT_PINGS, deadline));
  }
  return await_x11_window(seat, deadline);
}

static bool await_process(axle_seat *seat, int pid, int64_t deadline) {
  axle_recipient *recipient = recipient_of(seat, pid);
  axle_threads threads = recipient->threads;
  axle_threads_add_all(&threads, &route_of(seat)->input_method);
  if (!recipient->is_client) {
    axle_threads_add_all(&threads, &route_of(seat)->xwayland);
    if (!await_xwayland(seat, deadline))
      return false;
  }
  for (size_t round = 0; round <= seat->events_in_flight; round++) {
    int64_t patience = recipient->is_restless ? 0
                       : round > 0            ? axle_now() + TIME_BETWEEN_PINGS
                                              : soon(TIME_TO_FALL_ASLEEP, deadline);
    bool is_idle = await_rest(seat, recipient, &threads, patience);
    /* An application also sleeps in a call to another process, and reads nothing meanwhile. */
    bool was_behind = axle_backlog_has_grown(&seat->backlog, seat->wayland.socket, pid);
    if (!await_running(seat, pid, deadline) ||
        (was_behind && !await_reading(seat, pid, deadline)) || !may_go_on(seat))
      return false;
    int64_t answer = axle_seat_ask(seat, AXLE_ASK_PING, pid, deadline - axle_now());
    if (answer == 0 || (is_idle && !was_behind))
      return answer != 0;
    /* Only an answer from the loop that handles the input counts for an event. */
    if (answer == AXLE_NOT_KNOWN || !recipient->has_main_loop) {
      int64_t limit = recipient->is_restless ? TIME_TO_FALL_ASLEEP : TIME_WITHOUT_PINGS;
      recipient->is_restless = !await_rest(seat, recipient, &threads, soon(limit, deadline));
      return !recipient->is_restless || axle_now() < deadline;
    }
  }
  recipient->is_restless = true;
  return true;
}

static bool shows_windows(int pid) {
  return axle_process_has_library(pid, "/libwayland-client.") ||
         axle_process_has_library(pid, "/libxcb.");
}

static void find_bystanders(axle_seat *seat) {
  if (seat->knows_bystanders)
    return;
  seat->knows_bystanders = true;
  seat->bystander_count =
      axle_route_list_bystanders(seat->wayland.socket, seat->compositor, seat->bystanders);
  seat->bystander_has_input_module = false;
  for (size_t i = 0; route_of(seat)->input_method.count && i < seat->bystander_count; i++)
    seat->bystander_has_input_module |= axle_process_has_input_module(seat->bystanders[i]);
}

/* Each may be busy with something else, so one that misses the limit is left out from then on. */
static void await_bystanders(axle_seat *seat, int64_t deadline) {
  find_bystanders(seat);
  deadline = soon(TIME_FOR_BYSTANDERS, deadline);
  size_t kept = 0;
  for (size_t i = 0; i < seat->bystander_count; i++) {
    int pid = seat->bystanders[i];
    axle_recipient bystander = axle_recipient_of(pid);
    if (await_rest(seat, &bystander, &bystander.threads, 0) ||
        (!axle_process_is_stopped(pid) && shows_windows(pid) &&
         await_rest(seat, &bystander, &bystander.threads, deadline)))
      seat->bystanders[kept++] = pid;
  }
  seat->bystander_count = kept;
}

static bool await_window(axle_device *device, axle_app_window window, int64_t timeout) {
  axle_seat *seat = axle_seat_of(device);
  int64_t deadline = axle_now() + timeout;
  await_compositor(seat, deadline);
  if (window.id == EVERYONE) {
    if (!await_reading(seat, 0, deadline) || !await_xwayland(seat, deadline))
      return false;
    await_bystanders(seat, deadline);
  } else if (!await_process(seat, (int)window.id, deadline)) {
    return false;
  }
  seat->events_in_flight = 0;
  return may_go_on(seat);
}

static axle_quirks quirks_of_anyone(void) {
  axle_quirks quirks = {.confirms_input = true};
  for (size_t i = 0; i < AXLE_TOOLKIT_COUNT; i++)
    if (AXLE_TOOLKITS[i].quirks.moves_before_pop_up_press > quirks.moves_before_pop_up_press)
      quirks.moves_before_pop_up_press = AXLE_TOOLKITS[i].quirks.moves_before_pop_up_press;
  return quirks;
}

/* Not every compositor lists menus, or says whose they are, so any window may be one. */
static axle_app_window window_of(axle_seat *seat, int64_t pid) {
  return (axle_app_window){.id = pid > 0 ? (uint32_t)pid : EVERYONE,
                           .quirks =
                               pid > 0 ? recipient_of(seat, (int)pid)->quirks : quirks_of_anyone(),
                           .is_pop_up = true};
}

static axle_app_window focused(axle_device *device) {
  axle_seat *seat = axle_seat_of(device);
  axle_app_window window =
      window_of(seat, may_go_on(seat) ? axle_seat_ask(seat, AXLE_ASK_FOCUSED_PROCESS, 0, 0) : 0);
  axle_device *watcher = window.id == EVERYONE && may_go_on(seat) ? watcher_of(seat) : NULL;
  axle_app_window on_x11 = watcher ? axle_device_focused_window(watcher) : (axle_app_window){0};
  if (on_x11.id) {
    window.quirks = on_x11.quirks;
  } else if (window.id == EVERYONE) {
    find_bystanders(seat);
    window.quirks.queues_keys_for_input_method = !seat->bystander_has_input_module;
  }
  return window;
}

static axle_app_window under_pointer(axle_device *device) {
  axle_seat *seat = axle_seat_of(device);
  axle_point at = seat->position;
  return window_of(seat, seat->has_moved && may_go_on(seat)
                             ? axle_seat_ask(seat, AXLE_ASK_PROCESS_AT, at.x, at.y)
                             : 0);
}

static bool may_need_hex_entry(axle_device *device, axle_app_window window) {
  return window.id == EVERYONE && axle_route_has_hex_client(&axle_seat_of(device)->backlog);
}

const axle_window_ops AXLE_SEAT_WINDOWS = {.focused = focused,
                                           .under_pointer = under_pointer,
                                           .await_window = await_window,
                                           .may_need_hex_entry = may_need_hex_entry};

void axle_delivery_begin(axle_seat *seat) {
  seat->backlog = axle_backlog_read(seat->wayland.socket);
  seat->knows_route = seat->knows_bystanders = seat->has_tried_watcher = false;
  seat->recipient.pid = 0;
}

void axle_delivery_introduce(axle_seat *seat) {
  int64_t deadline = axle_now() + AXLE_WL_TIMEOUT;
  seat->events_in_flight++;
  await_compositor(seat, deadline);
  await_bystanders(seat, deadline);
  axle_seat_sync(&seat->device);
}

bool axle_delivery_await_room(axle_seat *seat, axle_error *error) {
  /* Linux gives a socket 208 KiB, and counts about 1 KiB for each write. */
  enum { NEARLY_FULL = 150 << 10 };
  int64_t deadline = axle_now() + axle_scale_by_load(TIME_WITHOUT_PINGS);
  for (int64_t pause = 0; axle_backlog_largest(seat->wayland.socket) > NEARLY_FULL;)
    if (!pause_until(seat, &pause, deadline))
      return axle_device_check(&seat->device, error) &&
             axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
                       "A program of this session has stopped reading from the compositor, which "
                       "would soon disconnect it if Axle changed the keymap again. Continue or end "
                       "that program. The rest of the text was not typed.");
  return true;
}

bool axle_delivery_find_input_method(axle_device *device) {
  return route_of(axle_seat_of(device))->input_method.count > 0;
}

axle_key_delivery axle_delivery_await_input_method(axle_device *device, axle_app_window window,
                                                   size_t key_events, int64_t timeout) {
  axle_seat *seat = axle_seat_of(device);
  const axle_threads *threads = &route_of(seat)->input_method;
  if (axle_threads_are_idle(threads))
    return AXLE_KEYS_TAKEN;
  if (!await_idle(seat, threads, axle_now() + timeout))
    return AXLE_KEYS_IN_INPUT_METHOD;
  seat->events_in_flight = key_events;
  return await_window(device, window, timeout) ? AXLE_KEYS_TAKEN : AXLE_KEYS_IN_APPLICATION;
}
