package dev.axle.internal.linux.session;

import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.internal.linux.xdg.DataFolders;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds a private desktop's environment from the caller's. It removes each variable that would
 * lead a program to the user's own session.
 */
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
              "GSETTINGS_BACKEND|DCONF_PROFILE|MOZ_ENABLE_WAYLAND|CLUTTER_BACKEND",
              "DISPLAY|XAUTHORITY|(AXLE_WAYLAND|AXLE_CAPTURE|WLR|KWIN|MUTTER)_.*|_JAVA_AWT_WM_NONREPARENTING"));

  private PrivateEnvironment() {}

  static Map<String, String> of(
      Map<String, String> callers, PrivateFiles files, PrivateDisplay display) {
    Map<String, String> environment = new HashMap<>(callers);
    environment.keySet().removeIf(OF_THE_USERS_SESSION.asMatchPredicate());
    environment.putAll(display.variables());
    files.folders().forEach((name, folder) -> environment.put(name, folder.toString()));
    // Applications stay installed, although the folder that holds them is replaced.
    String flatpaks = DataFolders.userFlatpaks(callers);
    if (new File(flatpaks).isDirectory()) {
      environment.put(DataFolders.FLATPAK_VARIABLE, flatpaks);
    }
    environment.put(ProcessSupervisor.MARK_VARIABLE, Integer.toString(files.id()));
    environment.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + files.busSocket());
    if (Stream.of("LANG", "LC_ALL", "LC_CTYPE").noneMatch(environment::containsKey)) {
      environment.put("LANG", "C.UTF-8");
    }
    return environment;
  }
}
