/*
 * Seeded random text is coded, and the events are played on a libxkbcommon keyboard, on every
 * layout and variant of xkeyboard-config. What comes out must be the text.
 */
#include "keys/key_encoder.h"
#include "support.h"

enum { TEXT_LENGTH = 400, CAPS_LOCK = 2 };

typedef struct generator {
  uint64_t seed;
  struct xkb_keymap *keymap;
} generator;

static uint32_t below(generator *random, uint32_t limit) {
  random->seed = random->seed * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)(random->seed >> 33) % limit;
}

static uint32_t on_some_key(generator *random) {
  const xkb_keysym_t *symbols;
  int count = xkb_keymap_key_get_syms_by_level(random->keymap, 10 + below(random, 52),
                                               below(random, 2), below(random, 8), &symbols);
  return count == 1 ? xkb_keysym_to_utf32(*symbols) : 0;
}

static uint32_t any_character(generator *random) {
  static const uint32_t LIMITS[] = {0x7f, 0x700, 0x10000, 0x110000};
  for (;;) {
    uint32_t source = below(random, 8);
    uint32_t character = source < 4 ? below(random, LIMITS[source]) : on_some_key(random);
    bool control = character < 0x20 || (character >= 0x7f && character < 0xa0);
    bool surrogate = character >= 0xd800 && character <= 0xdfff;
    if ((!control && !surrogate) || (character == '\t' && source == 0))
      return character;
  }
}

static axle_keys *lex_literally(const uint32_t *characters) {
  uint16_t text[2 * TEXT_LENGTH];
  size_t length = 0;
  for (int i = 0; i < TEXT_LENGTH; i++) {
    if (characters[i] > 0xffff)
      text[length++] = (uint16_t)(0xd7c0 + (characters[i] >> 10));
    text[length++] =
        (uint16_t)(characters[i] > 0xffff ? 0xdc00 | (characters[i] & 0x3ff) : characters[i]);
  }
  axle_error error;
  return axle_keys_new(text, length, true, &error);
}

/* What an application makes of a key press. Borrowed keys have Shift's and Mod5's levels. */
static uint32_t character_of(struct xkb_state *state, const axle_key_encoder *encoder,
                             unsigned code) {
  if (!encoder->bindings.symbols[code][0])
    return xkb_state_key_get_utf32(state, code);
  assert_int_equal(xkb_keymap_num_layouts_for_key(xkb_state_get_keymap(state), code), 0);
  int level = xkb_state_mod_name_is_active(state, "Shift", XKB_STATE_MODS_EFFECTIVE) +
              2 * xkb_state_mod_name_is_active(state, "Mod5", XKB_STATE_MODS_EFFECTIVE);
  return xkb_keysym_to_utf32(encoder->bindings.symbols[code][level]);
}

static void play(struct xkb_state *state, const axle_key_encoder *encoder,
                 const axle_key_batch *batch, uint32_t *typed, size_t *count) {
  unsigned group = batch->group;
  unsigned locks = batch->locks;
  xkb_state_update_mask(state, 0, 0, locks, 0, 0, group);
  for (size_t i = 0; i < batch->event_count; i++) {
    unsigned code = (unsigned)batch->events[i].code;
    int kind = batch->events[i].kind;
    if (kind == AXLE_KEY_GROUP || kind == AXLE_KEY_LOCKS) {
      *(kind == AXLE_KEY_GROUP ? &group : &locks) = code;
      xkb_state_update_mask(state, 0, 0, locks, 0, 0, group);
      continue;
    }
    uint32_t character = kind == AXLE_KEY_DOWN ? character_of(state, encoder, code) : 0;
    if (character && *count < TEXT_LENGTH + 1)
      typed[(*count)++] = character;
    xkb_state_update_key(state, code, kind == AXLE_KEY_DOWN ? XKB_KEY_DOWN : XKB_KEY_UP);
  }
  assert_int_equal(xkb_state_serialize_mods(state, XKB_STATE_MODS_EFFECTIVE), locks);
}

static void check_round_trip(generator *random, const axle_layout *layout, const char *name) {
  static axle_key_batch batch;
  uint32_t text[TEXT_LENGTH];
  for (int i = 0; i < TEXT_LENGTH; i++)
    text[i] = i < 95 ? (uint32_t)(' ' + i) : any_character(random);
  axle_keys *keys = lex_literally(text);
  axle_key_encoder encoder = {.layout = layout,
                              .next = keys->tokens,
                              .end = keys->tokens + keys->count,
                              .spare_levels = AXLE_SPARE_LEVELS,
                              .group = below(random, xkb_keymap_num_layouts(random->keymap)),
                              .locks =
                                  below(random, 2) * CAPS_LOCK | below(random, 2) * AXLE_NUM_LOCK};
  struct xkb_state *state = xkb_state_new(random->keymap);
  uint32_t typed[TEXT_LENGTH + 1];
  size_t count = 0;
  for (axle_error error; encoder.next < encoder.end; play(state, &encoder, &batch, typed, &count))
    if (!axle_key_encoder_next(&encoder, &batch, &error))
      fail_msg("%s: %s", name, error.message);
  for (size_t i = 0; i < count && i < TEXT_LENGTH; i++)
    if (typed[i] != text[i])
      fail_msg("%s: U+%04X came out as U+%04X", name, text[i], typed[i]);
  assert_int_equal(count, TEXT_LENGTH);
  xkb_state_unref(state);
  axle_keys_free(keys);
}

static bool check_layout(struct xkb_context *context, const char *name, const char *options) {
  struct xkb_rule_names names = {"evdev", "pc105", name, NULL, options};
  generator random = {.seed = 4, .keymap = xkb_keymap_new_from_names(context, &names, 0)};
  if (!random.keymap)
    return false;
  for (const char *letter = name; *letter; letter++)
    random.seed = 31 * random.seed + (uint8_t)*letter;
  axle_error error;
  axle_layout *layout = axle_layout_new(random.keymap, &error);
  check_round_trip(&random, layout, name);
  check_round_trip(&random, layout, name);
  free(layout);
  xkb_keymap_unref(random.keymap);
  return true;
}

static void text_survives_on_every_layout_and_variant(void **context) {
  FILE *list = fopen("/usr/share/X11/xkb/rules/evdev.lst", "r");
  assert_non_null(list);
  char line[512], section[32] = "", first[64], second[64], name[160];
  int checked = 0;
  while (fgets(line, sizeof line, list)) {
    if (sscanf(line, "! %31s", section) == 1 || sscanf(line, "%63s %63[^:]", first, second) != 2)
      continue;
    bool variant = strcmp(section, "variant") == 0;
    /* "custom" is the name of a file for the user to write. */
    if ((!variant && strcmp(section, "layout") != 0) || strcmp(first, "custom") == 0)
      continue;
    snprintf(name, sizeof name, variant ? "%s(%s)" : "%s%.0s", variant ? second : first, first);
    if (!check_layout(*context, name, ""))
      fail_msg("%s does not compile", name);
    checked++;
  }
  fclose(list);
  print_message("%d layouts and variants\n", checked);
  assert_true(checked > 300);
}

static void text_survives_several_groups_and_moved_modifiers(void **context) {
  const char *options[] = {"",
                           "ctrl:swapcaps",
                           "grp:toggle",
                           "grp:shifts_toggle",
                           "caps:shiftlock",
                           "lv3:caps_switch",
                           "grp:lshift_toggle",
                           "compose:ralt"};
  for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
    assert_true(check_layout(*context, "us,ru", options[i]));
    assert_true(check_layout(*context, "gr,de(neo),ara,fr", options[i]));
  }
}

static int open_context(void **context) {
  *context = axle_layout_context();
  return !xkb_context_include_path_append_default(*context);
}

static int close_context(void **context) {
  xkb_context_unref(*context);
  return 0;
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(text_survives_on_every_layout_and_variant),
      cmocka_unit_test(text_survives_several_groups_and_moved_modifiers),
  };
  return cmocka_run_group_tests(tests, open_context, close_context);
}
