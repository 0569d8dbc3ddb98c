/* Runs the real mouse, with its animation, drags and wheel, against the fake driver. */
#include "axle/mouse.h"

#include <string.h>

#include "fake_driver.h"

static axle_mouse *mouse;
static axle_error error;

static void open_mouse(void) {
  mouse = axle_mouse_open("", NULL, fake.interrupt, &error);
  assert_non_null(mouse);
}

static int close_mouse(void **state) {
  axle_mouse_close(mouse);
  mouse = NULL;
  return fake_stop(state);
}

static void a_click_moves_presses_and_waits_under_the_lock(void **state) {
  (void)state;
  fake.quirks.confirms_input = true;
  open_mouse();
  assert_true(axle_mouse_click(mouse, 10, 20, 3, 2, 0, &error));
  assert_log("lock 10,20 +B3 -B3 ~4 +B3 -B3 await unlock");
}

static void a_click_reads_the_position_before_it_moves_and_before_it_presses(void **state) {
  (void)state;
  open_mouse();
  assert_true(axle_mouse_click(mouse, 10, 20, 1, 1, 0, &error));
  assert_int_equal(fake.position_reads, 2);
}

static void a_click_on_the_spot_has_motion_before_it(void **state) {
  (void)state;
  fake.position = (axle_point){10, 20};
  open_mouse();
  assert_true(axle_mouse_click(mouse, 10, 20, 1, 1, 0, &error));
  assert_log("lock 9,20 10,20 +B1 -B1 unlock");
}

static void a_click_in_a_pop_up_follows_the_moves_that_its_toolkit_needs(void **state) {
  (void)state;
  fake.quirks = (axle_quirks){.confirms_input = true, .moves_before_pop_up_press = 4};
  open_mouse();
  assert_true(axle_mouse_click(mouse, 100, 20, 1, 1, 0, &error));
  assert_log("lock 100,20 +B1 -B1 await unlock");
  fake.window_is_pop_up = true;
  assert_true(axle_mouse_click(mouse, 10, 20, 1, 1, 0, &error));
  assert_log("lock 10,20 9,20 await 10,20 await 9,20 await 10,20 await +B1 -B1 await unlock");
}

static void a_bad_point_or_button_sends_nothing(void **state) {
  (void)state;
  open_mouse();
  assert_false(axle_mouse_drag(mouse, 10, 20, 800, 20, 1, &error));
  assert_int_equal(error.kind, AXLE_ERROR_ARGUMENT);
  assert_false(axle_mouse_click(mouse, 10, 20, AXLE_BUTTONS + 1, 1, 0, &error));
  assert_int_equal(error.kind, AXLE_ERROR_UNSUPPORTED);
  assert_log("lock unlock lock unlock");
}

static void a_drag_leaves_in_small_steps(void **state) {
  (void)state;
  open_mouse();
  assert_true(axle_mouse_drag(mouse, 100, 5, 232, 5, 1, &error));
  assert_log("lock 100,5 +B1 watch 102,5 104,5 108,5 116,5 132,5 142,5 152,5 162,5 172,5 182,5 "
             "192,5 202,5 212,5 222,5 232,5 231,5 232,5 -B1 unwatch unlock");
}

static void a_drag_drops_only_when_the_target_accepts(void **state) {
  (void)state;
  fake.dnd_reads_until_accepted = 20;
  open_mouse();
  assert_true(axle_mouse_drag(mouse, 100, 5, 232, 5, 1, &error));
  assert_log_ends("222,5 232,5 231,5 232,5 231,5 232,5 -B1 unwatch unlock");
}

static void a_drag_that_fails_at_any_event_lets_go_at_its_start(void **state) {
  (void)state;
  enum { PRESS = 2, LAST_MOVE = 19 };
  open_mouse();
  for (int event = PRESS; event <= LAST_MOVE; event++)
    for (int stalls = 0; stalls < 2; stalls++) {
      fake.position = (axle_point){0, 0};
      fake.presses = (axle_press_history){0};
      fake.event_count = 0;
      fake.stall_at_event = stalls ? event : 0;
      fake.interrupt_at_event = stalls ? 0 : event;
      assert_false(axle_mouse_drag(mouse, 100, 5, 232, 5, 1, &error));
      assert_int_equal(error.kind, stalls ? AXLE_ERROR_NOT_RESPONDING : AXLE_ERROR_INTERRUPTED);
      assert_log_ends("100,5 -B1 unwatch unlock");
      axle_interrupt_clear(fake.interrupt);
    }
}

static void an_interrupt_ends_a_long_press(void **state) {
  (void)state;
  fake.interrupt_at_event = 2;
  open_mouse();
  assert_false(axle_mouse_click(mouse, 10, 20, 1, 1, 60 * AXLE_SECOND, &error));
  assert_int_equal(error.kind, AXLE_ERROR_INTERRUPTED);
  assert_log("lock 10,20 +B1 -B1 unlock");
}

static void closing_releases_a_held_button_even_when_interrupted(void **state) {
  (void)state;
  open_mouse();
  assert_int_equal(axle_mouse_down(mouse, 2, &error), 1);
  assert_log("lock +B2 unlock");
  axle_interrupt_raise(fake.interrupt);
  axle_mouse_close(mouse);
  mouse = NULL;
  assert_log("lock -B2 unlock");
}

static void a_window_that_hangs_is_awaited_once(void **state) {
  (void)state;
  fake.quirks.confirms_input = fake.window_hangs = true;
  open_mouse();
  assert_true(axle_mouse_hover(mouse, 10, 20, &error));
  assert_log("lock 10,20 9,20 await 10,20 unlock");
}

static void the_wheel_follows_the_windows_quirks(void **state) {
  (void)state;
  open_mouse();
  assert_true(axle_mouse_scroll(mouse, 1, -2, &error));
  assert_log("lock +B4 -B4 +B4 -B4 +B7 -B7 unlock");
  fake.quirks.scrolls_sideways_with_shift = true;
  assert_true(axle_mouse_scroll(mouse, 1, 0, &error));
  assert_log("lock +Shift +B5 -B5 -Shift unlock");
}

static void an_interrupted_sideways_scroll_releases_shift(void **state) {
  (void)state;
  fake.quirks.scrolls_sideways_with_shift = true;
  fake.interrupt_at_event = 1;
  open_mouse();
  assert_false(axle_mouse_scroll(mouse, -9, 0, &error));
  assert_log("lock +Shift +B4 -B4 -Shift unlock");
}

static void a_minimal_driver_has_no_position_until_the_first_move(void **state) {
  (void)state;
  int x, y;
  fake.is_minimal = true;
  open_mouse();
  axle_mouse_set_motion(mouse, 10 * AXLE_MILLISECOND, 1000, AXLE_LINEAR);
  assert_false(axle_mouse_position(mouse, &x, &y, &error));
  assert_int_equal(axle_mouse_down(mouse, 1, &error), -1);
  assert_int_equal(error.kind, AXLE_ERROR_UNSUPPORTED);
  assert_log("sync");
  assert_true(axle_mouse_move(mouse, 300, 200, &error));
  assert_log("300,200 sync");
  assert_true(axle_mouse_position(mouse, &x, &y, &error));
  assert_int_equal(x, 300);
  assert_int_equal(y, 200);
}

static void a_minimal_driver_presses_at_the_point_after_the_user_has_moved(void **state) {
  (void)state;
  fake.is_minimal = true;
  open_mouse();
  assert_true(axle_mouse_move(mouse, 300, 200, &error));
  fake.position = (axle_point){1, 1};
  assert_int_equal(axle_mouse_down(mouse, 1, &error), 1);
  assert_int_equal(fake.position.x, 300);
}

static void a_minimal_driver_keeps_its_own_clicks_apart(void **state) {
  (void)state;
  fake.is_minimal = true;
  open_mouse();
  assert_true(axle_mouse_click(mouse, 10, 20, 1, 1, 0, &error));
  int64_t first = fake.last_press_time;
  assert_true(axle_mouse_click(mouse, 10, 20, 1, 1, 0, &error));
  assert_true(fake.last_press_time - first > AXLE_COMMON_QUIRKS.double_click_time);
}

static void a_minimal_driver_gives_a_drag_time_before_the_drop(void **state) {
  (void)state;
  fake.is_minimal = true;
  open_mouse();
  assert_true(axle_mouse_drag(mouse, 100, 5, 232, 5, 1, &error));
  assert_true(axle_now() - fake.last_press_time > 250 * AXLE_MILLISECOND);
  assert_non_null(strstr(fake.log, "100,5 +B1 sync sync 102,5 sync"));
  assert_non_null(strstr(fake.log, "232,5 sync sync sync -B1"));
}

static void a_minimal_driver_scrolls_both_ways(void **state) {
  (void)state;
  fake.is_minimal = true;
  open_mouse();
  assert_true(axle_mouse_scroll(mouse, -1, 1, &error));
  assert_log("+B5 -B5 sync +B6 -B6 sync sync");
}

static void two_fingers_spread_and_turn_clockwise(void **state) {
  (void)state;
  open_mouse();
  assert_true(axle_mouse_touch(mouse, 100, 100, 20, 40, 90, &error));
  assert_non_null(strstr(fake.log, "lock 100,100 80,100&120,100 "));
  assert_log_ends("100,60&100,140 lift unlock");
}

static void an_interrupt_lifts_the_fingers(void **state) {
  (void)state;
  fake.interrupt_at_event = 2;
  open_mouse();
  assert_false(axle_mouse_touch(mouse, 100, 100, 20, 40, 0, &error));
  assert_log("lock 100,100 80,100&120,100 lift unlock");
}

static void a_finger_that_would_leave_the_screen_touches_nothing(void **state) {
  (void)state;
  open_mouse();
  assert_false(axle_mouse_touch(mouse, 100, 30, 40, 40, 720, &error));
  assert_int_equal(error.kind, AXLE_ERROR_ARGUMENT);
  assert_log("lock unlock");
}

static void a_minimal_driver_has_no_touch(void **state) {
  (void)state;
  fake.is_minimal = true;
  open_mouse();
  assert_false(axle_mouse_touch(mouse, 100, 100, 20, 40, 0, &error));
  assert_int_equal(error.kind, AXLE_ERROR_UNSUPPORTED);
  assert_int_equal(fake.event_count, 0);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, fake_start, close_mouse)

int main(void) {
  const struct CMUnitTest tests[] = {
      TEST(a_click_moves_presses_and_waits_under_the_lock),
      TEST(a_click_reads_the_position_before_it_moves_and_before_it_presses),
      TEST(a_click_on_the_spot_has_motion_before_it),
      TEST(a_click_in_a_pop_up_follows_the_moves_that_its_toolkit_needs),
      TEST(a_bad_point_or_button_sends_nothing),
      TEST(a_drag_leaves_in_small_steps),
      TEST(a_drag_drops_only_when_the_target_accepts),
      TEST(a_drag_that_fails_at_any_event_lets_go_at_its_start),
      TEST(an_interrupt_ends_a_long_press),
      TEST(closing_releases_a_held_button_even_when_interrupted),
      TEST(a_window_that_hangs_is_awaited_once),
      TEST(the_wheel_follows_the_windows_quirks),
      TEST(an_interrupted_sideways_scroll_releases_shift),
      TEST(a_minimal_driver_has_no_position_until_the_first_move),
      TEST(a_minimal_driver_presses_at_the_point_after_the_user_has_moved),
      TEST(a_minimal_driver_keeps_its_own_clicks_apart),
      TEST(a_minimal_driver_gives_a_drag_time_before_the_drop),
      TEST(a_minimal_driver_scrolls_both_ways),
      TEST(two_fingers_spread_and_turn_clockwise),
      TEST(an_interrupt_lifts_the_fingers),
      TEST(a_finger_that_would_leave_the_screen_touches_nothing),
      TEST(a_minimal_driver_has_no_touch),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
