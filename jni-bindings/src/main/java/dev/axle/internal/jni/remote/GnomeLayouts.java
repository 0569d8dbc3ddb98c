package dev.axle.internal.jni.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Says which layout of the keymap each of GNOME's input sources selects. */
final class GnomeLayouts {
  /** GNOME loads the user's layouts in threes, and adds that of the language as a fourth. */
  private static final int LAYOUTS_IN_A_KEYMAP = 3;

  private static final Pattern SOURCE = Pattern.compile("\\('(xkb|ibus)', '([^']*)'\\)");
  private static final String IBUS = "org.freedesktop.IBus";
  private static final int PROGRAM_SECONDS = 30;

  /** An input method without a layout of its own leaves the previous one active. */
  static final String NO_LAYOUT = "default";

  private record Source(boolean isInputMethod, String id) {}

  private final Map<String, String> environment;
  private final DesktopBus bus;

  GnomeLayouts(Map<String, String> environment, DesktopBus bus) {
    this.environment = environment;
    this.bus = bus;
  }

  /** The place in the keymap of the layout of source {@code active}, given each source's layout. */
  static OptionalInt place(List<String> layouts, int active) {
    List<String> loaded = layouts.stream().filter(id -> !id.equals(NO_LAYOUT)).distinct().toList();
    int index = loaded.size() <= 1 ? 0 : loaded.indexOf(layouts.get(active));
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index % LAYOUTS_IN_A_KEYMAP);
  }

  /**
   * An id for the layout of each source that the top bar has a label for. Empty if it cannot be
   * told which of them are the same.
   */
  Optional<List<String>> of(List<String> labels) {
    if (labels.size() == 1) {
      return Optional.of(labels);
    }
    return output("gsettings", "get", "org.gnome.desktop.input-sources", "sources")
        .map(
            text ->
                SOURCE
                    .matcher(text)
                    .results()
                    .map(match -> new Source(match.group(1).equals("ibus"), match.group(2)))
                    .toList())
        .flatMap(sources -> layoutsOf(sources, labels));
  }

  private Optional<List<String>> layoutsOf(List<Source> sources, List<String> labels) {
    List<String> plain =
        sources.stream().filter(source -> !source.isInputMethod()).map(Source::id).toList();
    // The shell leaves input methods out in a password field, and when IBus is not running.
    if (plain.size() == labels.size()) {
      return Optional.of(plain);
    }
    // It has left out a layout that it does not know, or is using the system's list.
    if (plain.size() == sources.size()) {
      return Optional.of(labels);
    }
    return output("ibus", "address")
        .filter(address -> address.startsWith("unix:"))
        .map(address -> withInputMethods(sources, address))
        .filter(layouts -> layouts.size() == labels.size());
  }

  /** Leaves out an input method that is not installed, as the shell does. */
  private List<String> withInputMethods(List<Source> sources, String address) {
    try (DesktopBus ibus = bus.openAt(address, "IBus")) {
      return sources.stream()
          .flatMap(
              source ->
                  (source.isInputMethod() ? engineLayouts(ibus, source.id()) : List.of(source.id()))
                      .stream())
          .toList();
    }
  }

  private static List<String> engineLayouts(DesktopBus ibus, String engine) {
    return ibus.read(
        new DbusCall(
            IBUS,
            "/org/freedesktop/IBus",
            IBUS,
            "GetEnginesByNames",
            "as",
            List.of(List.of(engine))),
        in -> in.nextList(GnomeLayouts::nextEngineLayout));
  }

  /** An IBusEngineDesc has the layout as its 10th field, and the variant as its 15th. */
  private static String nextEngineLayout(DbusReader in) {
    String layout = skip(in.enter(), 9).nextString();
    String variant = skip(in, 4).nextString();
    in.exit();
    if (layout.isEmpty() || layout.equals(NO_LAYOUT)) {
      return NO_LAYOUT;
    }
    return variant.isEmpty() ? layout : layout + "+" + variant;
  }

  private static DbusReader skip(DbusReader in, int count) {
    for (int i = 0; i < count; i++) {
      in.skip();
    }
    return in;
  }

  /** The one line that a program prints; empty if it is missing or fails. */
  private Optional<String> output(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      try (InputStream out = process.getInputStream()) {
        return process.waitFor(PROGRAM_SECONDS, SECONDS) && process.exitValue() == 0
            ? Optional.of(new String(out.readAllBytes(), UTF_8).strip())
            : Optional.empty();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException missing) {
      return Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw bus.fail("INTERRUPTED", "Interrupted while reading GNOME's input sources.");
    }
  }
}
