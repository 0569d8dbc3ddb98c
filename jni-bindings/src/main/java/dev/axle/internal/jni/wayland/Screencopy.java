package dev.axle.internal.jni.wayland;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import java.time.Duration;
import java.util.Optional;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** Reads a compositor's screen through wlroots' screencopy protocol. */
@Properties(
    inherit = NativeCore.class,
    value = @Platform(library = "jniaxle", include = "axle/screencopy.h"))
public final class Screencopy {
  private Screencopy() {}

  /**
   * The pixels of an area of the screen, row by row, as {@code 0xRRGGBB}. They are black where
   * there is no monitor. Empty if the compositor does not offer the protocol.
   */
  public static Optional<int[]> take(
      WaylandAddress address,
      int x,
      int y,
      int width,
      int height,
      Duration timeout,
      FailureFactory failures) {
    NativeCore.load(failures);
    int[] pixels = new int[Math.multiplyExact(width, height)];
    try (NativeError error = new NativeError()) {
      byte[] socket = (address.socket() + '\0').getBytes(UTF_8);
      int taken = copy(socket, x, y, width, height, pixels, timeout.toNanos(), error);
      error.check(failures);
      return taken == 1 ? Optional.of(pixels) : Optional.empty();
    }
  }

  @Name("axle_screencopy_take")
  private static native int copy(
      @Cast("const char*") byte[] socket,
      int x,
      int y,
      int width,
      int height,
      @Cast("uint32_t*") int[] pixels,
      long timeout,
      NativeError error);
}
