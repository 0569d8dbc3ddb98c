/* Tests the grammar of key strings. */
#include "keys/lexer.h"
#include "support.h"

/* Tokens read as keysym names; a held key opens a bracket, and letting it go closes it. */
static void assert_lexes(const char16_t *text, bool literal, const char *expected) {
  axle_error error = {0};
  axle_keys *keys = axle_keys_new(text, length_of(text), literal, &error);
  assert_string_equal(error.message, "");
  char words[512] = "";
  for (size_t i = 0; i < keys->count; i++) {
    char name[64] = "]";
    if (keys->tokens[i].action != AXLE_RELEASE)
      xkb_keysym_get_name(keys->tokens[i].symbol, name, sizeof name);
    sprintf(words + strlen(words), "%s%s%s", i ? " " : "", name,
            keys->tokens[i].action == AXLE_HOLD ? "[" : "");
  }
  assert_string_equal(words, expected);
  axle_keys_free(keys);
}

static void assert_reads(const char16_t *text, const char *expected) {
  assert_lexes(text, false, expected);
}

static axle_error refusal(const char16_t *text, size_t length, bool literal) {
  axle_error error = {0};
  assert_null(axle_keys_new(text, length, literal, &error));
  return error;
}

static void assert_refuses(const char16_t *text, int position, const char *words) {
  axle_error error = refusal(text, length_of(text), false);
  assert_int_equal(error.kind, AXLE_ERROR_SYNTAX);
  assert_int_equal(error.position, position);
  assert_non_null(strstr(error.message, words));
}

static void characters_are_themselves(void **state) {
  (void)state;
  assert_reads(u"", "");
  assert_reads(u"a+ é世😀", "a plus space eacute U4E16 U0001F600");
}

static void control_characters_are_keys(void **state) {
  (void)state;
  assert_reads(u"\n\r\r\n\n\r", "Return Return Return Return Return");
  assert_reads(u"\t\b\x1b\f\x01\x04", "Tab BackSpace Escape Next Home End");
  assert_refuses(u"ab\x07", 2, "control character");
  assert_refuses(u"\x7f", 0, "control character");
  assert_refuses(u"\x85", 0, "control character");
}

static void a_name_ends_at_a_space_a_backslash_a_line_end_or_the_end(void **state) {
  (void)state;
  assert_reads(u"\\ESC\\ESC", "Escape Escape");
  assert_reads(u"\\ESC  x", "Escape space x");
  assert_reads(u"\\ESC\n", "Escape Return");
  assert_reads(u"\\+1\\+ 2", "KP_Add 1 KP_Add 2");
  assert_reads(u"\\ESCx", "backslash E S C x");
}

static void chords_nest(void **state) {
  (void)state;
  assert_reads(u"Test\\CMD+s", "T e s t Control_L[ s ]");
  assert_reads(u"\\CMD+a x", "Control_L[ a ] x");
  assert_reads(u"\\COMMAND+\\SHIFT+s", "Control_L[ Shift_L[ s ] ]");
  assert_reads(u"\\CMD+SHIFT+s", "Control_L[ Shift_L[ s ] ]");
  assert_reads(u"\\C+O+DELETE", "Control_L[ Alt_L[ Delete ] ]");
  assert_reads(u"\\ALT+fx\\TAB", "Alt_L[ f x ] Tab");
  assert_reads(u"\\CMD+\n", "Control_L[ Return ]");
  assert_reads(u"\\CMD+s\n", "Control_L[ s ] Return");
  assert_reads(u"\\CMD+\\\\", "Control_L[ backslash ]");
}

static void one_character_at_a_chords_end_is_a_name_only_with_a_backslash(void **state) {
  (void)state;
  assert_reads(u"\\CMD+\\+", "Control_L[ KP_Add ]");
  assert_reads(u"\\CMD++", "Control_L[ plus ]");
  assert_reads(u"\\CMD+1", "Control_L[ 1 ]");
  assert_reads(u"\\CMD+\\1", "Control_L[ KP_1 ]");
  assert_reads(u"\\CMD+C", "Control_L[ C ]");
}

static void a_backslash_without_a_name_is_typed(void **state) {
  (void)state;
  assert_reads(u"\\", "backslash");
  assert_reads(u"\\\\ESC", "backslash E S C");
  assert_reads(u"\\hmm", "backslash h m m");
  assert_reads(u"\\HMM", "backslash H M M");
  assert_reads(u"\\a+b", "backslash a plus b");
  assert_reads(u"C:\\Users x", "C colon backslash U s e r s space x");
}

static void broken_chords_are_errors(void **state) {
  (void)state;
  assert_refuses(u"\\CMD+", 5, "lacks a key");
  assert_refuses(u"\\CMD+ x", 5, "lacks a key");
  assert_refuses(u"ab\\CONTRL+s", 2, "Did you mean CONTROL?");
  assert_refuses(u"\\CMD+SHFT+s", 5, "Did you mean SHIFT?");
  assert_refuses(u"\\CMD+shift+s", 5, "Did you mean SHIFT?");
  assert_refuses(u"\\QQQQQQQQQQQQQQQQQQQQQQQQQQQQ+s", 0, "0. To type a backslash");
  assert_int_equal(refusal(u"\\FN+x", 5, false).kind, AXLE_ERROR_UNSUPPORTED);
}

static void a_name_with_underscores_is_an_error(void **state) {
  (void)state;
  assert_refuses(u"a\\PAGE_DOWN", 1, "Did you mean PAGEDOWN?");
  assert_refuses(u"\\Page_Up x", 0, "Did you mean PAGEUP?");
  assert_refuses(u"\\CTRL+PAGE_UP", 6, "Did you mean PAGEUP?");
  assert_refuses(u"\\RIGHT_SHIFT+a", 0, "Did you mean RSHIFT?");
  assert_refuses(u"\\KEYPAD_7", 0, "Did you mean 7?");
  assert_reads(u"\\MY_UP", "backslash M Y underscore U P");
  assert_reads(u"\\UP_", "backslash U P underscore");
  assert_reads(u"\\Up", "backslash U p");
  assert_reads(u"\\\\ALT_GR", "backslash A L T underscore G R");
}

static void broken_text_is_an_error(void **state) {
  (void)state;
  assert_refuses(u"a\xd83d", 1, "surrogate");
  assert_refuses(u"😀\xde00", 2, "surrogate");
  assert_refuses(u"\\CMD+\xd83dx", 5, "surrogate");
  assert_non_null(strstr(refusal(u"a\0b", 3, true).message, "NUL character at position 1"));
}

static void literal_text_has_no_commands(void **state) {
  (void)state;
  assert_lexes(u"\\C+\\\\\t\r\n", true, "backslash C plus backslash backslash Tab Return");
  assert_int_equal(refusal(u"a\x1b", 2, true).position, 1);
  assert_int_equal(refusal(u"a\b", 2, true).position, 1);
}

static void the_limit_counts_characters(void **state) {
  (void)state;
  size_t length = AXLE_KEYS_MAX_CHARACTERS + 1;
  char16_t *text = malloc(length * sizeof *text);
  for (size_t i = 0; i < length; i++)
    text[i] = 'a';
  assert_int_equal(refusal(text, length, false).kind, AXLE_ERROR_LIMIT);
  memcpy(text, u"😀", 2 * sizeof *text);
  axle_error error;
  axle_keys *keys = axle_keys_new(text, length, false, &error);
  assert_int_equal(keys->count, AXLE_KEYS_MAX_CHARACTERS);
  axle_keys_free(keys);
  free(text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(characters_are_themselves),
      cmocka_unit_test(control_characters_are_keys),
      cmocka_unit_test(a_name_ends_at_a_space_a_backslash_a_line_end_or_the_end),
      cmocka_unit_test(chords_nest),
      cmocka_unit_test(one_character_at_a_chords_end_is_a_name_only_with_a_backslash),
      cmocka_unit_test(a_backslash_without_a_name_is_typed),
      cmocka_unit_test(broken_chords_are_errors),
      cmocka_unit_test(a_name_with_underscores_is_an_error),
      cmocka_unit_test(broken_text_is_an_error),
      cmocka_unit_test(literal_text_has_no_commands),
      cmocka_unit_test(the_limit_counts_characters),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
