/* Finds a display's cookie in an authority file, and connects with it. */
#include "x11/connection/display.h"

#include <X11/Xauth.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "x11/connection/handshake.h"

static bool same_bytes(const char *bytes, unsigned short length, const char *text) {
  return strlen(text) == length && memcmp(bytes, text, length) == 0;
}

/* The name under which the cookies for a display's host are filed. Loopback has this machine's. */
static const char *filed_name(const char *host, const char *own_name) {
  static const char *const loopback[] = {"", "unix", "localhost", "127.0.0.1", "::1", "[::1]"};
  for (size_t i = 0; i < sizeof loopback / sizeof *loopback; i++)
    if (strcmp(host, loopback[i]) == 0)
      return own_name;
  return *host == '/' ? own_name : host;
}

static bool opens_display(const Xauth *entry, const char *number, const char *host) {
  bool for_host =
      entry->family == FamilyWild ||
      (entry->family == FamilyLocal && same_bytes(entry->address, entry->address_length, host));
  return for_host && same_bytes(entry->name, entry->name_length, "MIT-MAGIC-COOKIE-1") &&
         (entry->number_length == 0 || same_bytes(entry->number, entry->number_length, number));
}

static Xauth *read_cookie(const char *authority_file, const char *host, int display) {
  FILE *file = authority_file && *authority_file ? fopen(authority_file, "rbe") : NULL;
  if (!file)
    return NULL;
  char number[16];
  char own_name[256] = "";
  snprintf(number, sizeof number, "%d", display);
  gethostname(own_name, sizeof own_name - 1);
  Xauth *entry;
  while ((entry = XauReadAuth(file)) && !opens_display(entry, number, filed_name(host, own_name)))
    XauDisposeAuth(entry);
  fclose(file);
  return entry;
}

xcb_connection_t *axle_display_connect(const char *name, const char *authority_file, int *screen,
                                       axle_error *error) {
  char *host = NULL;
  int display = 0;
  if (!name || !*name || !xcb_parse_display(name, &host, &display, NULL)) {
    axle_fail(error, AXLE_ERROR_NO_DESKTOP,
              "\"%s\" is not a display name. Set DISPLAY to one such as :0, or use a private "
              "desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`.",
              name ? name : "");
    return NULL;
  }
  Xauth *cookie = read_cookie(authority_file, host, display);
  free(host);
  xcb_connection_t *connection = axle_display_handshake(name, cookie, screen);
  if (!connection) {
    axle_fail(error, AXLE_ERROR_NOT_RESPONDING,
              "The X server of display %s has not answered for %d s. See whether it is stopped, "
              "or use another desktop.",
              name, AXLE_HANDSHAKE_SECONDS);
    return NULL;
  }
  if (!xcb_connection_has_error(connection))
    return connection;
  xcb_disconnect(connection);
  axle_fail(error, AXLE_ERROR_NO_DESKTOP,
            "Cannot open display %s: no X server runs there, or it refused the cookie. Check "
            "DISPLAY and XAUTHORITY, or use a private desktop: Desktop.startPrivate() or "
            "`ax desktop -- COMMAND`.",
            name);
  return NULL;
}

xcb_screen_t *axle_display_screen(xcb_connection_t *connection, int screen) {
  xcb_screen_iterator_t screens = xcb_setup_roots_iterator(xcb_get_setup(connection));
  for (; screens.rem && screen > 0; screen--)
    xcb_screen_next(&screens);
  return screens.rem ? screens.data : NULL;
}

bool axle_display_check(xcb_connection_t *connection, axle_error *error) {
  return !xcb_connection_has_error(connection) ||
         axle_fail(error, AXLE_ERROR_NO_DESKTOP,
                   "The display's X server has gone. Start a new desktop.");
}
