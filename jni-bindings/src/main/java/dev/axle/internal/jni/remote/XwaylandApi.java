package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** The function of {@code axle/xwayland.h}. */
@Properties(
    inherit = NativeCore.class,
    value = @Platform(library = "jniaxle", include = "axle/xwayland.h"))
final class XwaylandApi {
  private XwaylandApi() {}

  @Name("axle_xwayland_modifiers")
  static native int modifiers(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      NativeError error);
}
