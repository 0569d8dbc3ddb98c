#include "input/drag.h"

/*
 * A slider never starts a drag, and within one application no acceptance is sent. So these waits
 * have limits, and a longer one where no barrier tells that the application has had its turn.
 */
#define UNSEEN_ANSWER_TIME (250 * AXLE_MILLISECOND)
#define LATE_ANSWER_TIME (1000 * AXLE_MILLISECOND)
#define REFUSAL_TIME (1000 * AXLE_MILLISECOND)
#define STIR_INTERVAL (20 * AXLE_MILLISECOND)

enum { FEWEST_FRAMES = 10, USUAL_THRESHOLD = 8, LONGEST_THRESHOLD = 32 };

static void note_message(axle_drag *drag, const xcb_client_message_event_t *message) {
  if ((message->response_type & 0x7f) != XCB_CLIENT_MESSAGE)
    return;
  if (message->type == drag->atoms[AXLE_XDND_POSITION] ||
      message->type == drag->atoms[AXLE_XDND_DROP]) {
    drag->carries_data = drag->answer_due = true;
  } else if (message->type == drag->atoms[AXLE_XDND_FINISHED]) {
    drag->answer_due = false;
  } else if (message->type == drag->atoms[AXLE_XDND_STATUS]) {
    drag->answer_due = false;
    drag->target_answers = true;
    drag->accepted = message->data.data32[1] & 1;
  }
}

static void note_request(const void *request, size_t length, void *data) {
  axle_drag *drag = data;
  const xcb_set_selection_owner_request_t *claim = request;
  const xcb_send_event_request_t *send = request;
  if (claim->major_opcode == XCB_SET_SELECTION_OWNER && length >= sizeof *claim) {
    drag->carries_data |= claim->owner && claim->selection == drag->atoms[AXLE_XDND_SELECTION];
  } else if (send->major_opcode == XCB_SEND_EVENT && length >= sizeof *send) {
    note_message(drag, (const void *)send->event);
  }
}

/*
 * AWT reports each move without waiting for the target's answer, and Chromium loses the data if it
 * hears of a second move while it fetches them. So we do the waiting.
 */
static void await_answer(axle_link *link, void *data) {
  axle_drag *drag = data;
  axle_pointer_catch_up(link, &drag->source);
  axle_link_sync(link);
  axle_watch_read(&drag->watch, note_request, drag);
  int64_t deadline = axle_now() + axle_patience(REFUSAL_TIME);
  while (drag->answer_due && !drag->target_hangs && axle_watch_idle(&drag->watch, link, deadline))
    axle_watch_read(&drag->watch, note_request, drag);
  drag->target_hangs = drag->answer_due;
}

static void stir(axle_drag *drag, axle_link *link, axle_point here) {
  axle_pointer_jump(link, axle_point_beside(here));
  await_answer(link, drag);
  axle_pointer_jump(link, here);
  await_answer(link, drag);
}

static int64_t unseen_answer_time(const axle_drag *drag) {
  return drag->source_acts_late ? LATE_ANSWER_TIME : UNSEEN_ANSWER_TIME;
}

static void await_start(axle_drag *drag, axle_link *link) {
  if (!drag->source.id || drag->carries_data || drag->start_awaited)
    return;
  drag->start_awaited = true;
  int64_t deadline = axle_now() + axle_patience(unseen_answer_time(drag));
  while (!drag->carries_data && axle_watch_idle(&drag->watch, link, deadline)) {
    axle_watch_read(&drag->watch, note_request, drag);
    /* Firefox takes up its page's drag only at the next move. */
    if (drag->source_acts_late && !drag->carries_data)
      stir(drag, link, axle_pointer_position(link));
  }
}

/* Chromium cancels a drag that its page starts after the pointer has left the window. */
static void await_start_before_leaving(axle_drag *drag, axle_link *link, axle_point next) {
  if (!drag->carries_data && drag->source_acts_late &&
      !axle_receiver_contains(link, drag->source, next))
    await_start(drag, link);
}

/* Leaves in small steps, so that the source or the window manager takes over near the start. */
static void begin(axle_drag *drag, axle_link *link, axle_point to) {
  const xcb_record_range_t requests[] = {
      {.core_requests = {XCB_SET_SELECTION_OWNER, XCB_SET_SELECTION_OWNER}},
      {.core_requests = {XCB_SEND_EVENT, XCB_SEND_EVENT}}};
  *drag = (axle_drag){
      .under_way = true, .source = axle_receiver_under_pointer(link), .atoms = link->atoms};
  drag->source_acts_late = axle_receiver_acts_late(link, drag->source);
  axle_watch_start(&drag->watch, link, XCB_RECORD_CS_ALL_CLIENTS, requests, 2);
  axle_point from = axle_pointer_position(link);
  for (int distance = 2; distance <= LONGEST_THRESHOLD; distance *= 2) {
    axle_point step = axle_point_towards(from, to, distance);
    if (axle_point_equals(step, to))
      break;
    if (distance > USUAL_THRESHOLD)
      await_start_before_leaving(drag, link, step);
    axle_pointer_jump(link, step);
    await_answer(link, drag);
    axle_barrier_manager(link);
  }
}

bool axle_drag_travel(axle_drag *drag, axle_link *link, axle_point to, axle_motion motion,
                      axle_error *error) {
  if (!drag->under_way)
    begin(drag, link, to);
  await_start_before_leaving(drag, link, to);
  return axle_pointer_glide(link, (axle_glide){to, motion, FEWEST_FRAMES, await_answer, drag},
                            error) &&
         axle_link_check(link, error);
}

/* The source has told the target where the pointer is, and the target answers the source. */
static void await_target(axle_drag *drag, axle_link *link, axle_receiver *target) {
  if (target->id != drag->source.id) {
    axle_pointer_catch_up(link, target);
    await_answer(link, drag);
  }
}

bool axle_drag_settle(axle_drag *drag, axle_link *link, axle_error *error) {
  if (!drag->under_way)
    return true;
  await_start(drag, link);
  if (!axle_link_check(link, error))
    return false;
  axle_point here = axle_pointer_position(link);
  axle_receiver target = axle_receiver_under_pointer(link);
  axle_barrier_manager(link);
  await_answer(link, drag);
  await_target(drag, link, &target);
  /* Answers so far may be about places on the way. */
  drag->accepted = drag->target_answers = false;
  for (int64_t start = axle_now();;) {
    stir(drag, link, here);
    await_target(drag, link, &target);
    int64_t limit = axle_patience(drag->target_answers ? REFUSAL_TIME : unseen_answer_time(drag));
    if (!drag->carries_data || drag->accepted || axle_now() > start + limit)
      break;
    if (!axle_link_sleep_until(link, axle_now() + STIR_INTERVAL, error))
      return false;
  }
  /* The source must have heard the acceptance that we saw. */
  axle_pointer_catch_up(link, &drag->source);
  axle_barrier_manager(link);
  return axle_link_check(link, error);
}

void axle_drag_end(axle_drag *drag, axle_link *link) {
  await_answer(link, drag);
  /* Until the source has heard that the drop is finished, it starts no other drag. */
  if (drag->carries_data)
    axle_pointer_catch_up(link, &drag->source);
  axle_watch_stop(&drag->watch, link);
  *drag = (axle_drag){0};
}
