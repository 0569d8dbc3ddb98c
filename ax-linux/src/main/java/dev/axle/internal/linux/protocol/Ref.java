package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.DbusReader;
import org.jspecify.annotations.Nullable;

/** The address of an accessible object: its process's name on the bus, and its path there. */
public record Ref(String busName, String path) {
  private static final String ROOT = "/org/a11y/atspi/accessible/root";
  private static final String NULL = "/org/a11y/atspi/null";

  public static Ref rootOf(String busName) {
    return new Ref(busName, ROOT);
  }

  /** Reads a reference; null if it says "no object". */
  static @Nullable Ref read(DbusReader in) {
    String busName = in.enter().nextString();
    String path = in.nextString();
    in.exit();
    return busName.isEmpty() || path.equals(NULL) ? null : new Ref(busName, path);
  }

  public boolean isRoot() {
    return path.equals(ROOT);
  }
}
