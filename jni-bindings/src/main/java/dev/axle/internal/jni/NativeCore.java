package dev.axle.internal.jni;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/**
 * How the native library is linked and loaded. A class of natives inherits these properties, names
 * its own header, and leaves loading to its handle's {@code open}, which calls {@link #load}.
 */
@Properties(
    @Platform(
        value = "linux",
        library = "jniaxle",
        include = "axle/error.h",
        // JavaCPP passes these in reverse, so the static core stands last. The # leaves
        // loading them to the dynamic linker.
        link = {
          "m#",
          "Xau#",
          "xcb#",
          "xcb-res#",
          "xcb-record#",
          "xcb-shape#",
          "xcb-xkb#",
          "xcb-xtest#",
          "xkbcommon#",
          "xkbcommon-x11#",
          "dbus-1#",
          "axlecore#"
        }))
public final class NativeCore {
  private static final Pattern MISSING_LIBRARY =
      Pattern.compile("(lib[\\w.+-]+\\.so[\\d.]*): cannot open shared object");

  private static volatile boolean loaded;

  private NativeCore() {}

  /** Loads the library on first need, or fails with what is missing and how to get it. */
  public static void load(FailureFactory failures) {
    if (loaded) {
      return;
    }
    try {
      Loader.load(NativeCore.class);
      loaded = true;
    } catch (UnsatisfiedLinkError error) {
      RuntimeException failure = failures.create("NO_DESKTOP", explain(error), -1);
      failure.addSuppressed(error);
      throw failure;
    }
  }

  static String explain(Throwable error) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      Matcher missing = MISSING_LIBRARY.matcher(String.valueOf(cause.getMessage()));
      if (missing.find()) {
        return "The system library "
            + missing.group(1)
            + " is missing. Install it; on Debian or Ubuntu: apt-get install "
            + debianPackage(missing.group(1));
      }
    }
    return "Axle's native library does not load on "
        + Loader.Detector.getPlatform()
        + " ("
        + error.getMessage()
        + "). Desktops, the keyboard and the mouse need Linux and a build of Axle for this"
        + " processor.";
  }

  /** Debian names a library's package after its soname: libxcb-res.so.0 is in libxcb-res0. */
  private static String debianPackage(String soname) {
    return soname
        .toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=\\d)\\.so\\.", "-")
        .replace(".so.", "");
  }
}
