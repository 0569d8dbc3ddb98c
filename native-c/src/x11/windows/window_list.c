/* Lists the windows in stacking order. A window manager puts each in a frame of its own. */
#include <stdlib.h>
#include <string.h>

#include "x11/windows/window_manager.h"
#include "x11/windows/window_properties.h"

enum { MOST_CLIENTS = 4096, DEEPEST_FRAME = 8 };

_Static_assert(sizeof(axle_window_info) == 17 * 4 + AXLE_WINDOW_TITLE_SIZE,
               "NativeWindow.java reads this layout");

typedef struct window_tree {
  xcb_query_tree_reply_t *root;
  xcb_window_t manager, active, focus;
  int count;
  xcb_window_t clients[MOST_CLIENTS];
  xcb_window_t top_levels[MOST_CLIENTS + 1]; /* those of the clients, then that of the focus */
  unsigned asked[MOST_CLIENTS + 1];
} window_tree;

static bool read_root(axle_windows *windows, window_tree *found, axle_error *error) {
  xcb_window_t root = windows->screen->root;
  const xcb_atom_t *atoms = windows->atoms;
  unsigned tree = xcb_query_tree(windows->connection, root).sequence;
  unsigned clients =
      axle_windows_ask_property(windows, root, atoms[ATOM__NET_CLIENT_LIST], MOST_CLIENTS);
  axle_manager_query manager = axle_windows_ask_manager(windows);
  unsigned active = axle_windows_ask_property(windows, root, atoms[ATOM__NET_ACTIVE_WINDOW], 1);
  unsigned asked_focus = xcb_get_input_focus(windows->connection).sequence;
  bool answered = axle_windows_sync(windows, error);
  xcb_get_input_focus_reply_t *focus = axle_windows_take_reply(windows, asked_focus);
  found->focus = focus && focus->focus != root ? focus->focus : XCB_INPUT_FOCUS_POINTER_ROOT;
  free(focus);
  found->root = axle_windows_take_reply(windows, tree);
  found->count = axle_windows_take_words(windows, clients, found->clients, MOST_CLIENTS);
  found->manager = axle_windows_take_manager(windows, manager);
  axle_windows_take_words(windows, active, &found->active, 1);
  return answered &&
         (found->root || axle_fail(error, AXLE_ERROR_SYSTEM, "The X server lists no windows."));
}

/* Climbs from all clients at once, one level for each round trip. */
static bool find_top_levels(axle_windows *windows, window_tree *found, axle_error *error) {
  memcpy(found->top_levels, found->clients, (size_t)found->count * sizeof(xcb_window_t));
  found->top_levels[found->count] = found->focus;
  bool climbing = found->count > 0, answered = true;
  for (int level = 0; level < DEEPEST_FRAME && climbing && answered; level++) {
    for (int i = 0; i <= found->count; i++) {
      found->asked[i] = xcb_query_tree(windows->connection, found->top_levels[i]).sequence;
    }
    answered = axle_windows_sync(windows, error);
    climbing = false;
    for (int i = 0; i <= found->count; i++) {
      xcb_query_tree_reply_t *tree = axle_windows_take_reply(windows, found->asked[i]);
      if (tree && tree->parent != tree->root) {
        found->top_levels[i] = tree->parent;
        climbing = true;
      }
      free(tree);
    }
  }
  return answered;
}

static xcb_window_t client_in(const window_tree *found, xcb_window_t top_level) {
  for (int i = 0; i < found->count; i++) {
    if (found->top_levels[i] == top_level) {
      return found->clients[i];
    }
  }
  return XCB_WINDOW_NONE;
}

/* The ids that one program makes differ only in the bits of this mask. */
static bool is_the_managers(axle_windows *windows, const window_tree *found, xcb_window_t window) {
  uint32_t own_bits = xcb_get_setup(windows->connection)->resource_id_mask;
  return found->manager && ((window ^ found->manager) & ~own_bits) == 0;
}

/* i3 names the active window at once, also one that takes the focus itself a moment later. */
static bool keys_go_elsewhere(axle_windows *windows, const window_tree *found,
                              xcb_window_t top_level) {
  xcb_window_t focus = found->top_levels[found->count];
  return focus != top_level && (focus == XCB_WINDOW_NONE || client_in(found, focus) ||
                                is_the_managers(windows, found, focus));
}

static int gather(axle_windows *windows, const window_tree *found, axle_window_info *candidates) {
  const xcb_window_t *children = xcb_query_tree_children(found->root);
  int count = 0;
  for (int i = 0; i < found->root->children_len; i++) {
    xcb_window_t client = client_in(found, children[i]);
    if (client || !is_the_managers(windows, found, children[i])) {
      axle_window_info *info = &candidates[count++];
      info->top_level = children[i];
      info->id = client ? client : children[i];
      bool active = info->id == found->active && !keys_go_elsewhere(windows, found, children[i]);
      info->flags = (client ? 0 : AXLE_WINDOW_POP_UP) | (active ? AXLE_WINDOW_ACTIVE : 0);
    }
  }
  return count;
}

static int out_of_memory(axle_error *error) {
  axle_fail(error, AXLE_ERROR_SYSTEM, "Out of memory while listing windows.");
  return -1;
}

static int fill(axle_windows *windows, const window_tree *found, axle_window_info *list,
                int capacity, axle_error *error) {
  axle_window_info *candidates = calloc(found->root->children_len + 1u, sizeof *candidates);
  if (!candidates) {
    return out_of_memory(error);
  }
  int count =
      axle_windows_read_properties(windows, candidates, gather(windows, found, candidates), error);
  for (int i = 0; i < count && i < capacity; i++) {
    list[i] = candidates[i];
  }
  free(candidates);
  return count;
}

int axle_windows_list(axle_windows *windows, axle_window_info *list, int capacity,
                      axle_error *error) {
  window_tree *found = calloc(1, sizeof *found);
  if (!found) {
    return out_of_memory(error);
  }
  int count = read_root(windows, found, error) && find_top_levels(windows, found, error)
                  ? fill(windows, found, list, capacity, error)
                  : -1;
  free(found->root);
  free(found);
  return count;
}
