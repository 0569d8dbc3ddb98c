package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusReader;
import org.jspecify.annotations.Nullable;

/**
 * The address of an accessible object: its process's name on the bus, and its path there. A walk
 * holds up to a million, so a path is kept as a shared stem and the number that it ends in.
 */
public final class ObjectRef {
  private static final String ROOT = "/org/a11y/atspi/accessible/root";
  private static final String NULL = "/org/a11y/atspi/null";
  private static final int MOST_DIGITS = 18;

  private final String busName;
  private final String stem;
  private final long number;

  public ObjectRef(String busName, String path) {
    int start = path.lastIndexOf('/') + 1;
    boolean numbered = isPlainNumber(path, start);
    this.busName = busName.intern();
    this.stem = numbered ? path.substring(0, start).intern() : path;
    this.number = numbered ? Long.parseLong(path, start, path.length(), 10) : -1;
  }

  public static ObjectRef rootOf(String busName) {
    return new ObjectRef(busName, ROOT);
  }

  /** Reads a reference; null if it says "no object". */
  static @Nullable ObjectRef read(DbusReader in) {
    String busName = in.enter().nextString();
    String path = in.nextString();
    in.exit();
    return busName.isEmpty() || path.equals(NULL) ? null : new ObjectRef(busName, path);
  }

  public String busName() {
    return busName;
  }

  public String path() {
    return number < 0 ? stem : stem + number;
  }

  public boolean isRoot() {
    return number < 0 && stem.equals(ROOT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectRef ref
        && number == ref.number
        && stem.equals(ref.stem)
        && busName.equals(ref.busName);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(number) + 31 * stem.hashCode();
  }

  @Override
  public String toString() {
    return busName + path();
  }

  private static boolean isPlainNumber(String path, int start) {
    int digits = path.length() - start;
    if (digits == 0 || digits > MOST_DIGITS || path.charAt(start) == '0') {
      return false;
    }
    for (int i = start; i < path.length(); i++) {
      if (path.charAt(i) < '0' || path.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
