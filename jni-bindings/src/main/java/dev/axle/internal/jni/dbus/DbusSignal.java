package dev.axle.internal.jni.dbus;

/** A signal. Its {@code body} reads like a reply. */
public record DbusSignal(
    String sender, String path, String interfaceName, String member, DbusReply body) {}
