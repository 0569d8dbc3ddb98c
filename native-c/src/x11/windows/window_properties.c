/* Reads the position, owner, state and title of many windows in one round trip. */
#include "x11/windows/window_properties.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/res.h>

enum { MOST_ATOMS = 32, ICONIC_STATE = 3, TITLE_WORDS = AXLE_WINDOW_TITLE_SIZE / 4 };

/* The sequence numbers of the requests about one window. */
typedef struct property_requests {
  unsigned attributes, geometry, origin, owner, claimed_pid, transient_for, decoration, shadow;
  unsigned state, old_state, type, title, old_title, outline, floating;
} property_requests;

static property_requests ask(axle_windows *windows, xcb_window_t id) {
  xcb_connection_t *connection = windows->connection;
  const xcb_atom_t *atoms = windows->atoms;
  property_requests asked = {0};
  asked.attributes = xcb_get_window_attributes(connection, id).sequence;
  asked.geometry = xcb_get_geometry(connection, id).sequence;
  asked.origin = xcb_translate_coordinates(connection, id, windows->screen->root, 0, 0).sequence;
  if (windows->knows_pids) {
    xcb_res_client_id_spec_t owner = {id, XCB_RES_CLIENT_ID_MASK_LOCAL_CLIENT_PID};
    asked.owner = xcb_res_query_client_ids(connection, 1, &owner).sequence;
  }
  asked.claimed_pid = axle_windows_ask_property(windows, id, atoms[ATOM__NET_WM_PID], 1);
  asked.transient_for = axle_windows_ask_property(windows, id, XCB_ATOM_WM_TRANSIENT_FOR, 1);
  asked.decoration = axle_windows_ask_property(windows, id, atoms[ATOM__NET_FRAME_EXTENTS], 4);
  asked.shadow = axle_windows_ask_property(windows, id, atoms[ATOM__GTK_FRAME_EXTENTS], 4);
  asked.state = axle_windows_ask_property(windows, id, atoms[ATOM__NET_WM_STATE], MOST_ATOMS);
  asked.old_state = axle_windows_ask_property(windows, id, atoms[ATOM_WM_STATE], 1);
  asked.type = axle_windows_ask_property(windows, id, atoms[ATOM__NET_WM_WINDOW_TYPE], MOST_ATOMS);
  asked.title = axle_windows_ask_property(windows, id, atoms[ATOM__NET_WM_NAME], TITLE_WORDS);
  asked.old_title = axle_windows_ask_property(windows, id, XCB_ATOM_WM_NAME, TITLE_WORDS);
  asked.outline = axle_windows_ask_property(windows, id, atoms[ATOM__AXLE_OUTLINE], 1);
  asked.floating = axle_windows_ask_property(windows, id, atoms[ATOM_I3_FLOATING_WINDOW], 1);
  return asked;
}

/* The server's pid beats the window's own, because a sandboxed program sees other pids. */
static uint32_t take_pid(axle_windows *windows, const property_requests *asked) {
  uint32_t pid = 0;
  axle_windows_take_words(windows, asked->claimed_pid, &pid, 1);
  xcb_res_query_client_ids_reply_t *reply =
      windows->knows_pids ? axle_windows_take_reply(windows, asked->owner) : NULL;
  if (reply && reply->num_ids > 0) {
    xcb_res_client_id_value_t *value = xcb_res_query_client_ids_ids_iterator(reply).data;
    if (value->length >= sizeof pid && *xcb_res_client_id_value_value(value)) {
      pid = *xcb_res_client_id_value_value(value);
    }
  }
  free(reply);
  return pid;
}

axle_extents axle_windows_take_extents(axle_windows *windows, unsigned sequence) {
  uint32_t sides[4] = {0};
  axle_windows_take_words(windows, sequence, sides, 4);
  return (axle_extents){(uint16_t)sides[0], (uint16_t)sides[1], (uint16_t)sides[2],
                        (uint16_t)sides[3]};
}

static uint32_t take_flags(axle_windows *windows, unsigned sequence) {
  static const struct {
    int atom;
    uint32_t flag;
  } meanings[] = {
      {ATOM__NET_WM_STATE_HIDDEN, AXLE_WINDOW_MINIMIZED},
      {ATOM__NET_WM_STATE_MAXIMIZED_HORZ, AXLE_WINDOW_MAXIMIZED},
      {ATOM__NET_WM_STATE_MAXIMIZED_VERT, AXLE_WINDOW_MAXIMIZED},
      {ATOM__NET_WM_STATE_MODAL, AXLE_WINDOW_MODAL},
      {ATOM__NET_WM_WINDOW_TYPE_SPLASH, AXLE_WINDOW_SPLASH},
      {ATOM__NET_WM_WINDOW_TYPE_TOOLTIP, AXLE_WINDOW_TIP},
      {ATOM__NET_WM_WINDOW_TYPE_DND, AXLE_WINDOW_TIP},
      {ATOM__NET_WM_STATE_ABOVE, AXLE_WINDOW_KEPT_ABOVE},
      {ATOM__NET_WM_WINDOW_TYPE_DOCK, AXLE_WINDOW_KEPT_ABOVE},
      {ATOM__NET_WM_STATE_BELOW, AXLE_WINDOW_KEPT_BELOW},
      {ATOM__NET_WM_WINDOW_TYPE_DESKTOP, AXLE_WINDOW_KEPT_BELOW},
      {ATOM__NET_WM_STATE_FULLSCREEN, AXLE_WINDOW_FULL_SCREEN},
  };
  uint32_t atoms[MOST_ATOMS], flags = 0;
  int count = axle_windows_take_words(windows, sequence, atoms, MOST_ATOMS);
  for (int i = 0; i < count; i++) {
    for (size_t m = 0; m < sizeof meanings / sizeof *meanings; m++) {
      flags |= atoms[i] == windows->atoms[meanings[m].atom] ? meanings[m].flag : 0;
    }
  }
  return flags;
}

void axle_copy_title(char *title, size_t size, const uint8_t *text, size_t length, bool latin1) {
  size_t used = 0, whole = 0; /* `whole` is where the character being copied began */
  for (size_t i = 0; i < length; i++) {
    bool widened = latin1 && text[i] >= 0x80;
    if (latin1 || (text[i] & 0xC0) != 0x80) {
      whole = used;
    }
    if (used + (widened ? 2 : 1) >= size) {
      used = whole;
      break;
    }
    if (widened) {
      title[used++] = (char)(0xC0 | text[i] >> 6);
    }
    title[used++] = (char)(widened ? 0x80 | (text[i] & 0x3F) : text[i]);
  }
  title[used] = '\0';
}

static void take_title(axle_windows *windows, unsigned sequence, axle_window_info *info) {
  xcb_get_property_reply_t *reply = axle_windows_take_reply(windows, sequence);
  if (reply && reply->format == 8 && !info->title[0]) {
    /* COMPOUND_TEXT is Latin-1 too, until an escape sequence says otherwise. */
    axle_copy_title(info->title, sizeof info->title, xcb_get_property_value(reply),
                    reply->value_len, reply->type != windows->atoms[ATOM_UTF8_STRING]);
  }
  free(reply);
}

/* Returns false for a window that has gone, or that no one manages and no one can see. */
static bool take_geometry(axle_windows *windows, const property_requests *asked,
                          axle_window_info *info) {
  xcb_get_window_attributes_reply_t *attributes =
      axle_windows_take_reply(windows, asked->attributes);
  xcb_get_geometry_reply_t *size = axle_windows_take_reply(windows, asked->geometry);
  xcb_translate_coordinates_reply_t *origin = axle_windows_take_reply(windows, asked->origin);
  bool listed = attributes && size && origin;
  if (listed) {
    axle_rect client = {origin->dst_x, origin->dst_y, size->width, size->height};
    bool showing = attributes->map_state == XCB_MAP_STATE_VIEWABLE;
    if (info->flags & AXLE_WINDOW_POP_UP) {
      listed = showing && attributes->_class == XCB_WINDOW_CLASS_INPUT_OUTPUT &&
               client.x + client.width > 0 && client.y + client.height > 0;
    }
    info->client = client;
    info->flags |= showing ? AXLE_WINDOW_SHOWING : 0;
    /* With no window manager, ordinary windows are children of the root too. */
    info->flags &= attributes->override_redirect ? ~0u : ~(uint32_t)AXLE_WINDOW_POP_UP;
  }
  free(attributes);
  free(size);
  free(origin);
  return listed;
}

static bool take_replies(axle_windows *windows, const property_requests *asked,
                         axle_window_info *info) {
  bool listed = take_geometry(windows, asked, info);
  info->pid = take_pid(windows, asked);
  /* By EWMH, a window that is transient for None is so for its group, as if it named the root. */
  if (axle_windows_take_words(windows, asked->transient_for, &info->transient_for, 1) > 0 &&
      !info->transient_for) {
    info->transient_for = windows->screen->root;
  }
  info->decoration = axle_windows_take_extents(windows, asked->decoration);
  info->shadow = axle_windows_take_extents(windows, asked->shadow);
  info->flags |= take_flags(windows, asked->state);
  info->flags |= take_flags(windows, asked->type);
  /* i3 calls a window behind another tab hidden too, and leaves it mapped. */
  uint32_t old_state = ICONIC_STATE;
  axle_windows_take_words(windows, asked->old_state, &old_state, 1);
  if (info->flags & AXLE_WINDOW_MINIMIZED && old_state != ICONIC_STATE) {
    info->flags &= ~(uint32_t)(AXLE_WINDOW_MINIMIZED | AXLE_WINDOW_SHOWING);
  }
  take_title(windows, asked->title, info);
  take_title(windows, asked->old_title, info);
  uint32_t mark;
  if (axle_windows_take_words(windows, asked->floating, &mark, 1) > 0) {
    info->flags |= AXLE_WINDOW_KEPT_ABOVE;
  }
  return axle_windows_take_words(windows, asked->outline, &mark, 1) == 0 && listed;
}

int axle_windows_read_properties(axle_windows *windows, axle_window_info *list, int count,
                                 axle_error *error) {
  property_requests *asked = calloc((size_t)count + 1, sizeof *asked);
  if (!asked) {
    axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while reading windows.");
    return -1;
  }
  for (int i = 0; i < count; i++) {
    asked[i] = ask(windows, list[i].id);
  }
  bool answered = axle_windows_sync(windows, error);
  int kept = 0;
  for (int i = 0; i < count; i++) {
    if (take_replies(windows, &asked[i], &list[i])) {
      list[kept++] = list[i];
    }
  }
  free(asked);
  return answered ? kept : -1;
}
