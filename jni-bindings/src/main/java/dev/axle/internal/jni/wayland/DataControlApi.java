package dev.axle.internal.jni.wayland;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Opaque;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** The functions of {@code axle/data_control.h}. */
@Properties(
    inherit = NativeCore.class,
    value = @Platform(library = "jniaxle", include = "axle/data_control.h"))
final class DataControlApi {
  static final int TYPES_SIZE = 65_536;

  private DataControlApi() {}

  @Opaque
  @Name("axle_data_control")
  static final class Control extends Pointer {}

  @Name("axle_data_control_open")
  static native Control open(@Cast("const char*") byte[] socket, long timeout, NativeError error);

  @Name("axle_data_control_close")
  static native void close(Control control);

  @Name("axle_data_control_types")
  static native int types(Control control, @Cast("char*") byte[] types);

  @Name("axle_data_control_receive")
  static native int receive(
      Control control, @Cast("const char*") byte[] type, long timeout, NativeError error);

  @Name("axle_data_control_offer")
  static native @Cast("bool") boolean offer(
      Control control,
      @Cast("const char*") byte[] types,
      int size,
      long timeout,
      NativeError error);

  @Name("axle_data_control_await_request")
  static native int awaitRequest(Control control, int[] index);

  @Name("axle_data_control_stop")
  static native void stop(Control control);
}
