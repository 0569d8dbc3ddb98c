package dev.axle.internal.linux.wayland.gnome;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.linux.process.Executables;
import dev.axle.model.NotRespondingException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Makes sure that the shell takes a shortcut. Keys that it does not take go to an application. */
final class Shortcuts {
  private static final String SCHEMA = "org.gnome.desktop.wm.keybindings";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** The shortcuts that Axle uses, as GNOME sets them. */
  enum Shortcut {
    SWITCH("cycle-windows", "<Alt>Escape", "switch windows"),
    FIRST_WORKSPACE("switch-to-workspace-1", "<Super>Home", "look on other workspaces"),
    NEXT_WORKSPACE("switch-to-workspace-right", "<Super>Page_Down", "look on other workspaces"),
    MINIMIZE("minimize", "<Super>h", "minimize this window"),
    CLOSE("close", "<Alt>F4", "close this window");

    private final String key;
    private final String binding;
    private final String purpose;

    Shortcut(String key, String binding, String purpose) {
      this.key = key;
      this.binding = binding;
      this.purpose = purpose;
    }
  }

  private final Map<String, String> environment;
  private final Set<Shortcut> checked = ConcurrentHashMap.newKeySet();

  Shortcuts(Map<String, String> environment) {
    this.environment = environment;
  }

  void require(Shortcut shortcut) {
    if (checked.contains(shortcut)) {
      return;
    }
    String bindings = read(shortcut.key);
    if (!bindings
        .toLowerCase(Locale.ROOT)
        .contains("'" + shortcut.binding.toLowerCase(Locale.ROOT) + "'")) {
      throw new UnsupportedException(
          ("On GNOME, Axle needs the shortcut %s to %s, and gsettings gives \"%s\" for it. Restore"
                  + " it: gsettings reset %s %s")
              .formatted(shortcut.binding, shortcut.purpose, bindings, SCHEMA, shortcut.key));
    }
    checked.add(shortcut);
  }

  private String read(String key) {
    String tool = Executables.require("gsettings", "libglib2.0-bin", environment);
    ProcessBuilder builder =
        new ProcessBuilder(tool, "get", SCHEMA, key).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      try {
        if (!process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
          throw new NotRespondingException(
              "gsettings did not tell GNOME's shortcuts within %d s."
                  .formatted(TIMEOUT.toSeconds()));
        }
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw new UnsupportedException("Axle cannot read GNOME's shortcuts: " + e.getMessage());
    } catch (InterruptedException e) {
      throw Failures.interrupted("reading GNOME's shortcuts");
    }
  }
}
