package dev.axle.internal.linux.wayland.clipboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import dev.axle.internal.jni.dbus.Descriptor;
import dev.axle.model.internal.Deadline;
import java.util.List;
import java.util.function.Function;

/**
 * What a clipboard holds: the bytes for each MIME type, in the owner's order of preference. Nobody
 * may change the arrays.
 */
public final class ClipboardContent {
  public static final ClipboardContent EMPTY = new ClipboardContent(ImmutableMap.of());

  static final String TEXT = "text/plain;charset=utf-8";

  /** Clipboard histories, such as KDE's and GNOME's extensions, skip what has this type. */
  static final String NO_HISTORY = "x-kde-passwordManagerHint";

  private static final int MOST_BYTES = 128 << 20;

  private final ImmutableMap<String, byte[]> byType;

  public ClipboardContent(ImmutableMap<String, byte[]> byType) {
    this.byType = byType;
  }

  /** A text that is on the clipboard for one paste, and that histories are asked to skip. */
  public static ClipboardContent passingText(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new ClipboardContent(
        ImmutableMap.of(TEXT, bytes, "UTF8_STRING", bytes, NO_HISTORY, "secret".getBytes(UTF_8)));
  }

  /** Reads each type from the pipe that {@code source} opens for it. */
  static ClipboardContent read(
      List<String> types, Function<String, Descriptor> source, Deadline deadline) {
    ImmutableMap.Builder<String, byte[]> all = ImmutableMap.builder();
    int room = MOST_BYTES;
    for (String type : types.stream().distinct().toList()) {
      try (Descriptor pipe = source.apply(type)) {
        byte[] bytes = pipe.readAll(room, deadline.remaining());
        room -= bytes.length;
        all.put(type, bytes);
      }
    }
    return new ClipboardContent(all.buildOrThrow());
  }

  public List<String> types() {
    return byType.keySet().asList();
  }

  /** Empty for a type that it lacks. */
  public byte[] bytes(String type) {
    return byType.getOrDefault(type, new byte[0]);
  }
}
