package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** AT-SPI's D-Bus interfaces. */
public enum AtSpiInterface {
  ACCESSIBLE("Accessible"),
  ACTION("Action"),
  APPLICATION("Application"),
  CACHE("Cache"),
  COLLECTION("Collection"),
  COMPONENT("Component"),
  DOCUMENT("Document"),
  EDITABLE_TEXT("EditableText"),
  HYPERLINK("Hyperlink"),
  HYPERTEXT("Hypertext"),
  IMAGE("Image"),
  REGISTRY("Registry"),
  SELECTION("Selection"),
  TABLE("Table"),
  TABLE_CELL("TableCell"),
  TEXT("Text"),
  VALUE("Value");

  private static final String PROPERTIES = "org.freedesktop.DBus.Properties";

  private final String wireName;

  AtSpiInterface(String name) {
    this.wireName = "org.a11y.atspi." + name;
  }

  String wireName() {
    return wireName;
  }

  public <T> AtSpiCall<T> method(
      String member,
      Function<DbusReader, @Nullable T> parser,
      String signature,
      Object... arguments) {
    return new AtSpiCall<>(wireName, member, signature, List.of(arguments), parser);
  }

  /** Properties are read one at a time: GetAll crashes Qt 5, and Qt 6 refuses it. */
  public <T> AtSpiCall<T> property(String name, Function<DbusReader, @Nullable T> parser) {
    return new AtSpiCall<>(PROPERTIES, "Get", "ss", List.of(wireName, name), parser);
  }

  /** A method that changes something, and answers with whether it agrees to, or with nothing. */
  public AtSpiCall<Boolean> command(String member, String signature, Object... arguments) {
    return method(member, in -> !in.hasNext() || in.nextBoolean(), signature, arguments);
  }

  public AtSpiCall<Boolean> assignment(String property, double value) {
    List<Object> arguments = List.of(wireName, property, new DbusCall.Variant("d", value));
    return new AtSpiCall<>(PROPERTIES, "Set", "ssv", arguments, in -> true);
  }
}
