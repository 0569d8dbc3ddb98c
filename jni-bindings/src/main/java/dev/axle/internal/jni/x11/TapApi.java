package dev.axle.internal.jni.x11;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Opaque;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** The functions of {@code axle/tap.h}. An event is an array of its fields. */
@Properties(
    inherit = NativeCore.class,
    value = @Platform(library = "jniaxle", include = "axle/tap.h"))
final class TapApi {
  static final int EVENT_FIELDS = 7;

  private TapApi() {}

  @Opaque
  @Name("axle_tap")
  static final class Tap extends Pointer {}

  @Name("axle_tap_new")
  static native Tap open(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      int pid,
      NativeError error);

  @Name("axle_tap_free")
  static native void free(Tap tap);

  @Name("axle_tap_wait")
  static native @Cast("bool") boolean await(Tap tap);

  @Name("axle_tap_cancel")
  static native void cancel(Tap tap);

  @Name("axle_tap_catch_up")
  static native @Cast("bool") boolean catchUp(Tap tap, NativeError error);

  @Name("axle_tap_read")
  static native int read(Tap tap, @Cast("axle_tap_event*") int[] event, NativeError error);
}
