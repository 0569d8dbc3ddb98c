package dev.axle.internal.jni.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByVal;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Opaque;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** The functions of {@code axle/windows.h}. A rectangle is an array of four numbers. */
@Properties(
    inherit = NativeCore.class,
    value = @Platform(library = "jniaxle", include = "axle/windows.h"))
final class WindowsApi {
  private WindowsApi() {}

  @Opaque
  @Name("axle_windows")
  static final class Connection extends Pointer {}

  @Opaque
  @Name("axle_window_watch")
  static final class Watch extends Pointer {}

  static byte[] terminated(String text) {
    return (text + '\0').getBytes(UTF_8);
  }

  @Name("axle_windows_check_whole_desktop")
  static native boolean checkWholeDesktop(
      Connection connection, @Cast("const char*") byte[] display, NativeError error);

  @Name("axle_windows_new")
  static native Connection open(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      NativeError error);

  @Name("axle_windows_free")
  static native void free(Connection connection);

  @Name("axle_windows_screen")
  static native @Cast("bool") boolean screen(
      Connection connection, @Cast("axle_rect*") int[] screen, NativeError error);

  @Name("axle_windows_monitors")
  static native int monitors(
      Connection connection, @Cast("axle_rect*") int[] list, int capacity, NativeError error);

  @Name("axle_windows_list")
  static native int list(
      Connection connection,
      @Cast("axle_window_info*") byte[] list,
      int capacity,
      NativeError error);

  @Name("axle_windows_top_level_at")
  static native long topLevelAt(Connection connection, int x, int y, NativeError error);

  @Name("axle_windows_is_grabbed")
  static native int isGrabbed(Connection connection, NativeError error);

  @Name("axle_windows_request")
  static native @Cast("bool") boolean request(
      Connection connection,
      int window,
      @Cast("axle_window_request") int request,
      int first,
      int second,
      NativeError error);

  @Name("axle_windows_root_text")
  static native int rootText(
      Connection connection,
      @Cast("const char*") byte[] name,
      @Cast("char*") byte[] text,
      int capacity,
      NativeError error);

  @Name("axle_windows_capture")
  static native @Cast("bool") boolean capture(
      Connection connection,
      @ByVal @Cast("axle_rect*") int[] area,
      @Cast("uint32_t*") int[] pixels,
      NativeError error);

  @Name("axle_windows_outline")
  static native int outline(
      Connection connection,
      @ByVal @Cast("axle_rect*") int[] area,
      int thickness,
      int rgb,
      NativeError error);

  @Name("axle_windows_remove_outline")
  static native @Cast("bool") boolean removeOutline(
      Connection connection, int outline, NativeError error);

  @Name("axle_window_watch_new")
  static native Watch openWatch(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      NativeError error);

  @Name("axle_window_watch_free")
  static native void freeWatch(Watch watch);

  @Name("axle_window_watch_wait")
  static native int awaitChange(Watch watch, NativeError error);

  @Name("axle_window_watch_cancel")
  static native void cancel(Watch watch);
}
