/* Tests the arithmetic of pointer paths and of the gaps between clicks. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "input/click_spacing.h"
#include "input/pointer_path.h"

static const axle_point FROM = {900, 10};
static const axle_point TO = {3, 707};

static void every_easing_goes_straight_on_and_ends_exactly(void **state) {
  (void)state;
  for (axle_easing easing = AXLE_LINEAR; easing <= AXLE_EASE_IN_OUT; easing++) {
    axle_path path =
        axle_path_between(FROM, TO, (axle_motion){200 * AXLE_MILLISECOND, 35, easing}, 1);
    assert_int_equal(path.frames, 7);
    axle_point last = FROM;
    for (int frame = 1; frame <= path.frames; frame++) {
      axle_point point = axle_path_point(&path, frame);
      assert_true(point.x < last.x && point.y > last.y);
      last = point;
    }
    assert_true(axle_point_equals(last, TO));
    assert_int_equal(axle_path_time(&path, path.frames), 200 * AXLE_MILLISECOND);
  }
}

static int after_a_quarter(axle_easing easing) {
  axle_path path = axle_path_between((axle_point){0, 0}, (axle_point){1600, 0},
                                     (axle_motion){AXLE_SECOND, 4, easing}, 1);
  return axle_path_point(&path, 1).x;
}

static void easings_differ_in_how_they_start(void **state) {
  (void)state;
  assert_int_equal(after_a_quarter(AXLE_LINEAR), 400);
  assert_int_equal(after_a_quarter(AXLE_EASE_IN), 100);
  assert_int_equal(after_a_quarter(AXLE_EASE_OUT), 700);
  assert_int_equal(after_a_quarter(AXLE_EASE_IN_OUT), 250);
}

static void frame_times_do_not_drift(void **state) {
  (void)state;
  axle_path path =
      axle_path_between(FROM, TO, (axle_motion){3600 * AXLE_SECOND, 60, AXLE_LINEAR}, 1);
  assert_int_equal(axle_path_time(&path, 60 * 1800), 1800 * AXLE_SECOND);
}

static void a_move_of_no_time_has_the_frames_that_are_asked_for(void **state) {
  (void)state;
  axle_path path = axle_path_between(FROM, TO, (axle_motion){0, 120, AXLE_LINEAR}, 10);
  assert_int_equal(path.frames, 10);
  assert_int_equal(axle_path_time(&path, 10), 0);
}

static void a_step_towards_a_point_does_not_pass_it(void **state) {
  (void)state;
  axle_point origin = {0, 0};
  assert_true(
      axle_point_equals(axle_point_towards(origin, (axle_point){30, 40}, 5), (axle_point){3, 4}));
  assert_true(
      axle_point_equals(axle_point_towards(origin, (axle_point){3, 4}, 32), (axle_point){3, 4}));
  assert_true(axle_point_equals(axle_point_towards(origin, origin, 2), origin));
}

static axle_press press(int milliseconds, int x, int button) {
  return (axle_press){milliseconds * AXLE_MILLISECOND, {x, 0}, button, 0};
}

static int earliest(axle_press before_last, axle_press last, int count, int setting) {
  axle_press_history history = {last, before_last};
  return (int)(axle_click_earliest_time(&history, press(1100, 0, 1), count,
                                        setting * AXLE_MILLISECOND) /
               AXLE_MILLISECOND);
}

static void only_a_press_that_could_merge_has_to_wait(void **state) {
  (void)state;
  axle_press none = {0};
  assert_int_equal(earliest(none, none, 1, 0), 0);
  assert_int_equal(earliest(none, press(1000, 40, 1), 1, 0), 0);
  assert_int_equal(earliest(none, press(1000, 40, 1), 2, 0), 1520);
  assert_int_equal(earliest(none, press(1000, 0, 3), 1, 0), 0);
  assert_int_equal(earliest(none, press(1000, 4, 1), 1, 0), 1520);
  assert_int_equal(earliest(none, press(1000, 4, 1), 2, 0), 1820);
  assert_int_equal(earliest(press(900, 0, 1), press(1000, 40, 1), 1, 0), 1720);
}

static void a_users_slower_double_click_counts(void **state) {
  (void)state;
  assert_int_equal(earliest((axle_press){0}, press(1000, 0, 1), 1, 900), 1920);
}

static void a_press_timed_by_another_clock_costs_one_gap_at_most(void **state) {
  (void)state;
  assert_int_equal(earliest((axle_press){0}, press(999999, 0, 1), 1, 0), 1620);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_easing_goes_straight_on_and_ends_exactly),
      cmocka_unit_test(easings_differ_in_how_they_start),
      cmocka_unit_test(frame_times_do_not_drift),
      cmocka_unit_test(a_move_of_no_time_has_the_frames_that_are_asked_for),
      cmocka_unit_test(a_step_towards_a_point_does_not_pass_it),
      cmocka_unit_test(only_a_press_that_could_merge_has_to_wait),
      cmocka_unit_test(a_users_slower_double_click_counts),
      cmocka_unit_test(a_press_timed_by_another_clock_costs_one_gap_at_most),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
