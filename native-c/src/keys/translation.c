/* Lists the key events of a key string on a layout from xkeyboard-config, with no display. */
#include <stdlib.h>
#include <string.h>

#include "keys/key_encoder.h"

struct axle_translation {
  size_t length;
  size_t capacity;
  axle_key_event *events;
};

typedef struct workspace {
  axle_key_encoder encoder;
  axle_key_batch batch;
  axle_bindings reported;
} workspace;

/* Layout names become file names, so a slash or a dot has no place in one. */
static bool is_layout_name(const char *name) {
  const char *allowed = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-(),";
  return *name && !name[strspn(name, allowed)];
}

static axle_layout *compile_layout(const char *name, axle_error *error) {
  struct xkb_context *context = axle_layout_context();
  struct xkb_rule_names names = {.rules = "evdev", .model = "pc105", .layout = name};
  struct xkb_keymap *keymap =
      context && is_layout_name(name) && xkb_context_include_path_append_default(context)
          ? xkb_keymap_new_from_names(context, &names, XKB_KEYMAP_COMPILE_NO_FLAGS)
          : NULL;
  axle_layout *layout = keymap ? axle_layout_new(keymap, error) : NULL;
  if (!keymap)
    axle_fail(error, AXLE_ERROR_ARGUMENT,
              "There is no keyboard layout \"%.100s\". Name one of xkeyboard-config's, such as de, "
              "us(intl) or us,ru.",
              name);
  xkb_keymap_unref(keymap);
  xkb_context_unref(context);
  return layout;
}

static bool fail_no_memory(axle_error *error) {
  return axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for the key events.");
}

static bool reserve(axle_translation *translation, size_t more, axle_error *error) {
  if (translation->length + more <= translation->capacity)
    return true;
  size_t capacity = 2 * translation->length + more;
  axle_key_event *events = realloc(translation->events, capacity * sizeof *events);
  if (!events)
    return fail_no_memory(error);
  translation->events = events;
  translation->capacity = capacity;
  return true;
}

static void append_new_bindings(axle_translation *translation, workspace *work) {
  for (int32_t code = 0; code < AXLE_KEY_CODES; code++)
    for (int level = 0; level < AXLE_SPARE_LEVELS; level++) {
      xkb_keysym_t symbol = work->encoder.bindings.symbols[code][level];
      if (symbol && symbol != work->reported.symbols[code][level])
        translation->events[translation->length++] =
            (axle_key_event){AXLE_KEY_BIND, code, (int32_t)symbol, 0};
    }
  work->reported = work->encoder.bindings;
}

static bool append_all(axle_translation *translation, workspace *work, axle_error *error) {
  enum { MOST_BINDINGS = AXLE_KEY_CODES * AXLE_SPARE_LEVELS };
  while (work->encoder.next < work->encoder.end) {
    if (!axle_key_encoder_next(&work->encoder, &work->batch, error) ||
        !reserve(translation, MOST_BINDINGS + work->batch.event_count, error))
      return false;
    append_new_bindings(translation, work);
    for (size_t i = 0; i < work->batch.event_count; i++)
      translation->events[translation->length++] = work->batch.events[i];
  }
  return true;
}

axle_translation *axle_translation_new(const axle_keys *keys, const char *layout_name,
                                       axle_error *error) {
  axle_layout *layout = compile_layout(layout_name, error);
  if (!layout)
    return NULL;
  axle_translation *translation = calloc(1, sizeof *translation);
  workspace *work = calloc(1, sizeof *work);
  bool done = (translation && work) || fail_no_memory(error);
  if (done) {
    work->encoder.layout = layout;
    work->encoder.next = keys->tokens;
    work->encoder.end = keys->tokens + keys->count;
    work->encoder.spare_levels = AXLE_SPARE_LEVELS;
    done = append_all(translation, work, error);
  }
  free(work);
  free(layout);
  if (done)
    return translation;
  axle_translation_free(translation);
  return NULL;
}

void axle_translation_free(axle_translation *translation) {
  if (translation)
    free(translation->events);
  free(translation);
}

size_t axle_translation_length(const axle_translation *translation) {
  return translation->length;
}

const axle_key_event *axle_translation_events(const axle_translation *translation) {
  return translation->events;
}

int axle_key_symbol_name(int32_t symbol, char *name, size_t size) {
  return xkb_keysym_get_name((xkb_keysym_t)symbol, name, size);
}
