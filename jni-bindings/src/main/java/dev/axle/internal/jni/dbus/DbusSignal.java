package dev.axle.internal.jni.dbus;

/**
 * A signal, or a method call that was accepted. Its {@code body} reads like a reply.
 *
 * @param serial 0 for a signal
 */
public record DbusSignal(
    String sender, String path, String interfaceName, String member, DbusReply body, int serial) {}
