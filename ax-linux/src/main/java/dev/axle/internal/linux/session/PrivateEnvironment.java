package dev.axle.internal.linux.session;

import dev.axle.internal.linux.process.Warden;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The environment of a private desktop: the caller's, less all that leads to another session. */
final class PrivateEnvironment {
  private static final Pattern OF_THE_USERS_SESSION =
      Pattern.compile(
          String.join(
              "|",
              "XDG_(?!DATA_DIRS$).*",
              "(WAYLAND|DBUS_SESSION|DBUS_STARTER|AT_SPI|DESKTOP|GNOME|KDE|MATE|CINNAMON)_.*",
              "(GDK|GSK|XCURSOR|XKB_DEFAULT|IBUS|PULSE|PIPEWIRE|HYPRLAND|ELECTRON_OZONE)_.*",
              "GTK[23]?_(MODULES|THEME|RC_FILES)|GTK_RC_FILES|.*_IM_MODULES?|XMODIFIERS",
              "QT_(QPA_PLATFORM(THEME)?|STYLE_OVERRIDE|FONT_DPI|WAYLAND_.*|.*SCALE_FACTOR.*)",
              "SESSION_MANAGER|ICEAUTHORITY|XENVIRONMENT|WINDOWID|SWAYSOCK|I3SOCK|SSH_AUTH_SOCK",
              "GSETTINGS_BACKEND|DCONF_PROFILE|MOZ_ENABLE_WAYLAND|CLUTTER_BACKEND"));

  private static final Map<String, String> PLAIN_X11 =
      Map.of(
          "XDG_SESSION_TYPE", "x11",
          "GDK_BACKEND", "x11",
          "QT_QPA_PLATFORM", "xcb",
          "SDL_VIDEODRIVER", "x11",
          // There is no graphics card.
          "GSK_RENDERER", "cairo",
          // Portals and virtual file systems are slow to start, and they mount folders.
          "GTK_USE_PORTAL", "0",
          "GDK_DEBUG", "no-portals",
          "GIO_USE_VFS", "local",
          "GIO_USE_VOLUME_MONITOR", "unix");

  private PrivateEnvironment() {}

  static Map<String, String> of(Map<String, String> callers, PrivateFiles files, int scale) {
    Map<String, String> environment = new HashMap<>(callers);
    environment.keySet().removeIf(OF_THE_USERS_SESSION.asMatchPredicate());
    environment.putAll(PLAIN_X11);
    files.folders().forEach((name, folder) -> environment.put(name, folder.toString()));
    environment.put(Warden.MARK_VARIABLE, Integer.toString(files.id()));
    environment.put("DISPLAY", ":" + files.display());
    environment.put("XAUTHORITY", files.authority().toString());
    environment.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + files.busSocket());
    if (scale != 1) {
      // Swing, Chromium and Firefox follow GTK's variable.
      environment.put("GDK_SCALE", Integer.toString(scale));
      environment.put("QT_SCALE_FACTOR", Integer.toString(scale));
    }
    if (Stream.of("LANG", "LC_ALL", "LC_CTYPE").noneMatch(environment::containsKey)) {
      environment.put("LANG", "C.UTF-8");
    }
    return ToolkitEnvironment.addTo(environment);
  }
}
