#include "keys/coder.h"

#include <string.h>

#include "keys/symbols.h"

static bool is_down(const axle_coder *coder, unsigned code) {
  return coder->down_already[code] || coder->holds[code];
}

static bool any_down(const axle_coder *coder) {
  return coder->chord_depth || memchr(coder->down_already, true, sizeof coder->down_already);
}

static void emit(axle_run *run, axle_key_event_kind kind, unsigned code, xkb_keysym_t symbol) {
  uint32_t character = kind == AXLE_KEY_DOWN ? axle_symbol_character(symbol) : 0;
  run->events[run->event_count++] =
      (axle_key_event){kind, (int32_t)code, (int32_t)symbol, (int32_t)character};
}

static unsigned reachable_levels(const axle_coder *coder) {
  const axle_shifter *shifters = coder->layout->shifters[coder->group];
  if (!shifters[AXLE_SHIFT].code)
    return 1;
  return shifters[AXLE_LEVEL3].code ? coder->spare_levels : 2;
}

/* A spare key's level is also the set of shifters that reaches it. */
static axle_stroke spare_stroke(const axle_coder *coder, xkb_keysym_t symbol, unsigned code,
                                unsigned level) {
  return (axle_stroke){symbol, (uint8_t)code, (uint8_t)coder->group, (uint8_t)level,
                       coder->locks & AXLE_NUM_LOCK};
}

/* Finds `symbol` among the bindings, or binds it to the lowest free level. */
static bool borrow_level(axle_coder *coder, xkb_keysym_t symbol, axle_stroke *stroke) {
  unsigned levels = reachable_levels(coder);
  stroke->code = 0;
  for (unsigned level = 0; level < levels; level++)
    for (unsigned code = 0; code < AXLE_KEY_CODES; code++) {
      if (!coder->layout->unused[code] || is_down(coder, code))
        continue;
      xkb_keysym_t bound = coder->bindings.symbols[code][level];
      if (bound == symbol || (!bound && !stroke->code))
        *stroke = spare_stroke(coder, symbol, code, level);
      if (bound == symbol)
        return true;
    }
  if (stroke->code)
    coder->bindings.symbols[stroke->code][stroke->shifters] = symbol;
  return stroke->code;
}

/* Gives `symbol` a key to itself, so that a modifier that is held selects no stranger on it. */
static bool borrow_key(axle_coder *coder, xkb_keysym_t symbol, bool unshifted,
                       axle_stroke *stroke) {
  xkb_keysym_t lower = axle_symbol_canonical(xkb_keysym_to_lower(symbol));
  xkb_keysym_t upper = axle_symbol_canonical(xkb_keysym_to_upper(symbol));
  bool shifted = !unshifted && symbol != lower && reachable_levels(coder) > 1;
  xkb_keysym_t first = shifted ? lower : symbol;
  xkb_keysym_t second = shifted ? symbol : upper;
  xkb_keysym_t wanted[AXLE_SPARE_LEVELS] = {first, second, first, second};
  stroke->code = 0;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++) {
    bool same = memcmp(coder->bindings.symbols[code], wanted, sizeof wanted) == 0;
    bool vacant = coder->layout->unused[code] && !coder->bindings.symbols[code][0];
    if (same || (vacant && !stroke->code))
      *stroke = spare_stroke(coder, symbol, code, shifted);
  }
  if (stroke->code)
    memcpy(coder->bindings.symbols[stroke->code], wanted, sizeof wanted);
  return stroke->code;
}

static void forget_bindings(axle_coder *coder) {
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (!is_down(coder, code))
      memset(coder->bindings.symbols[code], 0, sizeof coder->bindings.symbols[code]);
}

/* A borrowed key can give a modifier's keysym, but not its effect. */
static bool cannot_be_borrowed(xkb_keysym_t symbol) {
  return axle_symbol_is_modifier(symbol) && symbol != XKB_KEY_Caps_Lock;
}

static bool choose_stroke(axle_coder *coder, axle_key_token token, axle_stroke *stroke) {
  bool unshifted = token.action == AXLE_HOLD;
  unsigned locks = coder->locks & AXLE_NUM_LOCK;
  const axle_stroke *found =
      axle_layout_find(coder->layout, token.symbol, coder->group, locks, unshifted);
  if (!found)
    found = axle_layout_find(coder->layout, axle_symbol_twin(token.symbol), coder->group, locks,
                             unshifted);
  if (found) {
    *stroke = *found;
    return true;
  }
  if (cannot_be_borrowed(token.symbol))
    return false;
  if (unshifted || !axle_symbol_character(token.symbol) || any_down(coder))
    return borrow_key(coder, token.symbol, unshifted, stroke);
  return borrow_level(coder, token.symbol, stroke);
}

static void emit_shifters(const axle_coder *coder, axle_run *run, axle_key_event_kind kind,
                          axle_stroke stroke) {
  for (int i = 0; i < AXLE_SHIFTERS; i++) {
    int which = kind == AXLE_KEY_DOWN ? i : AXLE_SHIFTERS - 1 - i;
    const axle_shifter *shifter = &coder->layout->shifters[stroke.group][which];
    if (stroke.shifters & 1 << which && !is_down(coder, shifter->code))
      emit(run, kind, shifter->code, shifter->symbol);
  }
}

static void emit_state(axle_coder *coder, axle_run *run, axle_stroke stroke) {
  if (stroke.group != coder->group)
    emit(run, AXLE_KEY_GROUP, coder->group = stroke.group, XKB_KEY_NoSymbol);
  if (stroke.locks != coder->locks)
    emit(run, AXLE_KEY_LOCKS, coder->locks = stroke.locks, XKB_KEY_NoSymbol);
}

static void emit_tap(axle_coder *coder, axle_run *run, axle_stroke stroke) {
  bool was_down = is_down(coder, stroke.code);
  if (was_down && axle_symbol_is_modifier(stroke.symbol))
    return;
  /* The server drops the press of a key that is down, such as the Return that started us. */
  if (was_down)
    emit(run, AXLE_KEY_UP, stroke.code, stroke.symbol);
  emit_shifters(coder, run, AXLE_KEY_DOWN, stroke);
  emit(run, AXLE_KEY_DOWN, stroke.code, stroke.symbol);
  emit(run, AXLE_KEY_UP, stroke.code, stroke.symbol);
  emit_shifters(coder, run, AXLE_KEY_UP, stroke);
}

static void emit_hold(axle_coder *coder, axle_run *run, axle_stroke stroke) {
  if (!is_down(coder, stroke.code))
    emit(run, AXLE_KEY_DOWN, stroke.code, stroke.symbol);
  coder->holds[stroke.code]++;
  coder->held_for[stroke.code] = stroke.symbol;
  coder->chord_depth++;
}

static unsigned code_held_for(const axle_coder *coder, xkb_keysym_t symbol) {
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (coder->holds[code] && coder->held_for[code] == symbol)
      return code;
  return 0;
}

static void emit_let_go(axle_coder *coder, axle_run *run, xkb_keysym_t symbol) {
  unsigned code = code_held_for(coder, symbol);
  if (!code)
    code = code_held_for(coder, axle_symbol_twin(symbol));
  coder->holds[code]--;
  coder->chord_depth--;
  if (!is_down(coder, code))
    emit(run, AXLE_KEY_UP, code, coder->held_for[code]);
}

/* Returns false, and emits nothing, if there is no key for the token. */
static bool emit_token(axle_coder *coder, axle_run *run, axle_key_token token) {
  axle_stroke stroke;
  if (token.action == AXLE_LET_GO) {
    emit_let_go(coder, run, token.symbol);
    return true;
  }
  if (!choose_stroke(coder, token, &stroke))
    return false;
  emit_state(coder, run, stroke);
  (token.action == AXLE_HOLD ? emit_hold : emit_tap)(coder, run, stroke);
  return true;
}

static bool fail_no_key(xkb_keysym_t symbol, axle_error *error) {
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

static axle_key_token peek(const axle_coder *coder) {
  axle_key_token token = *coder->next;
  uint32_t character = axle_symbol_character(token.symbol);
  if (coder->low_surrogate_next)
    token.symbol = axle_symbol_of(0xdc00 | (character & 0x3ff));
  else if (coder->splits_into_surrogates && character > 0xffff)
    token.symbol = axle_symbol_of(0xd800 | (character - 0x10000) >> 10);
  return token;
}

static void advance(axle_coder *coder, axle_key_token taken) {
  coder->low_surrogate_next = !coder->low_surrogate_next && taken.symbol != coder->next->symbol;
  coder->next += !coder->low_surrogate_next;
}

bool axle_coder_next(axle_coder *coder, axle_run *run, axle_error *error) {
  run->group = coder->group;
  run->locks = coder->locks;
  run->token_count = run->event_count = 0;
  while (coder->next < coder->end && run->token_count < AXLE_RUN_TOKENS) {
    axle_key_token token = peek(coder);
    if (!emit_token(coder, run, token)) {
      if (run->token_count > 0)
        break;
      forget_bindings(coder);
      if (!emit_token(coder, run, token))
        return fail_no_key(token.symbol, error);
    }
    advance(coder, token);
    run->token_ends[run->token_count++] = run->event_count;
    /* A chord or a lone modifier may have switched the group, a lock or the focus. */
    if (coder->chord_depth == 0 &&
        (token.action == AXLE_LET_GO || axle_symbol_is_modifier(token.symbol)))
      break;
  }
  return true;
}
