/*
 * A libFuzzer target. Any UTF-16 must be refused cleanly, or be lexed to chords that close and can
 * be encoded.
 */
#include <stdlib.h>
#include <string.h>

#include "keys/key_encoder.h"
#include "keys/keysyms.h"

static void require(bool holds) {
  if (!holds)
    abort();
}

static axle_layout *german_and_russian(void) {
  struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_ENVIRONMENT_NAMES);
  struct xkb_rule_names names = {.layout = "de,ru"};
  struct xkb_keymap *keymap = xkb_keymap_new_from_names(context, &names, 0);
  axle_error error;
  require(keymap);
  axle_layout *layout = axle_layout_new(keymap, &error);
  xkb_keymap_unref(keymap);
  xkb_context_unref(context);
  return layout;
}

static void check_chords_nest(const axle_keys *keys) {
  xkb_keysym_t *held = malloc((keys->count + 1) * sizeof *held);
  size_t depth = 0;
  for (size_t i = 0; i < keys->count; i++) {
    axle_key_token token = keys->tokens[i];
    require(token.symbol != XKB_KEY_NoSymbol);
    if (token.action == AXLE_HOLD)
      held[depth++] = token.symbol;
    else if (token.action == AXLE_RELEASE)
      require(depth > 0 && held[--depth] == token.symbol);
  }
  require(depth == 0);
  free(held);
}

static void check_no_key_stays_down(const axle_keys *keys) {
  static axle_layout *layout;
  static axle_key_batch batch;
  layout = layout ? layout : german_and_russian();
  axle_key_encoder encoder = {.layout = layout,
                              .next = keys->tokens,
                              .end = keys->tokens + keys->count,
                              .spare_levels = AXLE_SPARE_LEVELS,
                              .splits_into_surrogates = keys->count % 2,
                              .spells_in_hex = keys->count % 4 == 2};
  bool down[AXLE_KEY_CODES] = {false};
  axle_error error;
  while (encoder.next < encoder.end) {
    if (!axle_key_encoder_next(&encoder, &batch, &error))
      return;
    for (size_t i = 0; i < batch.event_count; i++)
      if (batch.events[i].kind == AXLE_KEY_DOWN || batch.events[i].kind == AXLE_KEY_UP)
        down[batch.events[i].code] = batch.events[i].kind == AXLE_KEY_DOWN;
  }
  require(!memchr(down, true, sizeof down));
}

static void check(const uint16_t *text, size_t length, bool literal) {
  axle_error error = {0};
  axle_keys *keys = axle_keys_new(text, length, literal, &error);
  if (!keys) {
    require(error.kind != AXLE_OK && error.message[0]);
    require(error.kind != AXLE_ERROR_SYNTAX || (size_t)error.position <= length);
    return;
  }
  check_chords_nest(keys);
  if (!literal)
    check_no_key_stays_down(keys);
  axle_keys_free(keys);
}

/* One byte is one unit, so that names come easily; 0xff says that the next two bytes are one. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  uint16_t *text = malloc(size * sizeof *text + 1);
  size_t length = 0;
  for (size_t i = 0; i < size; i++) {
    bool wide = bytes[i] == 0xff && i + 2 < size;
    text[length++] = wide ? (uint16_t)(bytes[i + 1] << 8 | bytes[i + 2]) : bytes[i];
    i += wide ? 2 : 0;
  }
  /* An exact fit lets ASan see a read past the end. */
  uint16_t *exact = memcpy(malloc(length * sizeof *text), text, length * sizeof *text);
  check(exact, length, false);
  check(exact, length, true);
  free(exact);
  free(text);
  return 0;
}
