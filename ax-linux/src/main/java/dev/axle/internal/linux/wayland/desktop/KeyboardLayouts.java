package dev.axle.internal.linux.wayland.desktop;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.axle.internal.linux.display.PrivateDisplay;
import dev.axle.internal.linux.display.PrivateServers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The layouts of a request such as {@code us(dvorak),ru}, in the forms that compositors take. */
final class KeyboardLayouts {
  /** The variant is empty for the usual one. */
  record Layout(String name, String variant) {}

  private static final String KEYMAP =
      """
      xkb_keymap {
        xkb_keycodes { include "evdev" };
        xkb_types { include "complete" };
        xkb_compat { include "complete" };
        xkb_symbols { include "%s" };
      };
      """;

  private final String requested;
  private final Path symbols;

  KeyboardLayouts(String requested, Path folder) {
    this.requested = requested;
    symbols = folder.resolve("layout.xkb");
  }

  List<Layout> all() {
    return Splitter.on(',')
        .splitToStream(requested)
        .map(each -> Splitter.on(CharMatcher.anyOf("()")).splitToList(each))
        .map(parts -> new Layout(parts.get(0), parts.size() > 1 ? parts.get(1) : ""))
        .toList();
  }

  /** Such as {@code us,ru}. */
  String names() {
    return all().stream().map(Layout::name).collect(joining(","));
  }

  /** Such as {@code dvorak,}. */
  String variants() {
    return all().stream().map(Layout::variant).collect(joining(","));
  }

  void writeFiles() throws IOException {
    Files.writeString(symbols, KEYMAP.formatted(requested.replace(',', '+')));
  }

  /** A compositor that is given an unknown layout takes {@code us} instead, and goes on. */
  void requireKnown(PrivateServers servers) {
    if (!requested.equals("us")
        && !servers.succeeds(
            servers.run("xkbcomp", "x11-xkb-utils", "-w", "0", "-xkb", symbols.toString(), "-"),
            "xkbcomp")) {
      throw PrivateDisplay.unknownLayout(requested);
    }
  }
}
