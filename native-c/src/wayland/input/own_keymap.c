/* Chooses the spare keys, and adds their bindings to the end of the keymap's text. */
#include "wayland/input/own_keymap.h"

#include <linux/input-event-codes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

struct xkb_keymap *axle_keymap_named(const char *layout, const char *variant, const char *options,
                                     axle_error *error) {
  struct xkb_context *context = axle_layout_context();
  struct xkb_rule_names names = {"evdev", "pc105", layout, variant, options};
  struct xkb_keymap *keymap =
      context && xkb_context_include_path_append_default(context)
          ? xkb_keymap_new_from_names(context, &names, XKB_KEYMAP_COMPILE_NO_FLAGS)
          : NULL;
  xkb_context_unref(context);
  if (!keymap)
    axle_fail(error, AXLE_ERROR_UNSUPPORTED,
              "xkeyboard-config (Debian's xkb-data) has no keyboard layout \"%.100s\" with the "
              "variant \"%.100s\". Set XKB_DEFAULT_LAYOUT to one such as de, us(intl) or us,ru.",
              layout, variant);
  return keymap;
}

/* Chromium drops a key that no real keyboard has, so the spare ones are real but rare. */
static bool is_spare(const axle_own_keymap *own, unsigned code) {
  unsigned key = code - 8;
  return xkb_keymap_key_get_name(own->keymap, code) &&
         ((key >= KEY_F13 && key <= KEY_F24) ||
          ((key == KEY_RO || key == KEY_YEN) && own->layout->unused[code]));
}

bool axle_own_keymap_init(axle_own_keymap *own, struct xkb_keymap *keymap, axle_error *error) {
  own->keymap = keymap;
  if (!(own->layout = axle_layout_new(keymap, error)))
    return false;
  if (!(own->text = xkb_keymap_get_as_string(keymap, XKB_KEYMAP_FORMAT_TEXT_V1)))
    return axle_fail(error, AXLE_ERROR_SYSTEM, "There is no memory left for the keymap.");
  own->spare_levels = strstr(own->text, "type \"FOUR_LEVEL\"") ? AXLE_SPARE_LEVELS : 2;
  axle_layout *layout = own->layout;
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    layout->unused[code] = is_spare(own, code);
  size_t kept = 0;
  for (size_t i = 0; i < layout->stroke_count; i++)
    if (!layout->unused[layout->strokes[i].code])
      layout->strokes[kept++] = layout->strokes[i];
  layout->stroke_count = kept;
  return true;
}

/* The symbols are the last section, so they end at the last brace but one. */
static size_t end_of_symbols(const char *text) {
  const char *last = strrchr(text, '}');
  return (size_t)((const char *)memrchr(text, '}', (size_t)(last - text)) - text);
}

static void write_key(FILE *out, const axle_own_keymap *own, unsigned code,
                      const xkb_keysym_t *symbols) {
  fprintf(out, "replace key <%s> { type = \"%s\", [ ", xkb_keymap_key_get_name(own->keymap, code),
          own->spare_levels == 2 ? "TWO_LEVEL" : "FOUR_LEVEL");
  for (unsigned level = 0; level < own->spare_levels; level++)
    fprintf(out, "%s0x%x", level ? ", " : "", symbols[level] ? symbols[level] : symbols[0]);
  fputs(" ] };\n", out);
}

int axle_own_keymap_write(const axle_own_keymap *own, const axle_bindings *bindings,
                          uint32_t *size) {
  char *text = NULL;
  size_t length = 0;
  FILE *out = open_memstream(&text, &length);
  if (!out)
    return -1;
  size_t split = end_of_symbols(own->text);
  fwrite(own->text, 1, split, out);
  for (unsigned code = 0; code < AXLE_KEY_CODES; code++)
    if (bindings->symbols[code][0])
      write_key(out, own, code, bindings->symbols[code]);
  fputs(own->text + split, out);
  int file = fclose(out) == 0 ? memfd_create("axle-keymap", MFD_CLOEXEC) : -1;
  *size = (uint32_t)length + 1;
  if (file >= 0 && write(file, text, *size) != (ssize_t)*size) {
    close(file);
    file = -1;
  }
  free(text);
  return file;
}

void axle_own_keymap_free(axle_own_keymap *own) {
  xkb_keymap_unref(own->keymap);
  free(own->text);
  free(own->layout);
  *own = (axle_own_keymap){0};
}
