/* Chooses a keystroke for each token, binds spare keys where needed, and emits the events. */
#include "keys/key_encoder.h"

#include <string.h>

#include "keys/keysyms.h"

static bool is_down(const axle_key_encoder *encoder, unsigned code) {
  return encoder->down_already[code] || encoder->holds[code];
}

static bool any_down(const axle_key_encoder *encoder) {
  return encoder->chord_depth || memchr(encoder->down_already, true, sizeof encoder->down_already);
}

static void emit(axle_key_batch *batch, axle_key_event_kind kind, unsigned code,
                 xkb_keysym_t symbol) {
  uint32_t character = kind == AXLE_KEY_DOWN ? axle_symbol_character(symbol) : 0;
  batch->events[batch->event_count++] =
      (axle_key_event){kind, (int32_t)code, (int32_t)symbol, (int32_t)character};
}

static unsigned reachable_levels(const axle_key_encoder *encoder) {
  const axle_shifter *shifters = encoder->layout->shifters[encoder->group];
  if (!shifters[AXLE_SHIFT].code)
    return 1;
  return shifters[AXLE_LEVEL3].code ? encoder->spare_levels : 2;
}

/* A spare key's level is also the set of shifters that reaches it. */
static axle_stroke spare_stroke(const axle_key_encoder *encoder, xkb_keysym_t symbol, unsigned code,
                                unsigned level) {
  return (axle_stroke){symbol, (uint8_t)code, (uint8_t)encoder->group, (uint8_t)level,
                       encoder->locks & AXLE_NUM_LOCK};
}

/* Finds `symbol` among the bindings, or binds it to the lowest free level. */
static bool borrow_level(axle_key_encoder *encoder, xkb_keysym_t symbol, axle_stroke *stroke) {
  unsigned levels = reachable_levels(encoder);
  stroke->code = 0;
  for (unsigned level = 0; level < levels; level++)
    for (unsigned code = 0; code < AXLE_KEY_CODES; code++) {
      if (!encoder->layout->unused[code] || is_down(encoder, code))
        continue;
      xkb_keysym_t bound = encoder->bindings.symbols[code][level];
      if (bound == symbol || (!bound && !stroke->code))
        *stroke = spare_stroke(encoder, symbol, code, level);
      if (bound == symbol)
        return true;
    }
  if (stroke->code)
    encoder->bindings.symbols[stroke->code][stroke->shifters] = symbol;
  return stroke->code;
}

/* Gives `symbol` a key to itself, so that a held modifier cannot select another keysym. */
static bool borrow_key(axle_key_encoder *encoder, xkb_keysym_t symbol, bool unshifted,
                       axle_stroke *stroke) {
  xkb_keysym_t lower = axle_symbol_canonical(xkb_keysym_to_lower(symbol));
  xkb_keysym_t upper = axle_symbol_canonical(xkb_keysym_to_upper(symbol));
  bool shifted = !unshifted && symbol != lower && reachable_levels(encoder) > 1;
  xkb_keysym_t first = shifted ? lower : symbol;
  xkb_keysym_t second = shifted ? symbol : upper;
  xkb_keysym_t wanted[AXLE_SPARE_LEVELS] = {first, second, first, second};
  stroke->code = 0;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++) {
    bool same = memcmp(encoder->bindings.symbols[code], wanted, sizeof wanted) == 0;
    bool vacant = encoder->layout->unused[code] && !encoder->bindings.symbols[code][0];
    if (same || (vacant && !stroke->code))
      *stroke = spare_stroke(encoder, symbol, code, shifted);
  }
  if (stroke->code)
    memcpy(encoder->bindings.symbols[stroke->code], wanted, sizeof wanted);
  return stroke->code;
}

static void forget_bindings(axle_key_encoder *encoder) {
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (!is_down(encoder, code))
      memset(encoder->bindings.symbols[code], 0, sizeof encoder->bindings.symbols[code]);
}

/* A borrowed key can give a modifier's keysym, but not its effect. */
static bool cannot_be_borrowed(xkb_keysym_t symbol) {
  return axle_symbol_is_modifier(symbol) && symbol != XKB_KEY_Caps_Lock;
}

static const axle_stroke *find_stroke(const axle_key_encoder *encoder, xkb_keysym_t symbol,
                                      bool unshifted) {
  const axle_stroke *found = axle_layout_find(encoder->layout, symbol, encoder->group,
                                              encoder->locks & AXLE_NUM_LOCK, unshifted);
  return found && encoder->group_is_fixed && found->group != encoder->group ? NULL : found;
}

static bool is_in_doubt(const axle_key_encoder *encoder, xkb_keysym_t symbol) {
  return encoder->layout->case_is_unknown &&
         xkb_keysym_to_lower(symbol) != xkb_keysym_to_upper(symbol);
}

bool axle_key_encoder_has_key(const axle_key_encoder *encoder, xkb_keysym_t symbol) {
  return find_stroke(encoder, symbol, false) && !is_in_doubt(encoder, symbol);
}

static bool is_in_shortcut(const axle_key_encoder *encoder) {
  static const xkb_keysym_t COMMANDS[] = {XKB_KEY_Control_L, XKB_KEY_Control_R, XKB_KEY_Alt_L,
                                          XKB_KEY_Alt_R,     XKB_KEY_Super_L,   XKB_KEY_Super_R};
  for (size_t i = 0; i < sizeof COMMANDS / sizeof *COMMANDS; i++) {
    const axle_stroke *stroke = find_stroke(encoder, COMMANDS[i], true);
    if (stroke && is_down(encoder, stroke->code))
      return true;
  }
  return false;
}

/* While the active group has no Latin letters, toolkits match shortcuts by another group's. */
static bool borrow_latin_key(const axle_key_encoder *encoder, xkb_keysym_t symbol, bool unshifted,
                             axle_stroke *stroke) {
  const axle_stroke *found = axle_layout_find(encoder->layout, symbol, encoder->group,
                                              encoder->locks & AXLE_NUM_LOCK, unshifted);
  xkb_keysym_t lower = xkb_keysym_to_lower(symbol);
  if (!found || lower < XKB_KEY_a || lower > XKB_KEY_z || !is_in_shortcut(encoder) ||
      find_stroke(encoder, XKB_KEY_a, false))
    return false;
  *stroke = *found;
  stroke->group = (uint8_t)encoder->group;
  return true;
}

static bool choose_stroke(axle_key_encoder *encoder, axle_key_token token, axle_stroke *stroke) {
  bool unshifted = token.action == AXLE_HOLD;
  if (!unshifted && is_in_doubt(encoder, token.symbol) && !is_in_shortcut(encoder))
    return false;
  const axle_stroke *found = find_stroke(encoder, token.symbol, unshifted);
  if (!found)
    found = find_stroke(encoder, axle_symbol_other_side(token.symbol), unshifted);
  if (found) {
    *stroke = *found;
    return true;
  }
  if (!encoder->spare_levels)
    return borrow_latin_key(encoder, token.symbol, unshifted, stroke);
  if (cannot_be_borrowed(token.symbol))
    return false;
  if (unshifted || !axle_symbol_character(token.symbol) || any_down(encoder))
    return borrow_key(encoder, token.symbol, unshifted, stroke);
  return borrow_level(encoder, token.symbol, stroke);
}

static void emit_shifters(const axle_key_encoder *encoder, axle_key_batch *batch,
                          axle_key_event_kind kind, axle_stroke stroke) {
  for (int i = 0; i < AXLE_SHIFTERS; i++) {
    int which = kind == AXLE_KEY_DOWN ? i : AXLE_SHIFTERS - 1 - i;
    const axle_shifter *shifter = &encoder->layout->shifters[stroke.group][which];
    if (stroke.shifters & 1 << which && !is_down(encoder, shifter->code))
      emit(batch, kind, shifter->code, shifter->symbol);
  }
}

static void emit_state(axle_key_encoder *encoder, axle_key_batch *batch, axle_stroke stroke) {
  if (stroke.group != encoder->group)
    emit(batch, AXLE_KEY_GROUP, encoder->group = stroke.group, XKB_KEY_NoSymbol);
  if (stroke.locks != encoder->locks)
    emit(batch, AXLE_KEY_LOCKS, encoder->locks = stroke.locks, XKB_KEY_NoSymbol);
}

static void emit_tap(axle_key_encoder *encoder, axle_key_batch *batch, axle_stroke stroke) {
  bool was_down = is_down(encoder, stroke.code);
  if (was_down && axle_symbol_is_modifier(stroke.symbol))
    return;
  /* The server drops the press of a key that is down, such as the Return that started us. */
  if (was_down)
    emit(batch, AXLE_KEY_UP, stroke.code, stroke.symbol);
  emit_shifters(encoder, batch, AXLE_KEY_DOWN, stroke);
  emit(batch, AXLE_KEY_DOWN, stroke.code, stroke.symbol);
  emit(batch, AXLE_KEY_UP, stroke.code, stroke.symbol);
  emit_shifters(encoder, batch, AXLE_KEY_UP, stroke);
}

static void emit_hold(axle_key_encoder *encoder, axle_key_batch *batch, axle_stroke stroke) {
  if (!is_down(encoder, stroke.code))
    emit(batch, AXLE_KEY_DOWN, stroke.code, stroke.symbol);
  encoder->holds[stroke.code]++;
  encoder->held_for[stroke.code] = stroke.symbol;
  encoder->chord_depth++;
}

static unsigned code_held_for(const axle_key_encoder *encoder, xkb_keysym_t symbol) {
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (encoder->holds[code] && encoder->held_for[code] == symbol)
      return code;
  return 0;
}

static void emit_release(axle_key_encoder *encoder, axle_key_batch *batch, xkb_keysym_t symbol) {
  unsigned code = code_held_for(encoder, symbol);
  if (!code)
    code = code_held_for(encoder, axle_symbol_other_side(symbol));
  encoder->holds[code]--;
  encoder->chord_depth--;
  if (!is_down(encoder, code))
    emit(batch, AXLE_KEY_UP, code, encoder->held_for[code]);
}

/* Returns false, and emits nothing, if there is no key for the token. */
static bool emit_token(axle_key_encoder *encoder, axle_key_batch *batch, axle_key_token token) {
  axle_stroke stroke;
  if (token.action == AXLE_RELEASE) {
    emit_release(encoder, batch, token.symbol);
    return true;
  }
  if (!choose_stroke(encoder, token, &stroke))
    return false;
  emit_state(encoder, batch, stroke);
  (token.action == AXLE_HOLD ? emit_hold : emit_tap)(encoder, batch, stroke);
  return true;
}

static bool fail_no_key(const axle_key_encoder *encoder, xkb_keysym_t symbol, axle_error *error) {
  if (encoder->layout->doubt)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "No key is sure to give one of the characters, and this desktop does not say "
                     "%s. Set the element's value instead. Nothing was typed.",
                     encoder->layout->doubt);
  if (!cannot_be_borrowed(symbol) && !encoder->spare_levels)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "The keyboard layout lacks a character or key, and this desktop does not let "
                     "Axle add one. Use a layout that has it. Nothing was typed.");
  if (!cannot_be_borrowed(symbol))
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "The keyboard layout lacks a character or key, and has no unused key code to "
                     "put it on. Load the layout again with setxkbmap. Nothing was typed.");
  char name[64];
  xkb_keysym_get_name(symbol, name, sizeof name);
  return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                   "The keyboard layout has no %s key. Use a layout that has one. Nothing was "
                   "typed.",
                   name);
}

enum { HEX_OPENING_STEPS = 5, HEX_DIGITS = 6, HEX_STEPS = HEX_OPENING_STEPS + HEX_DIGITS + 1 };

static bool is_spelling(const axle_key_encoder *encoder) {
  return encoder->hex_step ||
         (encoder->spells_in_hex && encoder->next->action == AXLE_TAP && !any_down(encoder) &&
          axle_symbol_character(encoder->next->symbol) > 0xffff);
}

static axle_key_token hex_token(uint32_t character, unsigned step) {
  static const axle_key_token OPENING[HEX_OPENING_STEPS] = {{AXLE_HOLD, XKB_KEY_Control_L},
                                                            {AXLE_HOLD, XKB_KEY_Shift_L},
                                                            {AXLE_TAP, XKB_KEY_u},
                                                            {AXLE_RELEASE, XKB_KEY_Shift_L},
                                                            {AXLE_RELEASE, XKB_KEY_Control_L}};
  if (step < HEX_OPENING_STEPS)
    return OPENING[step];
  if (step == HEX_STEPS - 1)
    return (axle_key_token){AXLE_TAP, XKB_KEY_space};
  unsigned digit = character >> 4 * (HEX_STEPS - 2 - step) & 0xf;
  return (axle_key_token){AXLE_TAP, (xkb_keysym_t) "0123456789abcdef"[digit]};
}

static axle_key_token peek(const axle_key_encoder *encoder) {
  axle_key_token token = *encoder->next;
  uint32_t character = axle_symbol_character(token.symbol);
  if (is_spelling(encoder))
    return hex_token(character, encoder->hex_step);
  if (encoder->low_surrogate_next)
    token.symbol = axle_symbol_of(0xdc00 | (character & 0x3ff));
  else if (encoder->splits_into_surrogates && character > 0xffff)
    token.symbol = axle_symbol_of(0xd800 | (character - 0x10000) >> 10);
  return token;
}

static void advance(axle_key_encoder *encoder, axle_key_token taken, bool was_spelling) {
  if (was_spelling) {
    encoder->hex_step = (encoder->hex_step + 1) % HEX_STEPS;
    encoder->next += !encoder->hex_step;
    return;
  }
  encoder->low_surrogate_next =
      !encoder->low_surrogate_next && taken.symbol != encoder->next->symbol;
  encoder->next += !encoder->low_surrogate_next;
}

bool axle_key_encoder_next(axle_key_encoder *encoder, axle_key_batch *batch, axle_error *error) {
  batch->group = encoder->group;
  batch->locks = encoder->locks;
  batch->token_count = batch->event_count = 0;
  size_t limit = encoder->batch_limit ? encoder->batch_limit : AXLE_BATCH_TOKENS;
  while (encoder->next < encoder->end && batch->token_count < limit) {
    bool spelling = is_spelling(encoder);
    axle_key_token token = peek(encoder);
    if (!emit_token(encoder, batch, token)) {
      if (batch->token_count > 0)
        break;
      forget_bindings(encoder);
      if (!emit_token(encoder, batch, token))
        return fail_no_key(encoder, token.symbol, error);
    }
    advance(encoder, token, spelling);
    batch->token_ends[batch->token_count++] = batch->event_count;
    /* A chord or a lone modifier may have switched the group, a lock or the focus. */
    if (encoder->chord_depth == 0 &&
        (token.action == AXLE_RELEASE || axle_symbol_is_modifier(token.symbol)))
      break;
  }
  return true;
}
