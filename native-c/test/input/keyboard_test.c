/* Runs the real keyboard, key sender and key encoder against the fake driver. */
#include "axle/keyboard.h"

#include "../keys/support.h"
#include "fake_driver.h"

enum { CAPS_LOCK = 2, SHIFT_CODE = 50 };

static axle_keyboard *keyboard;
static axle_error error;

static void open_keyboard(void) {
  keyboard = axle_keyboard_open("", NULL, fake.interrupt, &error);
  assert_non_null(keyboard);
}

static int close_keyboard(void **state) {
  axle_keyboard_close(keyboard);
  keyboard = NULL;
  return fake_stop(state);
}

static axle_keys *parse(const char16_t *text) {
  axle_keys *keys = axle_keys_new(text, length_of(text), false, &error);
  assert_non_null(keys);
  return keys;
}

/* Returns the kind of error. A pace makes the keyboard look for a failure before each key. */
static int type_at(int64_t pace, const char16_t *text) {
  axle_keys *keys = parse(text);
  bool typed = axle_keyboard_type(keyboard, keys, pace, &error);
  axle_keys_free(keys);
  return typed ? AXLE_OK : error.kind;
}

static int type(const char16_t *text) {
  return type_at(0, text);
}

static void hold(const char16_t *name) {
  axle_keys *key = parse(name);
  assert_int_equal(axle_keyboard_down(keyboard, key, &error), 1);
  axle_keys_free(key);
}

static void keys_go_out_in_order_under_the_lock(void **state) {
  (void)state;
  open_keyboard();
  assert_int_equal(type(u"aBCd"), AXLE_OK);
  assert_log("lock +a -a +Shift_L +b -b +c -c -Shift_L +d -d await unlock");
}

static void a_chord_releases_its_modifiers_in_reverse(void **state) {
  (void)state;
  open_keyboard();
  assert_int_equal(type(u"\\CTRL+ALT+x y"), AXLE_OK);
  assert_log("lock +Control_L +Alt_L +x -x -Alt_L -Control_L await +y -y await unlock");
}

static void the_group_and_the_locks_are_put_back(void **state) {
  (void)state;
  fake.layout = "us,ru";
  fake.keyboard.locks = CAPS_LOCK;
  open_keyboard();
  assert_int_equal(type(u"aф"), AXLE_OK);
  assert_log("lock locks=0 +a -a group=1 +a -a await group=0 locks=2 unlock");
}

static void a_spare_key_stays_bound_until_the_application_has_it(void **state) {
  (void)state;
  open_keyboard();
  assert_int_equal(type(u"é"), AXLE_OK);
  assert_log("lock bound=1 +eacute -eacute await bound=0 unlock");
}

static void a_modifier_that_the_user_holds_stays_down(void **state) {
  (void)state;
  fake.keyboard.down[SHIFT_CODE] = true;
  open_keyboard();
  assert_int_equal(type(u"A"), AXLE_OK);
  assert_log("lock +a -a await unlock");
  fake.keyboard.down[SHIFT_CODE] = false;
}

static void the_focused_windows_quirks_apply(void **state) {
  (void)state;
  fake.quirks = (axle_quirks){
      .misses_keymap_changes = true, .needs_surrogate_pairs = true, .focus_key_hold_ms = 3};
  open_keyboard();
  assert_int_equal(type(u"\ta"), AXLE_OK);
  assert_log("lock +Tab ~3 -Tab +a -a await unlock");
  assert_int_equal(type(u"😀"), AXLE_OK);
  assert_log("lock bound=2 announce +UD83D -UD83D +UDE00 -UDE00 await bound=0 announce unlock");
}

static void an_interrupt_in_a_chord_releases_its_keys(void **state) {
  (void)state;
  fake.interrupt_at_event = 3;
  fake.keyboard.locks = CAPS_LOCK;
  open_keyboard();
  assert_int_equal(type_at(1, u"\\CTRL+abc"), AXLE_ERROR_INTERRUPTED);
  assert_log("lock locks=0 +Control_L +a -a -Control_L locks=2 unlock");
}

static void a_stalled_server_gets_the_releases_and_the_next_call_works(void **state) {
  (void)state;
  fake.stall_at_event = 1;
  open_keyboard();
  assert_int_equal(type_at(1, u"\\ALT+abc"), AXLE_ERROR_NOT_RESPONDING);
  assert_log("lock +Alt_L -Alt_L unlock");
  assert_int_equal(type(u"a"), AXLE_OK);
}

static void a_fault_at_any_event_leaves_nothing_behind(void **state) {
  (void)state;
  const char16_t *text = u"Aé\\CTRL+SHIFT+xü Z";
  open_keyboard();
  assert_int_equal(type(text), AXLE_OK);
  for (int event = fake.event_count; event > 0; event--)
    for (int fault = 0; fault < 4; fault++) {
      bool stalls = fault & 1;
      fake.event_count = 0;
      fake.stall_at_event = stalls ? event : 0;
      fake.interrupt_at_event = stalls ? 0 : event;
      assert_int_equal(type_at(fault / 2, text),
                       stalls ? AXLE_ERROR_NOT_RESPONDING : AXLE_ERROR_INTERRUPTED);
      assert_memory_equal(&fake.keyboard, &(axle_keyboard_state){0}, sizeof fake.keyboard);
      assert_log_ends("unlock");
      axle_interrupt_clear(fake.interrupt);
    }
}

static void a_hung_application_gets_no_second_batch(void **state) {
  (void)state;
  fake.window_hangs = true;
  fake.keys_per_batch = 2;
  open_keyboard();
  assert_int_equal(type(u"\\CTRL+abc"), AXLE_ERROR_NOT_RESPONDING);
  assert_log("lock +Control_L +a -a await -Control_L unlock");
}

static void a_refused_binding_types_nothing(void **state) {
  (void)state;
  fake.refuses_bindings = true;
  open_keyboard();
  assert_int_equal(type(u"aé"), AXLE_ERROR_UNSUPPORTED);
  assert_log("lock unlock");
}

static void closing_releases_a_held_key_even_when_interrupted(void **state) {
  (void)state;
  open_keyboard();
  hold(u"\\SHIFT");
  assert_log("lock +Shift_L await unlock");
  axle_interrupt_raise(fake.interrupt);
  axle_keyboard_close(keyboard);
  keyboard = NULL;
  assert_log("lock -Shift_L await unlock");
}

static void a_minimal_driver_gets_a_sync_after_each_batch(void **state) {
  (void)state;
  fake.is_minimal = true;
  fake.keys_per_batch = 2;
  open_keyboard();
  assert_int_equal(type(u"abC"), AXLE_OK);
  assert_log("sync +a -a +b -b sync +Shift_L +c -c -Shift_L sync sync");
}

static void a_minimal_driver_refuses_what_the_active_group_lacks(void **state) {
  (void)state;
  fake.is_minimal = true;
  fake.layout = "us,ru";
  open_keyboard();
  assert_int_equal(type(u"aé"), AXLE_ERROR_UNSUPPORTED);
  assert_int_equal(type(u"aф"), AXLE_ERROR_UNSUPPORTED);
  assert_non_null(strstr(error.message, "does not let Axle add one"));
  assert_int_equal(fake.event_count, 0);
}

static void a_minimal_driver_need_not_report_held_keys(void **state) {
  (void)state;
  fake.is_minimal = true;
  open_keyboard();
  hold(u"\\SHIFT");
  assert_log("sync +Shift_L sync sync");
  assert_int_equal(type(u"A"), AXLE_OK);
  assert_log("sync +a -a sync sync");
}

static void a_wide_character_is_spelled_for_a_window_that_would_cut_it(void **state) {
  (void)state;
  fake.quirks.needs_hex_entry = true;
  open_keyboard();
  assert_int_equal(type(u"x😀y"), AXLE_OK);
  assert_log("lock +x -x +Control_L +Shift_L +u -u -Shift_L -Control_L await +0 -0 +1 -1 +f -f +6 "
             "-6 +0 -0 +0 -0 +space -space +y -y await unlock");
}

static void a_minimal_driver_lists_the_characters_that_it_lacks(void **state) {
  (void)state;
  fake.is_minimal = true;
  fake.layout = "de,ru";
  open_keyboard();
  axle_keys *keys = parse(u"äф\n😀");
  int32_t lacking[5];
  assert_int_equal(axle_keyboard_find_lacking(keyboard, keys, lacking, &error), 2);
  assert_int_equal(lacking[0], 0x444);
  assert_int_equal(lacking[1], 0x1f600);
  assert_int_equal(fake.event_count, 0);
  axle_keys_free(keys);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, fake_start, close_keyboard)

int main(void) {
  const struct CMUnitTest tests[] = {
      TEST(keys_go_out_in_order_under_the_lock),
      TEST(a_chord_releases_its_modifiers_in_reverse),
      TEST(the_group_and_the_locks_are_put_back),
      TEST(a_spare_key_stays_bound_until_the_application_has_it),
      TEST(a_modifier_that_the_user_holds_stays_down),
      TEST(the_focused_windows_quirks_apply),
      TEST(an_interrupt_in_a_chord_releases_its_keys),
      TEST(a_stalled_server_gets_the_releases_and_the_next_call_works),
      TEST(a_fault_at_any_event_leaves_nothing_behind),
      TEST(a_hung_application_gets_no_second_batch),
      TEST(a_refused_binding_types_nothing),
      TEST(closing_releases_a_held_key_even_when_interrupted),
      TEST(a_minimal_driver_gets_a_sync_after_each_batch),
      TEST(a_minimal_driver_refuses_what_the_active_group_lacks),
      TEST(a_minimal_driver_need_not_report_held_keys),
      TEST(a_wide_character_is_spelled_for_a_window_that_would_cut_it),
      TEST(a_minimal_driver_lists_the_characters_that_it_lacks),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
