package dev.axle.internal.linux.protocol;

import com.google.common.base.CaseFormat;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusSignal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An AT-SPI event as its application sent it.
 *
 * @param type such as {@code object:state-changed}
 * @param detail such as {@code focused}
 * @param subject the other object that it names: the child that came or went
 * @param announcement what an announcement says; no other text is kept, since it may be a password
 */
public record AtSpiSignal(
    ObjectRef source,
    String type,
    String detail,
    int number,
    @Nullable ObjectRef subject,
    String announcement) {
  static final String INTERFACE_PREFIX = "org.a11y.atspi.Event.";

  /** Null if it is no event, or is not well formed. */
  static @Nullable AtSpiSignal of(DbusSignal signal) {
    if (!signal.interfaceName().startsWith(INTERFACE_PREFIX)) {
      return null;
    }
    String type =
        signal.interfaceName().substring(INTERFACE_PREFIX.length()).toLowerCase(Locale.ROOT)
            + ":"
            + CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, signal.member());
    return signal.body().read(in -> parse(new ObjectRef(signal.sender(), signal.path()), type, in));
  }

  /** Bodies end in {@code a{sv}} or in {@code (so)}; neither ending is needed. */
  private static AtSpiSignal parse(ObjectRef source, String type, DbusReader in) {
    String detail = in.nextString();
    int number = in.nextInt();
    in.skip();
    boolean namesChild =
        type.equals("object:children-changed") || type.equals("object:active-descendant-changed");
    ObjectRef subject = namesChild && in.isAtContainer() ? ObjectRef.read(in) : null;
    String text = type.equals("object:announcement") && in.isAtString() ? in.nextString() : "";
    return new AtSpiSignal(source, type, withoutOrigin(detail), number, subject, text);
  }

  /** ATK lets a detail end in ":system" or "/system" when the user was not the cause. */
  private static String withoutOrigin(String detail) {
    boolean marked = detail.endsWith(":system") || detail.endsWith("/system");
    return marked ? detail.substring(0, detail.length() - ":system".length()) : detail;
  }

  public boolean is(String otherType, String otherDetail) {
    return type.equals(otherType) && detail.equals(otherDetail);
  }

  /** For a change of state: whether the state is now set. */
  public boolean isOn() {
    return number != 0;
  }
}
