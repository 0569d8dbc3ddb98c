package dev.axle.internal.jni.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** The functions of {@code axle/locks.h}. */
@Properties(
    inherit = NativeCore.class,
    value = @Platform(library = "jniaxle", include = "axle/locks.h"))
final class LocksApi {
  static final int CAPS_LOCK_ON = 1 << 1;
  static final int NUM_LOCK_ON = 1 << 4;

  private LocksApi() {}

  static byte[] cString(String text) {
    return (text + '\0').getBytes(UTF_8);
  }

  @Name("axle_kwin_locks")
  static native int ofKWin(@Cast("const char*") byte[] socket, NativeError error);

  @Name("axle_xwayland_locks")
  static native int ofXwayland(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      NativeError error);
}
