package dev.axle.internal.jni.dbus;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Opaque;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;
import org.jspecify.annotations.Nullable;

/** The functions of {@code axle/dbus.h} and {@code axle/descriptor.h}. */
@Properties(
    inherit = NativeCore.class,
    value =
        @Platform(
            library = "jniaxle",
            include = {"axle/dbus.h", "axle/descriptor.h"}))
final class DbusApi {
  private DbusApi() {}

  @Opaque
  @Name("axle_dbus")
  static final class Bus extends Pointer {}

  @Name("axle_dbus_open")
  static native @Nullable Bus open(@Cast("const char*") byte[] address, NativeError error);

  @Name("axle_dbus_free")
  static native void free(Bus bus);

  @Name("axle_dbus_begin")
  static native @Cast("bool") boolean begin(
      Bus bus,
      @Cast("const uint8_t*") byte[] requests,
      @Cast("size_t") long size,
      NativeError error);

  @Name("axle_dbus_begin_held")
  static native @Cast("bool") boolean beginHeld(
      Bus bus,
      @Cast("const uint8_t*") byte[] requests,
      @Cast("size_t") long size,
      NativeError error);

  @Name("axle_dbus_begin_for_descriptor")
  static native @Cast("bool") boolean beginForDescriptor(
      Bus bus,
      @Cast("const uint8_t*") byte[] requests,
      @Cast("size_t") long size,
      NativeError error);

  @Name("axle_dbus_take_descriptor")
  static native int takeDescriptor(Bus bus);

  @Name("axle_dbus_accept_calls")
  static native void acceptCalls(Bus bus);

  @Name("axle_dbus_reply")
  static native @Cast("bool") boolean reply(
      Bus bus,
      @Cast("const char*") byte[] caller,
      @Cast("uint32_t") int serial,
      @Cast("const char*") byte[] text,
      NativeError error);

  @Name("axle_dbus_is_held")
  static native @Cast("bool") boolean isHeld(Bus bus);

  @Name("axle_dbus_await_replies")
  static native int awaitReplies(Bus bus, int wanted, int waitMillis);

  @Name("axle_dbus_await_signals")
  static native int awaitSignals(Bus bus, int waitMillis);

  @Name("axle_dbus_wake")
  static native void wake(Bus bus);

  @Name("axle_dbus_replies_size")
  static native @Cast("size_t") long repliesSize(Bus bus);

  @Name("axle_dbus_take_replies")
  static native @Cast("size_t") long takeReplies(
      Bus bus, @Cast("uint8_t*") byte[] out, @Cast("size_t") long capacity);

  @Name("axle_dbus_take_signals")
  static native @Cast("size_t") long takeSignals(
      Bus bus, @Cast("uint8_t*") byte[] out, @Cast("size_t") long capacity);

  @Name("axle_dbus_take_dropped_signals")
  static native int takeDroppedSignals(Bus bus);

  @Name("axle_descriptor_read")
  static native int read(
      int descriptor,
      @Cast("uint8_t*") byte[] out,
      int capacity,
      int waitMillis,
      NativeError error);

  @Name("axle_descriptor_write")
  static native int write(
      int descriptor,
      @Cast("const uint8_t*") byte[] bytes,
      int size,
      int waitMillis,
      NativeError error);

  @Name("axle_descriptor_close")
  static native void close(int descriptor);
}
