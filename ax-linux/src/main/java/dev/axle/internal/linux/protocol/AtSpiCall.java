package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.dbus.DbusReply;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A call that any object can be sent, with the parser for its reply. {@link AtSpiInterface} makes
 * them.
 */
public final class AtSpiCall<T> {
  private final String interfaceName;
  private final String member;
  private final String signature;
  private final List<Object> arguments;
  private final Function<DbusReader, @Nullable T> parser;
  private final int hash;

  AtSpiCall(
      String interfaceName,
      String member,
      String signature,
      List<Object> arguments,
      Function<DbusReader, @Nullable T> parser) {
    this.interfaceName = interfaceName;
    this.member = member;
    this.signature = signature;
    this.arguments = arguments;
    this.parser = parser;
    this.hash = Objects.hash(interfaceName, member, arguments);
  }

  DbusCall to(ObjectRef ref) {
    return new DbusCall(ref.busName(), ref.path(), interfaceName, member, signature, arguments);
  }

  /** Null for an error, or for a reply of the wrong type. */
  @Nullable T parse(DbusReply reply) {
    return reply.read(parser);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AtSpiCall<?> call
        && member.equals(call.member)
        && interfaceName.equals(call.interfaceName)
        && arguments.equals(call.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
