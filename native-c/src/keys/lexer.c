/* Parses a key string, such as "\CTRL+a hello", into tokens. */
#include "keys/lexer.h"

#include <stdlib.h>

#include "keys/keysyms.h"

typedef struct lexer {
  const uint16_t *text;
  size_t length;
  size_t at;
  bool literal;
  axle_keys *keys;
  axle_error *error;
} lexer;

enum { END = -1 };

static int unit_at(const lexer *lex, size_t index) {
  return index < lex->length ? lex->text[index] : END;
}

static bool is_high_surrogate(int unit) {
  return unit >= 0xd800 && unit <= 0xdbff;
}

static bool is_low_surrogate(int unit) {
  return unit >= 0xdc00 && unit <= 0xdfff;
}

static bool is_control(int unit) {
  return (unit >= 0 && unit < 0x20) || (unit >= 0x7f && unit < 0xa0);
}

static bool ends_part(int unit) {
  return unit == END || unit == ' ' || unit == '\\' || is_control(unit);
}

static void emit(lexer *lex, axle_key_action action, xkb_keysym_t symbol) {
  lex->keys->tokens[lex->keys->count++] = (axle_key_token){action, symbol};
}

static xkb_keysym_t key_for_control(int unit) {
  switch (unit) {
  case '\r':
  case '\n':
    return XKB_KEY_Return;
  case '\t':
    return XKB_KEY_Tab;
  case '\b':
    return XKB_KEY_BackSpace;
  case 0x1b:
    return XKB_KEY_Escape;
  case '\f':
    return XKB_KEY_Page_Down;
  case 0x01:
    return XKB_KEY_Home;
  case 0x04:
    return XKB_KEY_End;
  default:
    return XKB_KEY_NoSymbol;
  }
}

static bool read_control(lexer *lex) {
  int position = (int)lex->at;
  int unit = lex->text[lex->at++];
  xkb_keysym_t key = key_for_control(unit);
  if (!key)
    return axle_fail_at(lex->error, position,
                        "No key types the %s at position %d. Remove it. Nothing was typed.",
                        unit ? "control character" : "NUL character", position);
  if (lex->literal && key != XKB_KEY_Return && key != XKB_KEY_Tab)
    return axle_fail_at(lex->error, position,
                        "The control character at position %d would press a key and type no text. "
                        "Remove it, or send it in a key string. Nothing was typed.",
                        position);
  if (unit == '\r' && unit_at(lex, lex->at) == '\n')
    lex->at++;
  emit(lex, AXLE_TAP, key);
  return true;
}

static bool read_character(lexer *lex) {
  int unit = unit_at(lex, lex->at);
  if (is_control(unit))
    return read_control(lex);
  uint32_t character = (uint32_t)unit;
  int next = unit_at(lex, lex->at + 1);
  if (is_high_surrogate(unit) && is_low_surrogate(next)) {
    character = 0x10000 + (uint32_t)((unit - 0xd800) << 10) + (uint32_t)(next - 0xdc00);
    lex->at++;
  } else if (is_high_surrogate(unit) || is_low_surrogate(unit)) {
    return axle_fail_at(lex->error, (int)lex->at,
                        "There is a lone surrogate, half of a character, at position %zu. Cut "
                        "text between characters, not inside one. Nothing was typed.",
                        lex->at);
  }
  lex->at++;
  emit(lex, AXLE_TAP, axle_symbol_of(character));
  return true;
}

/* The length of the word at `start`, which may be a name. A plus sign is a word of its own. */
static size_t word_length(const lexer *lex, size_t start) {
  if (unit_at(lex, start) == '+')
    return 1;
  size_t end = start;
  while (!ends_part(unit_at(lex, end)) && unit_at(lex, end) != '+')
    end++;
  return end - start;
}

static bool is_upper_case_word(const uint16_t *word, size_t length) {
  for (size_t i = 0; i < length; i++) {
    bool digit_or_underscore = (word[i] >= '0' && word[i] <= '9') || word[i] == '_';
    if (!(word[i] >= 'A' && word[i] <= 'Z') && !(i > 0 && digit_or_underscore))
      return false;
  }
  return length > 0;
}

static bool fail_mistyped(lexer *lex, size_t start, size_t length) {
  const char *near = axle_key_name_near(lex->text + start, length, length / 2);
  return axle_fail_at(lex->error, (int)lex->at,
                      "The chord has an unknown key name at position %zu. %s%s%sTo type a "
                      "backslash, write two. Nothing was typed.",
                      lex->at, near ? "Did you mean " : "", near ? near : "", near ? "? " : "");
}

/*
 * Reads a name, with or without its backslash, into `symbol`. If none stands here, it reads nothing
 * and leaves `symbol` alone.
 */
static bool read_name(lexer *lex, bool in_chord, xkb_keysym_t *symbol) {
  bool bare = unit_at(lex, lex->at) != '\\';
  size_t start = lex->at + !bare;
  size_t length = word_length(lex, start);
  const uint16_t *word = lex->text + start;
  bool plus_follows = unit_at(lex, start + length) == '+';
  /* \CMD+1 and \CMD+C mean those characters, not the keypad and a second Control. */
  if (bare && length == 1 && (!plus_follows || *word == '+'))
    return true;
  const axle_key_name *key = axle_key_named(word, length);
  const char *meant = key ? NULL : axle_key_name_spelled(word, length);
  if (meant)
    return axle_fail_at(lex->error, (int)lex->at,
                        "There is a misspelt key name at position %zu. Did you mean %s? To type a "
                        "backslash, write two. Nothing was typed.",
                        lex->at, meant);
  if (!key) {
    bool mistyped =
        plus_follows && (is_upper_case_word(word, length) ||
                         (in_chord && length > 1 && axle_key_name_near(word, length, 0)));
    return !mistyped || fail_mistyped(lex, start, length);
  }
  if (!key->symbol)
    return axle_fail(lex->error, AXLE_ERROR_UNSUPPORTED,
                     "The Fn key at position %zu is unsupported on Linux, where it never leaves "
                     "the keyboard. Name the key that it would give, such as F1 or VOLUMEUP. "
                     "Nothing was typed.",
                     lex->at);
  *symbol = key->symbol;
  lex->at = start + length;
  return true;
}

/* A backslash that starts no name types itself, and so do two. */
static void read_backslash(lexer *lex) {
  lex->at += unit_at(lex, lex->at + 1) == '\\' ? 2 : 1;
  emit(lex, AXLE_TAP, XKB_KEY_backslash);
}

static bool read_chord_characters(lexer *lex) {
  int first = unit_at(lex, lex->at);
  if (first == END || first == ' ')
    return axle_fail_at(lex->error, (int)lex->at,
                        "The chord lacks a key at position %zu, after its plus sign. Add a "
                        "character or a name, such as SPACE. Nothing was typed.",
                        lex->at);
  if (is_control(first))
    return read_control(lex);
  if (first == '\\')
    read_backslash(lex);
  while (!ends_part(unit_at(lex, lex->at)))
    if (!read_character(lex))
      return false;
  return true;
}

/* Reads on from a name: nothing more for a single key, else the rest of a chord. */
static bool read_chord(lexer *lex, xkb_keysym_t symbol) {
  size_t first = lex->keys->count;
  size_t held = 0;
  while (symbol && unit_at(lex, lex->at) == '+') {
    emit(lex, AXLE_HOLD, symbol);
    held++;
    lex->at++;
    symbol = XKB_KEY_NoSymbol;
    if (!read_name(lex, true, &symbol))
      return false;
  }
  if (symbol)
    emit(lex, AXLE_TAP, symbol);
  else if (!read_chord_characters(lex))
    return false;
  while (held > 0)
    emit(lex, AXLE_RELEASE, lex->keys->tokens[first + --held].symbol);
  if (unit_at(lex, lex->at) == ' ')
    lex->at++;
  return true;
}

static bool read_next(lexer *lex) {
  if (lex->literal || unit_at(lex, lex->at) != '\\')
    return read_character(lex);
  xkb_keysym_t symbol = XKB_KEY_NoSymbol;
  if (!read_name(lex, false, &symbol))
    return false;
  if (symbol)
    return read_chord(lex, symbol);
  read_backslash(lex);
  return true;
}

static bool is_too_long(const uint16_t *text, size_t length) {
  size_t characters = 0;
  for (size_t i = 0; i < length && characters <= AXLE_KEYS_MAX_CHARACTERS; i++)
    characters += !(i > 0 && is_high_surrogate(text[i - 1]) && is_low_surrogate(text[i]));
  return characters > AXLE_KEYS_MAX_CHARACTERS;
}

axle_keys *axle_keys_new(const uint16_t *text, size_t length, bool literal, axle_error *error) {
  if (is_too_long(text, length)) {
    axle_fail(error, AXLE_ERROR_LIMIT,
              "The text is past the limit of 1,000,000 characters in a key string. Type it in "
              "parts. Nothing was typed.");
    return NULL;
  }
  /* A held key makes two tokens, but takes at least two units: its name and a plus sign. */
  axle_keys *keys = malloc(sizeof *keys + length * sizeof *keys->tokens);
  if (!keys) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for the key string.");
    return NULL;
  }
  keys->count = 0;
  lexer lex = {text, length, 0, literal, keys, error};
  while (lex.at < length)
    if (!read_next(&lex)) {
      free(keys);
      return NULL;
    }
  return keys;
}

void axle_keys_free(axle_keys *keys) {
  free(keys);
}
