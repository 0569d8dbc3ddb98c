package dev.axle.internal.jni.dbus;

import java.util.List;

/**
 * A D-Bus method call. Arguments follow the signature: Integer, Boolean, Double, String, a List for
 * an array, a Map for a dictionary and a {@link Variant}. The fields of a structure stand one after
 * another.
 *
 * @param destination a bus name; ignored by a peer
 */
public record DbusCall(
    String destination,
    String path,
    String interfaceName,
    String member,
    String signature,
    List<?> arguments) {

  /** A value that carries its own signature. */
  public record Variant(String signature, Object value) {}

  /** A call to the bus itself, whose arguments are all strings. */
  public static DbusCall toBus(String member, String... arguments) {
    String bus = "org.freedesktop.DBus";
    return new DbusCall(
        bus,
        "/org/freedesktop/DBus",
        bus,
        member,
        "s".repeat(arguments.length),
        List.of(arguments));
  }

  /** Reads a property. */
  public static DbusCall property(
      String destination, String path, String interfaceName, String name) {
    return new DbusCall(
        destination,
        path,
        "org.freedesktop.DBus.Properties",
        "Get",
        "ss",
        List.of(interfaceName, name));
  }

  /** Leaves the arguments out: they may hold a password. */
  @Override
  public String toString() {
    return destination + " " + path + " " + interfaceName + "." + member;
  }
}
