package dev.axle.internal.jni.dbus;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answer to one call: values, or an error. */
public final class DbusReply {
  private final @Nullable String errorName;
  private final DbusReader body;

  DbusReply(@Nullable String errorName, DbusReader body) {
    this.errorName = errorName;
    this.body = body;
  }

  public boolean isError() {
    return errorName != null;
  }

  /** Whether it is the error {@code org.freedesktop.DBus.Error.<shortName>}. */
  public boolean isError(String shortName) {
    return errorName != null && errorName.equals("org.freedesktop.DBus.Error." + shortName);
  }

  /** The error's name and text; empty if it is no error. */
  public String errorText() {
    if (errorName == null) {
      return "";
    }
    return body.isAtString() ? errorName + ": " + body.rest().nextString() : errorName;
  }

  /** What {@code parser} makes of the values; null for an error or values of the wrong type. */
  public <T> @Nullable T read(Function<DbusReader, ? extends @Nullable T> parser) {
    try {
      return errorName == null ? parser.apply(body.rest()) : null;
    } catch (DbusReader.WrongType wrongType) {
      return null;
    }
  }
}
